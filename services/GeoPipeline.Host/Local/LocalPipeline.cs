using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Coordinator;
using GeoPipeline.Ingestion;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Results;
using GeoPipeline.Platform.Running;
using GeoPipeline.Reporting;
using GeoPipeline.Workers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Host.Local;

/// <summary>All four services in this process, for the length of one command.</summary>
internal sealed class LocalPipeline : IAsyncDisposable
{
    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(15);
    private const int PollsForEachProgress = 10;

    private readonly IHost host;

    private LocalPipeline(IHost host) => this.host = host;

    public IServiceProvider Services => host.Services;

    private CampaignLedger Campaigns => Services.GetRequiredService<CampaignLedger>();

    /// <summary>The caller must be the only user of <paramref name="stateFolder"/>.</summary>
    public static async Task<LocalPipeline> Start(string stateFolder, Settings settings, CancellationToken cancellation)
    {
        var backing = Backing.Embedded(stateFolder, flushToDisk: false);
        // The ledger and the bus each take a while to come up, and need nothing of each other.
        var ledgerReady = Task.Run(() => backing.Prepare(cancellation), cancellation);
        var options = settings.Pipeline;
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>();
        if (settings.Text("DEBUG") is not null)
            builder.Logging.AddSimpleConsole().SetMinimumLevel(LogLevel.Warning);
        builder.Services.AddIngestion(options).AddCoordinator().AddWorkers(options).AddReporting(options).AddPlatform(backing, options);
        var pipeline = new LocalPipeline(builder.Build());
        try
        {
            pipeline.Services.GetRequiredService<MassTransit.IBus>();
            await ledgerReady;
            await pipeline.CancelInterrupted(cancellation);
            await pipeline.host.StartAsync(cancellation);
            return pipeline;
        }
        catch
        {
            pipeline.host.Dispose();
            await backing.Database.DisposeAsync();
            throw;
        }
    }

    /// <summary>Submits a campaign and returns it once it has ended.</summary>
    public async Task<Campaign> Run(
        CampaignSource source, CheckedCampaign input, CampaignOptions options,
        Action<IReadOnlyDictionary<string, TaskCounts>> progress, CancellationToken cancellation)
    {
        var campaign = await Services.GetRequiredService<CampaignIntake>().Submit(source, input, options, null, cancellation);
        var fatal = Services.GetRequiredService<Outages>().Fatal;
        for (var poll = 1; !campaign.HasEnded; poll++)
        {
            await Task.Delay(Poll, cancellation);
            if (fatal.IsCompleted)
                System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(await fatal);
            campaign = (await Campaigns.Find(campaign.Id, cancellation))!;
            if (campaign.HasEnded || poll % PollsForEachProgress == 0)
                progress(await Campaigns.Progress(campaign.Id, cancellation));
        }
        return campaign;
    }

    public Task<IReadOnlyList<ResultFile>> Results(Campaign campaign, CancellationToken cancellation) =>
        Services.GetRequiredService<ResultFiles>().Of(campaign, cancellation);

    public async Task<bool> MetDamagedObjects(Campaign campaign, CancellationToken cancellation) =>
        (await Services.GetRequiredService<TaskLedger>().List(campaign.Id, TaskStates.Failed, -1, 1000, cancellation))
        .Select(task => task.Error).Append(campaign.Outcome?.Failure)
        .Any(error => error?.EndsWith(BatchRunner.DamagedAdvice, StringComparison.Ordinal) == true);

    /// <summary>Keeps the last run and the one before, so that undoing an edit computes nothing, and frees the rest.</summary>
    public async Task Prune(CancellationToken cancellation)
    {
        var old = (await Campaigns.List(null, int.MaxValue, cancellation)).Skip(2).Select(campaign => campaign.Id).ToList();
        if (old.Count == 0)
            return;
        await Campaigns.Delete(old, cancellation);
        await Services.GetRequiredService<ObjectLedger>().Collect(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync(CancellationToken.None);
        await ((IAsyncDisposable)host).DisposeAsync();
    }

    // An interrupted run is not continued as such: the next one finds its finished tasks by their keys.
    private async Task CancelInterrupted(CancellationToken cancellation)
    {
        foreach (var campaign in (await Campaigns.List(null, int.MaxValue, cancellation)).Where(campaign => !campaign.HasEnded))
            await Campaigns.Cancel(campaign.Id, cancellation);
    }
}
