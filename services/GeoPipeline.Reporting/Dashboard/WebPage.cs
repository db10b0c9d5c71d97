using System.Text;
using GeoPipeline.Contracts;
using GeoPipeline.Platform.Web;
using GeoPipeline.Reporting.Http;
using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>A page in the dashboard's frame, sent under a policy that admits only our own stylesheet and scripts.</summary>
internal sealed record WebPage(string Title, Html Content) : IResult
{
    // Inside the page, because the sign-in page needs it too and no other route is open.
    private static readonly Html Style = $"<style>{Html.Resource("report.css")}{Html.Resource("dashboard.css")}</style>";

    private static readonly string Policy =
        ContentPolicy.ForStaticPage(Encoding.UTF8.GetBytes(Style.ToString())) + "; script-src 'self'; connect-src 'self'";

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>How often the script fetches the page again, to renew the elements that are marked <c>data-live</c>.</summary>
    public TimeSpan? Refresh { get; init; }

    /// <summary>Without navigation or script, for a visitor who has not signed in.</summary>
    public bool IsBare { get; init; }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var headers = httpContext.Response.Headers;
        (headers.ContentSecurityPolicy, headers.CacheControl, headers["Referrer-Policy"]) = (Policy, "no-store", "same-origin");
        return TypedResults.Text(Document(httpContext).ToString(), "text/html", Encoding.UTF8, Status).ExecuteAsync(httpContext);
    }

    private Html Document(HttpContext context) => $"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{Title} · GeoPipeline</title>
        <link rel="icon" href="data:,">
        {Style}
        {(IsBare ? null : Html.Of($"<script type=\"module\" src=\"/scripts/dashboard.js?v={Product.Version}\"></script>"))}
        </head>
        <body>
        <a class="skip" href="#main">Skip to the content</a>
        <header class="top"><a class="brand" href="/">GeoPipeline</a>{(IsBare ? null : Navigation(context))}</header>
        <p id="connection" class="callout caution" role="status" hidden></p>
        <p id="announcement" class="unseen" role="status"></p>
        <main id="main" tabindex="-1" data-refresh-ms="{Refresh?.TotalMilliseconds}">
        {Content}
        </main>
        <footer class="note">GeoPipeline {(IsBare ? null : Product.Version)}</footer>
        </body>
        </html>

        """;

    private static Html Navigation(HttpContext context)
    {
        var (caller, path) = (Caller.Of(context), context.Request.Path);
        var account = caller.KeyName is null ? null : Html.Of($"""
            <form class="account" method="post" action="{Access.SignOutPath}">
            <span>{caller.KeyName}{(caller.CanWrite ? "" : " (read only)")}</span><button>Sign out</button></form>
            """);
        return $"""
            <nav aria-label="Main">{Widgets.Tab("/", "Campaigns", path == "/")}
            {Widgets.Tab("/operations", "Operations", path == "/operations")}</nav>
            {account}
            """;
    }
}
