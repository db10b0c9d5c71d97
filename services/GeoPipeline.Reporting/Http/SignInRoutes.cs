using System.Text;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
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
        routes.MapGet(Access.SignInPath, (HttpContext context, string? next) => Form(context, next, fault: null));
        routes.MapPost(Access.SignInPath, SignIn);
        routes.MapPost(Access.SignOutPath, SignOut);
    }

    private static async Task<IResult> SignIn(HttpContext context, ApiKeys keys)
    {
        var form = context.Request.HasFormContentType ? await context.Request.ReadFormAsync(context.RequestAborted) : FormCollection.Empty;
        var next = form["next"].ToString();
        var key = await keys.Find(form["key"].ToString().Trim(), context.RequestAborted);
        if (key is not { RevokedMs: null })
            return Form(context, next, key is null ? "That is not a key of this service." : "That key was revoked.");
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

    private static IResult Form(HttpContext context, string? next, string? fault)
    {
        Html page = $"""
            <!doctype html>
            <html lang="en">
            <head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sign in · GeoPipeline</title><style>{Html.Resource("report.css")}</style></head>
            <body><main><h1>GeoPipeline</h1>
            {(fault is null ? null : Show.Callout(Tone.Bad, Html.Text(fault)))}
            <form method="post" action="{Access.SignInPath}">
            <input type="hidden" name="next" value="{next}">
            <p><label>API key <input type="password" name="key" size="40" required autofocus autocomplete="current-password"></label> <button>Sign in</button></p>
            </form></main></body></html>
            """;
        context.Response.Headers.ContentSecurityPolicy = ContentPolicy.ForStaticPage(Encoding.UTF8.GetBytes(page.ToString()));
        return Results.Content(page.ToString(), "text/html", Encoding.UTF8, fault is null ? StatusCodes.Status200OK : StatusCodes.Status401Unauthorized);
    }
}
