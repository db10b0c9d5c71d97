using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Piles;
using GeoPipeline.Coordinator.Liquefaction;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Survey;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Piles;
using PileGround = GeoPipeline.Engineering.Piles.LiquefiedGround;

namespace GeoPipeline.Coordinator.Piles;

/// <summary>
/// A task for each pile, one for each of its scenarios, and its sweep in blocks. Each is given only the keys that it reads.
/// </summary>
internal sealed class PilePlanner : Planner
{
    private const int SweepBlock = 500;

    public override Analysis Analysis => Analysis.Piles;

    public override async Task Plan(CampaignPlan plan)
    {
        var link = new PileLink();
        foreach (var entry in plan.Manifest.Piles)
        {
            var location = LocationOf(plan, entry);
            if (location is null && entry.Ground()?.From is { } missing)
                plan.Report(entry.Id, null, LocationMissing(plan, missing));
            else
                link.Piles.Add(AddTasks(plan, entry, location));
        }
        if (link.Piles.Count == 0 || !await plan.Settled())
            return;
        ReportLocations(plan, link);
        plan.Publish(link);
    }

    public override IEnumerable<string> Describe(CampaignPlan plan) => plan.Manifest.Piles.Select(entry =>
    {
        var from = entry.Ground()?.From;
        if (from is not null && LocationOf(plan, entry) is null)
            return $"no buckling of pile {entry.Id}: there is no location {from} with cone or SPT readings";
        var isShaken = from is not null && plan.Manifest is { Liquefaction.Enabled: true, Scenarios.Count: > 0 };
        var states = isShaken || entry.Liquefied.DepthsM is not null ? "static and liquefied" : "static";
        var sweep = entry.Sweep is null ? "" : $", with a sweep of {entry.Sweep.ToSweep().Count:N0} loads";
        return $"buckling of pile {entry.Id} in {states} ground{(from is null ? "" : $" from {from}")}{sweep}";
    });

    private static PlannedPile AddTasks(CampaignPlan plan, PileEntry entry, SurveyedLocation? location)
    {
        var source = location is null ? null : SourceOf(plan.Manifest, location);
        var soil = entry.Ground() is { } given ? given.Filled(plan.Manifest.Ground) : entry.Soil;
        var pile = entry with { Scenario = null, Sweep = null, Soil = soil };
        var typed = entry.Liquefied.DepthsM is null ? new LiquefiedEntry() : entry.Liquefied;
        var planned = new PlannedPile(entry, plan.Add(PileTasks.Analyse, entry.Id, null, new(pile with { Liquefied = typed }, source)));
        pile = pile with { Axial = null, Liquefied = new() };
        if (source is not null && entry.Liquefied.DepthsM is null)
            AddScenarios(plan, planned, pile, source);
        if (entry.Sweep is { } sweep)
            AddSweep(plan, pile, source, sweep);
        return planned;
    }

    private static void AddScenarios(CampaignPlan plan, PlannedPile planned, PileEntry pile, SoilSource source)
    {
        var (entry, intervals) = (planned.Entry, plan.Link<LiquefactionLink>().Intervals);
        foreach (var scenario in plan.Manifest.Scenarios.Select(scenario => scenario.Id).Where(id => id == (entry.Scenario ?? id)))
        {
            if (!intervals.TryGetValue((source.Location.Id, scenario), out var found))
                continue;
            if (found is null)
            {
                planned.Liquefied[scenario] = null;
                plan.Report(entry.Id, scenario, Finding.Error("upstream_failed",
                    $"The location {source.Location.Id} has no liquefaction result in this scenario. Mend that location's error."));
                continue;
            }
            var ranges =
                PileGround.BridgeSeams(found.Intervals.Select(each => new DepthRange(each.TopM, each.BottomM)), entry.Liquefied.MinSeamM);
            var input = new LiquefyPileInput(pile, source, scenario, new(ranges, entry.Liquefied.PMultiplier));
            planned.Liquefied[scenario] = plan.Add(PileTasks.Liquefy, entry.Id, scenario, input, found.Source);
        }
    }

    private static void AddSweep(CampaignPlan plan, PileEntry pile, SoilSource? source, PileSweepEntry sweep)
    {
        pile = pile with { Sweep = sweep, AxialLoadKn = null, LateralLoadKn = 0, Nonlinear = new(), Design = new() };
        var count = sweep.ToSweep().Count;
        for (var first = 0; first < count; first += SweepBlock)
            plan.Add(PileTasks.Sweep, pile.Id, null, new(pile, source, first, Math.Min(SweepBlock, count - first)));
    }

    private static void ReportLocations(CampaignPlan plan, PileLink link)
    {
        // The liquefaction analysis counts invalid readings in its own words. The other findings are worded alike, and so merge.
        var counted = plan.Link<LiquefactionLink>().Intervals.Where(each => each.Value is not null).Select(each => each.Key.Location)
            .ToHashSet();
        foreach (var (entry, analysis) in link.Piles)
        {
            if (entry.Ground()?.From is not { } location || analysis.Failed)
                continue;
            var findings = analysis.Output.LocationFindings;
            plan.Report(location, null, findings.Where(each => each.Code != "invalid_readings" || !counted.Contains(location)));
        }
    }

    private static SurveyedLocation? LocationOf(CampaignPlan plan, PileEntry entry) =>
        entry.Ground()?.From is { } id && plan.Link<SurveyLink>().Locations.TryGetValue(id, out var location) && HasReadings(location)
            ? location
            : null;

    private static bool HasReadings(SurveyedLocation location) => location.ConeReadings + location.SptReadings > 0;

    private static SoilSource SourceOf(Manifest manifest, SurveyedLocation location)
    {
        var section = manifest.Liquefaction;
        return new(location.Ref, section.Nkt, section.EnergyRatioPct, section.BoreholeDiameterMm, section.RodStickupM,
            section.SamplerFactor);
    }

    private static Finding LocationMissing(CampaignPlan plan, string id)
    {
        var nearest = Names.Nearest(id, plan.Link<SurveyLink>().Locations.Values.Where(HasReadings).Select(location => location.Id));
        var remedy = nearest is null
            ? "Add its file to the campaign, or see whether it was rejected."
            : $"The nearest that has them is `{nearest}`.";
        return Finding.Error("pile_location_missing", $"There is no location `{id}` with cone or SPT readings. {remedy}");
    }
}
