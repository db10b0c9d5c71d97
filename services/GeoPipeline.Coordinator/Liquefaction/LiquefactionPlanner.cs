using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Sites;
using GeoPipeline.Coordinator.Survey;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Coordinator.Liquefaction;

/// <summary>
/// A task to interpret each sounding, and one for each location and scenario, so that editing a scenario redoes only its own.
/// </summary>
internal sealed class LiquefactionPlanner : Planner
{
    private readonly CaseTablePlan caseTables = new();

    public override Analysis Analysis => Analysis.Liquefaction;

    public override Task ReadFiles(CampaignPlan plan) => caseTables.Read(plan);

    public override async Task Plan(CampaignPlan plan)
    {
        var section = plan.Manifest.Liquefaction;
        var locations = plan.Link<SurveyLink>().Locations.Values;
        foreach (var location in locations.Where(location => IsInterpreted(plan.Manifest, location)))
        {
            if (plan.Manifest.ReadingTables)
                plan.Add(LiquefactionTasks.Interpret, location.Id, null, new InterpretInput(location.Ref, section.Nkt, section.CFc));
            if (location.Ref.Conditions.WaterDepthM is null)
                plan.Report(location.Id, null, GroundFindings.WaterDepthAssumed);
        }
        if (!section.Enabled)
            return;
        caseTables.Score(plan);
        foreach (var deposit in section.Deposits)
            plan.Write(LiquefactionTables.Deposits, deposit.Id, new DepositRow(deposit.Id, deposit.ToDeposit()));
        var assessments = locations.SelectMany(location => Assess(plan, location)).ToList();
        if (assessments.Count > 0 && await plan.Settled())
            Conclude(plan, assessments);
    }

    public override IEnumerable<string> Describe(CampaignPlan plan)
    {
        var (section, scenarios) = (plan.Manifest.Liquefaction, plan.Manifest.Scenarios);
        var locations = plan.Link<SurveyLink>().Locations.Values;
        if (locations.Count(location => IsInterpreted(plan.Manifest, location)) is > 0 and var soundings)
            yield return $"cone interpretation of {Names.Counted(soundings, "sounding")}";
        if (!section.Enabled)
            yield break;
        var methods = scenarios.Count == 0 ? [] : locations.SelectMany(location => MethodsFor(section, location));
        foreach (var (method, count) in methods.CountBy(id => id))
            yield return $"liquefaction by {method} at {Names.Counted(count, "location")} "
                + $"in {Names.Counted(scenarios.Count, "scenario")}";
        foreach (var file in caseTables.Files)
            yield return $"liquefaction of the cases in {file.Path}";
        if (section.Deposits.Count > 0)
            yield return $"liquefaction rating of {Names.Counted(section.Deposits.Count, "deposit")}";
    }

    // Somebody who only reads files is not warned of a missing water depth, so none may be assumed for them.
    private static bool IsInterpreted(Manifest manifest, SurveyedLocation location) =>
        location.ConeReadings > 0 && (location.Ref.Conditions.WaterDepthM is not null || AnalysesGround(manifest));

    private static bool AnalysesGround(Manifest manifest) =>
        (manifest.Liquefaction.Enabled && manifest.Scenarios.Count > 0) || manifest.Reliability is { Enabled: true }
        || manifest.Piles.Count > 0;

    private static List<string> MethodsFor(LiquefactionSection section, SurveyedLocation location) =>
    [
        .. section.Methods.Where(id => TriggeringMethods.Named(id).Test switch
        {
            TestKind.Cone => location.ConeReadings > 0,
            TestKind.Spt => location.SptReadings > 0,
            _ => location.VsReadings > 0,
        }),
    ];

    private static IEnumerable<Assessment> Assess(CampaignPlan plan, SurveyedLocation location)
    {
        var section = plan.Manifest.Liquefaction;
        var methods = MethodsFor(section, location);
        var site = plan.Link<SiteLink>().SiteOf(location.Id);
        foreach (var scenario in plan.Manifest.Scenarios.Where(_ => methods.Count > 0))
        {
            if (LocationShaking.Of(site, scenario) is not { } shaking)
            {
                plan.Report(location.Id, scenario.Id, LocationShaking.Missing(site));
                yield return new Assessment(location.Id, scenario.Id, Task: null);
                continue;
            }
            var wantsSiteRd = section.Demand == DemandSource.SiteResponse;
            var siteRd = wantsSiteRd && shaking is { RdDepthM: { } depthM, Rd: { } rd } ? new RdProfile(depthM, rd) : null;
            if (wantsSiteRd && siteRd is null)
                plan.Report(location.Id, scenario.Id, DemandSimplified(site));
            var input = new AssessInput(location.Ref, scenario.Id, new Earthquake(scenario.Magnitude, shaking.PgaG), siteRd,
                ImportanceFactor(plan.Manifest, site, scenario), methods, section.ToSettings(), plan.Manifest.ReadingTables);
            var task = plan.Add(LiquefactionTasks.Assess, location.Id, scenario.Id, input, site?.SourcesIn(scenario.Id) ?? []);
            yield return new Assessment(location.Id, scenario.Id, task);
        }
    }

    // A PGA given at the surface is taken as the design value, with any importance already in it.
    private static double ImportanceFactor(Manifest manifest, PlannedSite? site, Scenario scenario) =>
        scenario.PgaG is null && site is not null
            ? manifest.BuildingImportanceFactors(site.Id, scenario.Id).Append(manifest.CodeSpectra.Ec8.ImportanceFactor).Max()
            : 1;

    private static Finding DemandSimplified(PlannedSite? site) => site is null
        ? Finding.Warning("demand_simplified", $"It is in no site, so each method's own rd is used. Add it to a site's `locations`.")
        : Finding.Warning("demand_simplified",
            $"The site {site.Id} gives no rd, so each method's own is used. That takes a response that converged at moderate strain.");

    private static void Conclude(CampaignPlan plan, List<Assessment> assessments)
    {
        var link = new LiquefactionLink();
        foreach (var (location, scenario, task) in assessments)
        {
            link.Intervals[(location, scenario)] = task is { Failed: false, Output.Intervals: { } intervals }
                ? new LiquefiedGround([.. intervals.Select(interval => (interval[0], interval[1]))], task)
                : null;
        }
        plan.Publish(link);
        foreach (var location in assessments.GroupBy(assessment => assessment.Location, assessment => assessment.Task))
        {
            var findings = location.SelectMany(task => task is { Failed: false } ? task.Output.Findings : []);
            plan.Report(location.Key, null, LocationFindings.OncePerCode(findings));
        }
    }

    /// <summary>It has no task where the location has no surface PGA.</summary>
    private sealed record Assessment(string Location, string Scenario, PlannedTask<AssessOutput>? Task);
}
