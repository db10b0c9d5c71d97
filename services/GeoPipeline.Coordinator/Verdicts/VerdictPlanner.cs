using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Verdicts;
using GeoPipeline.Coordinator.Buildings;
using GeoPipeline.Coordinator.Liquefaction;
using GeoPipeline.Coordinator.Piles;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Reliability;
using GeoPipeline.Coordinator.Sites;

namespace GeoPipeline.Coordinator.Verdicts;

/// <summary>Gathers what every analysis found for each site. It only counts and takes maxima, so it needs no task.</summary>
internal sealed class VerdictPlanner : Planner
{
    public override Analysis Analysis => Analysis.Verdict;

    public override Task Plan(CampaignPlan plan)
    {
        var sites = plan.Link<SiteLink>();
        if (sites.Sites.Count == 0)
            return Task.CompletedTask;
        var (intervals, peaks) = (plan.Link<LiquefactionLink>().Intervals, plan.Link<ReliabilityLink>().Peaks);
        var siteOf = intervals.Keys.Concat(peaks.Keys).Select(key => key.Location).Distinct()
            .ToDictionary(location => location, location => sites.SiteOf(location)?.Id);
        var ground = intervals.ToLookup(each => (siteOf[each.Key.Location], each.Key.Scenario), each => each.Value?.Source);
        var probabilities = peaks.ToLookup(each => (siteOf[each.Key.Location], each.Key.Scenario), each => each.Value.Peak);
        var piles = plan.Link<PileLink>().Piles.ToLookup(pile => pile.Entry.Ground()?.From is { } from ? sites.SiteOf(from)?.Id : null);
        var buildings = plan.Link<BuildingLink>().Verifications.ToLookup(each => (each.Site, each.Scenario), each => each.Task);

        foreach (var site in sites.Sites.Values)
        {
            plan.Write(VerdictTables.Sites, site.Id, plan.Manifest.Scenarios.Select(scenario => scenario.Id).Select(scenario =>
                new VerdictRow(site.Id, scenario)
                {
                    Class = site.Class,
                    Surface = site.Shaking.GetValueOrDefault(scenario) is { Source: { } source } shaking ? new(shaking.PgaG, source) : null,
                    Ground = OfGround([.. FirstRows(ground[(site.Id, scenario)], LiquefactionTables.Summary)]),
                    LocationsFailed = ground.Contains((site.Id, scenario)) ? ground[(site.Id, scenario)].Count(task => task is null) : null,
                    MaxPl = probabilities[(site.Id, scenario)].Max(peak => peak.MaxPl),
                    MaxPlScreened = probabilities[(site.Id, scenario)].Max(peak => peak.MaxPlScreened),
                    Piles = OfPiles([.. piles[site.Id]], scenario),
                    FailedBuildingChecks = FailedChecks([.. FirstRows(buildings[(site.Id, scenario)], BuildingTables.Summary)]),
                }));
        }
        return Task.CompletedTask;
    }

    // A location's first row is that of the first listed method that ran. A building's counts the checks of both directions.
    private static IEnumerable<TableRow> FirstRows(IEnumerable<PlannedTask?> tasks, Table summary)
    {
        var columns = TableRow.Index(summary.Header);
        return tasks.Where(task => task is { Failed: false })
            .SelectMany(task => task!.Result.Parts.Where(part => part.Table == summary.Name))
            .SelectMany(part => TableRow.Parse(columns, part.Rows).Take(1));
    }

    private static GroundVerdict? OfGround(List<TableRow> locations) => locations.Count == 0 ? null : new(
        locations.Count,
        locations.Count(row => row.Number("liquefied_thickness_m") > 0),
        locations.TrueForAll(row => row.Flag("ec8_ok") == true),
        locations.Max(row => row.Number("lpi")),
        locations.Max(row => row.Number("settlement_mm")),
        locations.OrderByDescending(row => row.Number("lpi")).ThenBy(row => row.Text("location"), StringComparer.Ordinal)
            .First().Text("location"));

    private static PileVerdict? OfPiles(List<PlannedPile> piles, string scenario)
    {
        var loaded = new List<(double? LoadKn, List<PileCapacity> States)>();
        foreach (var pile in piles)
        {
            PlannedTask<PileOutput>?[] tasks =
                pile.Liquefied.TryGetValue(scenario, out var shaken) ? [pile.Analysis, shaken] : [pile.Analysis];
            // The greatest of the rest would pass for the greatest of all.
            if (tasks.Any(task => task is not { Failed: false }))
                return null;
            loaded.Add((pile.Entry.AxialLoadKn, [.. tasks.SelectMany(task => task!.Output.States)]));
        }
        var judged = loaded.FindAll(pile => pile.LoadKn is not null && pile.States.Exists(state => state.LimitLoadKn is not null));
        return new PileVerdict(
            loaded.SelectMany(pile => pile.States).Max(state => state.Utilisation),
            judged.Count == 0 ? null : judged.Count(pile => pile.States.Exists(state => pile.LoadKn > state.LimitLoadKn)));
    }

    private static long? FailedChecks(List<TableRow> buildings) =>
        buildings.Count == 0 ? null : (long?)buildings.Sum(row => row.Number("checks_failed"));
}
