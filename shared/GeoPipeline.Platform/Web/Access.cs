using System.Net;
using GeoPipeline.Platform.Ledger;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Platform.Web;

/// <summary>Who is asking. <paramref name="KeyName"/> is null while the service has no keys.</summary>
internal sealed record Caller(string? KeyName, bool CanWrite)
{
    public static Caller Of(HttpContext context) => context.Features.Get<Caller>() ?? new Caller(null, CanWrite: false);
}

/// <summary>Guards every route, so that a new one is closed unless it is listed here.</summary>
internal static class Access
{
    public const string SignInPath = "/signin";
    public const string SignOutPath = "/signout";
    public const string SessionCookie = "geopipeline_session";

    // Hangfire's pages poll their counters with a POST.
    private static readonly string[] PostsThatChangeNothing = [SignOutPath, "/hangfire/stats"];

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public static void UseAccess(this WebApplication app)
    {
        var keys = app.Services.GetRequiredService<ApiKeys>();
        app.Use(async (context, next) =>
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            context.Response.Headers.XFrameOptions = "DENY";
            if (!context.Request.Path.StartsWithSegments("/health") && await Refusal(context, keys) is { } refusal)
                await refusal.ExecuteAsync(context);
            else
                await next(context);
        });
    }

    private static async Task<IResult?> Refusal(HttpContext context, ApiKeys keys)
    {
        var request = context.Request;
        var reads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        if (!await keys.AnyDefined(context.RequestAborted))
        {
            context.Features.Set(new Caller(null, CanWrite: true));
            // A web page can make a browser call loopback, under its own host name or with its own origin.
            return !IsLoopback(request.Host.Host) || (IsCrossSite(request) && (!reads || request.Headers.Origin.Count > 0))
                ? Forbidden("foreign_origin",
                    "This service has no keys, so it answers only programs on its own machine. `geopipeline keys create` makes one.")
                : null;
        }
        var bearer = request.Headers.Authorization.ToString() is { Length: > 7 } header
            && header.StartsWith("Bearer ", StringComparison.OrdinalIgnoreCase)
            ? header[7..].Trim()
            : null;
        // A browser sends its cookie with another site's form too. It never adds a bearer header by itself.
        if (bearer is null && !reads && IsCrossSite(request))
            return Forbidden("foreign_origin", "The request came from another site's page.");
        if (request.Path == SignInPath)
            return null;

        var key = bearer is not null ? await keys.Find(bearer, context.RequestAborted)
            : request.Cookies[SessionCookie] is { } session ? await keys.FindBySession(session, context.RequestAborted)
            : null;
        if (key is not { RevokedMs: null })
            return bearer is null && reads && WantsPage(request) ? SignInFirst(request) : Unauthorised(context, bearer, key);
        context.Features.Set(new Caller(key.Name, key.CanWrite));
        return reads || key.CanWrite || PostsThatChangeNothing.Contains(request.Path.Value)
            ? null
            : Forbidden("read_only_key", $"The key `{key.Name}` can only read. This needs one made with `--scope write`.");
    }

    // Browsers that send Sec-Fetch-Site are believed even behind a proxy that rewrites Host.
    private static bool IsCrossSite(HttpRequest request) => request.Headers["Sec-Fetch-Site"].ToString() is { Length: > 0 } site
        ? site is not ("same-origin" or "none")
        : request.Headers.Origin.ToString() is { Length: > 0 } origin
            && !(Uri.TryCreate(origin, UriKind.Absolute, out var from)
                && from.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));

    private static bool WantsPage(HttpRequest request) => request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);

    private static IResult SignInFirst(HttpRequest request) =>
        Microsoft.AspNetCore.Http.Results.Redirect($"{SignInPath}?next={Uri.EscapeDataString(request.Path + request.QueryString)}");

    private static IResult Unauthorised(HttpContext context, string? bearer, ApiKey? key)
    {
        context.Response.Headers.WWWAuthenticate = "Bearer";
        var (code, detail) = key is not null ? ("revoked_key", $"The key `{key.Name}` was revoked. Ask the operator for a new one.")
            : bearer is not null ? ("unknown_key", "The key is not one of this service's. Check that it was copied whole.")
            : ("missing_key", "This service needs a key: send `Authorization: Bearer KEY`, or set GEOPIPELINE_API_KEY for `submit`.");
        return ProblemAnswers.Of(StatusCodes.Status401Unauthorized, code, detail);
    }

    private static IResult Forbidden(string code, string detail) => ProblemAnswers.Of(StatusCodes.Status403Forbidden, code, detail);
}
