using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Events;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Coordinator.Survey;
using GeoPipeline.Engineering;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Running;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>
/// Takes a campaign as far as its results so far allow. It keeps nothing between calls and the plan is a function of the ledger, so a
/// coordinator may die at any line, and two may plan the same campaign at once.
/// </summary>
internal sealed partial class CampaignPlanner(
    CampaignLedger campaigns, TaskLedger tasks, ObjectLedger objects, IObjectStore store, PipelineOptions options,
    ILogger<CampaignPlanner> log)
{
    // Some seconds of drawing, against the fraction of a second that each task takes to read the delivery.
    private const int PagesOfATask = 200;
    private const long LargeHeapBytes = 200 << 20;

    public async Task Advance(string campaignId, CancellationToken cancellation)
    {
        if (await campaigns.Find(campaignId, cancellation) is not { HasEnded: false } campaign
            || await tasks.HasOutstanding(campaignId, cancellation))
            return;
        try
        {
            ReclaimIfLarge();
            await Plan(campaign, cancellation);
            ReclaimIfLarge();
        }
        catch (Exception fault) when (fault is not (OutageException or OperationCanceledException))
        {
            await campaigns.End(campaign, await FailureOf(campaign, fault, cancellation), [], [], cancellation);
        }
    }

    // A pass over a large plan, like its report, leaves its garbage in the old generation, which the runtime would let double.
    private static void ReclaimIfLarge()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) > LargeHeapBytes)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private async Task Plan(Campaign campaign, CancellationToken cancellation)
    {
        var document = ManifestDocument.Parse(await store.Read(campaign.Input.Manifest, cancellation));
        var files = Json.Read<List<StoredFile>>(await store.Read(campaign.Input.Files, cancellation));
        var book = new TaskBook(campaign.Id, tasks, await tasks.Outcomes(campaign.Id, cancellation), new Provenance(files));
        var plan = new CampaignPlan(document, files, book, cancellation);
        var planners = Catalog.Implementations<Planner>(typeof(Planner).Assembly).OrderBy(planner => planner.Analysis).ToList();

        await ReadFiles(plan, planners);
        foreach (var planner in planners.TakeWhile(_ => !plan.IsBlocked && !campaign.Input.Options.CheckOnly))
            await plan.Step(planner, planner.Plan);
        await book.Register(cancellation);
        if (plan.IsBlocked || !book.AllEnded)
            return;

        var outcome = campaign.Input.Options.CheckOnly
            ? await Deliver(campaign, plan, cancellation) with { WouldRun = [.. planners.SelectMany(planner => planner.Describe(plan))] }
            : await DeliverWithReport(campaign, plan, cancellation);
        if (outcome is null)
            return;
        var failures = plan.Errors
            .Select(error => CloudEvent.OfFailure(campaign, Names.Of(error.Analysis), error.Problem, DateTimeOffset.UtcNow));
        await campaigns.End(campaign, outcome, book.StaleKeys, failures, cancellation);
    }

    private static async Task ReadFiles(CampaignPlan plan, List<Planner> planners)
    {
        foreach (var planner in planners.Where(planner => planner.Analysis == Analysis.Ingestion))
            await plan.Step(planner, planner.ReadFiles);
        if (plan.IsBlocked)
            return;
        plan.Document.RequireNamedFiles([.. plan.Files.Select(file => file.Path)]);
        // The analyses read side by side: one that waits holds up none of the others.
        foreach (var planner in planners.Where(planner => planner.Analysis != Analysis.Ingestion))
            await plan.Step(planner, planner.ReadFiles);
    }

    /// <summary>Null while the report is being made.</summary>
    private async Task<CampaignOutcome?> DeliverWithReport(Campaign campaign, CampaignPlan plan, CancellationToken cancellation)
    {
        var outcome = await Deliver(campaign, plan, cancellation);
        ReportInput Input() =>
            new(Product.Version, options.Build, campaign.Name, campaign.Input.Manifest, outcome.Delivery!, campaign.Input.Options);
        var locations = plan.Link<SurveyLink>().Locations.Keys
            .Union(plan.Manifest.Reliability?.Layers.Select(layer => layer.Location) ?? []).Count();
        if (campaign.Input.Options.AllLocations && locations > ReportTasks.MostPagesInReport)
        {
            var shares = (locations + PagesOfATask - 1) / PagesOfATask;
            for (var share = 0; share < shares; share++)
                plan.Add(ReportTasks.LocationFiles, "report", null, new LocationFilesInput(Input(), share, shares));
            if (!await plan.Settled())
                return null;
            // The pages join the delivery, so that the report knows of them, or of their failure.
            outcome = await Deliver(campaign, plan, cancellation);
        }
        PlannedTask[] reports =
            [plan.Add(ReportTasks.Report, "report", null, Input()), plan.Add(ReportTasks.Export, "report", null, Input())];
        if (!await plan.Settled())
            return null;
        // Without a report the tables are still delivered, and `problems` says why.
        return reports.Any(report => report.Failed)
            ? await Deliver(campaign, plan, cancellation)
            : outcome with { Reports = [.. reports.SelectMany(report => report.Result.Files)] };
    }

    private async Task<CampaignOutcome> Deliver(Campaign campaign, CampaignPlan plan, CancellationToken cancellation)
    {
        var builder = plan.Deliver();
        var files = plan.Files.OrderBy(file => file.Path, StringComparer.Ordinal).Select(file => file.ToRow());
        await using var json = Spool.For(length: null);
        JsonSerializer.Serialize(json, builder.Build(files, plan.Manifest.ReadingTables), Json.Options);
        json.Position = 0;
        var delivery = (await Spool.Fill(Stream.Null, json, long.MaxValue, cancellation))!;
        json.Position = 0;
        await objects.Hold([(campaign.Id, delivery.Sha256)], cancellation);
        await store.Put(delivery, json, cancellation);
        var problems = builder.Problems;
        var errors = problems.Count(problem => problem.Severity == Severity.Error);
        return new CampaignOutcome { Delivery = delivery, Build = options.Build, Errors = errors, Warnings = problems.Count - errors };
    }

    private async Task<CampaignOutcome> FailureOf(Campaign campaign, Exception fault, CancellationToken cancellation)
    {
        if (fault is ManifestException faulty)
            return new CampaignOutcome { Failure = faulty.Message, ManifestFaults = faulty.Faults };
        PlanningFailed(fault, campaign.Id);
        if (fault is not DamagedObjectException damaged)
            return new CampaignOutcome { Failure = $"Planning failed through a fault of ours: {fault.GetType().Name}: {fault.Message}" };
        await objects.Condemn(damaged.Sha256, cancellation);
        return new CampaignOutcome { Failure = $"{fault.Message} {BatchRunner.DamagedAdvice}" };
    }

    [LoggerMessage(LogLevel.Error, "The campaign {Campaign} could not be planned.")]
    private partial void PlanningFailed(Exception fault, string campaign);
}
