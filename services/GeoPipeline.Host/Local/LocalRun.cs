using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Results;

namespace GeoPipeline.Host.Local;

/// <summary>A campaign that has ended and been written out.</summary>
internal sealed record DeliveredRun(Campaign Campaign, TaskCounts Tasks);

/// <summary>Takes a campaign through a pipeline in this process and into an output folder.</summary>
internal sealed class LocalRun(CampaignSource source, OutputFolder folder, CampaignOptions options, Settings settings)
{
    public async Task<DeliveredRun> Deliver(ShowProgress show, TextWriter error, CancellationToken cancellation)
    {
        var input = Task.Run(() => CheckedCampaign.Of(source, cancellation), cancellation);
        if ((await TryRepeat(input, cancellation) ?? await TryDeliver(input, show, cancellation)) is { } run)
            return run;
        await error.WriteLineAsync($"Stored results in {folder.StateFolder} are damaged, so everything is computed again.");
        folder.ForgetResults();
        return await TryDeliver(input, show, cancellation)
            ?? throw new CommandException(
                $"What is written to {folder.StateFolder} does not read back the same. Check the disk, or give --out another folder.");
    }

    /// <summary>
    /// The plan is a function of the input and the program. If both are those of the last run, no service needs to start.
    /// </summary>
    private async Task<DeliveredRun?> TryRepeat(Task<CheckedCampaign> checking, CancellationToken cancellation)
    {
        if (!File.Exists(Path.Combine(folder.StateFolder, Backing.LedgerFile)))
            return null;
        var (backing, pipeline) = (Backing.Embedded(folder.StateFolder, flushToDisk: false), settings.Pipeline);
        await using var database = backing.Database;
        await backing.Prepare(cancellation);
        var campaigns = new CampaignLedger(database, new Outbox(pipeline));
        if (await campaigns.List(null, 1, cancellation) is not [{ Outcome.Delivery: not null } last]
            || last.Outcome.Build != pipeline.Build)
            return null;
        var (counts, input) = (TaskCounts.Sum((await campaigns.Progress(last.Id, cancellation)).Values), await checking);
        if (counts.Failed > 0 || last.Input != input.Input(options) || last.Name != input.Name)
            return null;
        try
        {
            var results = new ResultFiles(backing.Store, new TaskLedger(database, new Outbox(pipeline), pipeline), campaigns);
            await folder.Deliver(await results.Of(last, isRepeat: true, cancellation), cancellation);
            return new DeliveredRun(last, counts with { Reused = counts.Done });
        }
        catch (DamagedObjectException)
        {
            return null;
        }
    }

    /// <summary>Null if a stored object turned out to be damaged.</summary>
    private async Task<DeliveredRun?> TryDeliver(Task<CheckedCampaign> input, ShowProgress show, CancellationToken cancellation)
    {
        await using var pipeline = await LocalPipeline.Start(folder.StateFolder, settings, cancellation);
        var counts = TaskCounts.Sum([]);
        var campaign = await pipeline.Run(source, await input, options, progress =>
        {
            counts = TaskCounts.Sum(progress.Values);
            show.Analyses(progress);
        }, cancellation);
        if (await pipeline.MetDamagedObjects(campaign, cancellation))
            return null;
        if (campaign.Outcome?.Failure is { } failure)
            throw new CommandException(failure);
        try
        {
            await folder.Deliver(await pipeline.Results(campaign, cancellation), cancellation);
        }
        catch (DamagedObjectException)
        {
            return null;
        }
        await pipeline.Prune(cancellation);
        return new DeliveredRun(campaign, counts);
    }
}
