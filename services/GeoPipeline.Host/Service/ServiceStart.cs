using GeoPipeline.Coordinator.Upkeep;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Host.Service;

/// <summary>Waits for the servers, sets them up, and refuses a start that would be unsafe.</summary>
internal static partial class ServiceStart
{
    public static async Task Prepare(ServiceSettings settings, Backing backing, CancellationToken cancellation)
    {
        var exposed = settings.Urls.FirstOrDefault(url => !Access.IsLoopback(AddressOf(url).Host));
        WebApplication? waitingRoom = null;
        try
        {
            while (await TryPrepare(settings, backing, exposed, cancellation) is { } outage)
            {
                // Until the ledger says whether there are keys, only loopback is known to be safe.
                waitingRoom ??= await OpenWaitingRoom(settings, listen: exposed is null || settings.AdminKey is not null, cancellation);
                Waiting(waitingRoom.Logger, outage.Message);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
        finally
        {
            if (waitingRoom is not null)
                await waitingRoom.DisposeAsync();
        }
    }

    private static async Task<OutageException?> TryPrepare(
        ServiceSettings settings, Backing backing, string? exposed, CancellationToken cancellation)
    {
        try
        {
            await backing.Prepare(cancellation);
            var keys = new ApiKeys(backing.Database);
            if (settings.AdminKey is { } adminKey)
                await keys.SetAdmin(adminKey, cancellation);
            if (exposed is not null && !await keys.AnyDefined(cancellation))
            {
                throw new CommandException(
                    $"No key is defined, so anyone who reached {exposed} could use this service. Listen on loopback, "
                    + "set GEOPIPELINE_ADMIN_KEY, or run `geopipeline keys create NAME --scope write`.");
            }
            await StorePairing.Require(backing.Database, backing.Store, cancellation);
            await HangfireSetup.Prepare(backing.Database, cancellation);
            return null;
        }
        // A folder or a file that cannot be used will not mend itself; a server may just not have started yet.
        catch (OutageException outage) when (!outage.IsRefusal && !(settings.HasSqlite && backing.Store is FolderObjectStore))
        {
            return outage;
        }
    }

    /// <summary>Tells an orchestrator that the process is alive, though not ready.</summary>
    private static async Task<WebApplication> OpenWaitingRoom(ServiceSettings settings, bool listen, CancellationToken cancellation)
    {
        var app = ServiceApp.NewBuilder(settings).Build();
        app.MapGet("/health/live", () => Results.Ok());
        app.MapFallback("{**path}", () => ProblemAnswers.Of(
            StatusCodes.Status503ServiceUnavailable, "unavailable", "The service is waiting for its servers."));
        if (listen)
            await app.StartAsync(cancellation);
        return app;
    }

    private static BindingAddress AddressOf(string url)
    {
        try
        {
            return BindingAddress.Parse(url) is { Scheme: "http", PathBase: "" } address ? address : throw new FormatException();
        }
        catch (FormatException)
        {
            throw new CommandException(
                $"--urls takes addresses such as {ServiceSettings.DefaultUrl}, not {url}. For HTTPS, put a proxy in front.");
        }
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for a server. {Cause}")]
    private static partial void Waiting(ILogger log, string cause);
}
