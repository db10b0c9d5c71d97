using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
using GeoPipeline.Reporting.Dashboard;
using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GeoPipeline.Reporting.Http;

/// <summary>Trades a key for a cookie, for the pages that a browser shows.</summary>
internal static class SignInRoutes
{
    public static void MapSignIn(this IEndpointRouteBuilder app)
    {
        var routes = app.MapGroup("").ExcludeFromDescription();
        routes.MapGet(Access.SignInPath, (string? next) => Form(next, fault: null));
        routes.MapPost(Access.SignInPath, SignIn);
        routes.MapPost(Access.SignOutPath, SignOut);
    }

    private static async Task<IResult> SignIn(HttpContext context, ApiKeys keys)
    {
        var form = context.Request.HasFormContentType ? await context.Request.ReadFormAsync(context.RequestAborted) : FormCollection.Empty;
        var next = form["next"].ToString();
        var key = await keys.Find(form["key"].ToString().Trim(), context.RequestAborted);
        if (key is not { RevokedMs: null })
            return Form(next, key is null ? "That is not a key of this service." : "That key was revoked.");
        context.Response.Cookies.Append(Access.SessionCookie, await keys.OpenSession(key, context.RequestAborted), new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = context.Request.IsHttps || context.Request.Headers["X-Forwarded-Proto"] == "https",
            MaxAge = ApiKeys.SessionLifetime,
        });
        var staysHere = next is "/" or ['/', not ('/' or '\\'), ..] && next.All(letter => letter is > ' ' and <= '~');
        return Results.Redirect(staysHere ? next : "/");
    }

    private static async Task<IResult> SignOut(HttpContext context, ApiKeys keys)
    {
        if (context.Request.Cookies[Access.SessionCookie] is { } session)
            await keys.CloseSession(session, context.RequestAborted);
        context.Response.Cookies.Delete(Access.SessionCookie);
        return Results.Redirect(Access.SignInPath);
    }

    private static WebPage Form(string? next, string? fault) => new("Sign in", $"""
        <form class="card sign-in" method="post" action="{Access.SignInPath}">
        <h1>Sign in</h1>
        {(fault is null ? null : Html.Of($"<p class=\"callout bad\" role=\"alert\">{fault}</p>"))}
        <input type="hidden" name="next" value="{next}">
        <label>API key<input type="password" name="key" required autofocus autocomplete="current-password"></label>
        <p class="buttons"><button class="primary">Sign in</button></p>
        <p class="note">The operator makes keys with <code>geopipeline keys create</code>.</p>
        </form>
        """)
    {
        IsBare = true,
        Status = fault is null ? StatusCodes.Status200OK : StatusCodes.Status401Unauthorized,
    };
}
