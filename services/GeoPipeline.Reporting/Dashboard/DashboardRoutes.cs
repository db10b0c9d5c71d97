using GeoPipeline.Contracts;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Running;
using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>The pages. They only read: whatever changes something goes from their script to the HTTP API.</summary>
internal static class DashboardRoutes
{
    private static readonly Dictionary<string, string> Scripts = new[] { "dashboard", "api", "live", "editor", "picking", "upload" }
        .ToDictionary(name => name, name => Html.Resource($"{name}.js").ToString());

    public static void MapDashboard(this IEndpointRouteBuilder app, UploadOffer offer)
    {
        var home = ActivatorUtilities.CreateInstance<HomePage>(app.ServiceProvider, offer);
        var operations = ActivatorUtilities.CreateInstance<OperationsPage>(app.ServiceProvider);
        var campaign = ActivatorUtilities.CreateInstance<CampaignPages>(
            app.ServiceProvider, ActivatorUtilities.CreateInstance<ResultCache>(app.ServiceProvider));

        var pages = app.MapGroup("").ExcludeFromDescription().AddEndpointFilter(FaultsAsPages);
        pages.MapGet("/", home.Write);
        pages.MapGet("/operations", operations.Write);
        pages.MapGet("/campaigns/{id}", campaign.Overview);
        pages.MapGet("/campaigns/{id}/locations", campaign.Locations);
        pages.MapGet("/campaigns/{id}/location", campaign.Location);
        pages.MapGet("/campaigns/{id}/problems", campaign.Problems);
        pages.MapGet("/campaigns/{id}/downloads", campaign.Downloads);
        pages.MapGet("/campaigns/{id}/manifest", campaign.Manifest);
        pages.MapGet("/scripts/{name}.js", Script);
    }

    private static IResult Script(string name, HttpResponse response)
    {
        response.Headers.CacheControl = "no-cache";
        return Scripts.TryGetValue(name, out var script)
            ? TypedResults.Text(script, "text/javascript; charset=utf-8")
            : TypedResults.NotFound();
    }

    private static async ValueTask<object?> FaultsAsPages(EndpointFilterInvocationContext invocation, EndpointFilterDelegate next)
    {
        try
        {
            return await next(invocation);
        }
        catch (RefusalException refusal) when (refusal.Code == RefusalException.NotFound)
        {
            return Fault(StatusCodes.Status404NotFound, "Not found",
                "There is nothing at this address. The campaign may have been deleted.");
        }
        catch (DamagedObjectException damaged)
        {
            var objects = invocation.HttpContext.RequestServices.GetRequiredService<ObjectLedger>();
            await objects.Condemn(damaged.Sha256, CancellationToken.None);
            return Fault(StatusCodes.Status500InternalServerError, "Damaged results", $"{damaged.Message} {BatchRunner.DamagedAdvice}");
        }
        catch (OutageException)
        {
            return Fault(StatusCodes.Status503ServiceUnavailable, "Unavailable",
                "The ledger or the object store cannot be reached. Try again shortly.");
        }
    }

    private static WebPage Fault(int status, string title, string message) =>
        new(title, $"<h1>{title}</h1><p>{Html.Prose(message)}</p><p><a href=\"/\">All campaigns</a></p>") { Status = status };
}
