using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Host.Local;

/// <summary>A campaign that has ended and been written out.</summary>
internal sealed record DeliveredRun(Campaign Campaign, TaskCounts Tasks);

/// <summary>Takes a campaign through a pipeline in this process and into an output folder.</summary>
internal sealed class LocalRun(CampaignSource source, OutputFolder folder, CampaignOptions options, Settings settings)
{
    public async Task<DeliveredRun> Deliver(ShowProgress show, TextWriter error, CancellationToken cancellation)
    {
        var input = Task.Run(() => CheckedCampaign.Of(source, cancellation), cancellation);
        if (await TryDeliver(input, show, cancellation) is { } run)
            return run;
        await error.WriteLineAsync($"Stored results in {folder.StateFolder} are damaged, so everything is computed again.");
        folder.ForgetResults();
        return await TryDeliver(input, show, cancellation)
            ?? throw new CommandException($"What is written to {folder.StateFolder} does not read back the same. Check the disk, or give --out another folder.");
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
