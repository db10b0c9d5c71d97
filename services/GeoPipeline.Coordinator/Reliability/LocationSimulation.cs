using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Coordinator.Liquefaction;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Sites;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Coordinator.Reliability;

/// <summary>The blocks of samples of one location: for each scenario that gives it a surface PGA, and for the hazard curves.</summary>
internal sealed class LocationSimulation
{
    private readonly CampaignPlan plan;
    private readonly ReliabilitySection section;
    private readonly Artifact layers;
    private readonly PlannedSite? site;
    private readonly List<(ScenarioRun Run, List<PlannedTask<Artifact>> Blocks)> scenarios = [];
    private readonly List<(HazardRun Run, List<PlannedTask<Artifact>> Blocks)> hazards = [];

    /// <summary>Asks for every block.</summary>
    public LocationSimulation(CampaignPlan plan, ReliabilitySection section, string location, Artifact layers)
    {
        (this.plan, this.section, this.layers, Location) = (plan, section, layers, location);
        site = plan.Link<SiteLink>().SiteOf(location);
        foreach (var scenario in plan.Manifest.Scenarios)
            AddScenario(scenario);
        if (section.Hazard is { } hazard)
            AddHazard(hazard);
    }

    public string Location { get; }

    /// <summary>Asks for the conclusion, once the blocks have ended. A run that lost a block is left out, never cut short.</summary>
    public PlannedTask<IReadOnlyList<ScenarioPeak>> Conclude() => plan.Add(ReliabilityTasks.Conclude, Location, null, new ConclusionInput(
        Location,
        layers,
        [.. scenarios.Where(item => IsWhole(item.Blocks, item.Run.Scenario))
            .Select(item => item.Run with { Blocks = Outputs(item.Blocks) })],
        [.. hazards.Where(item => IsWhole(item.Blocks, scenario: null)).Select(item => item.Run with { Blocks = Outputs(item.Blocks) })]));

    private void AddScenario(Scenario scenario)
    {
        if (LocationShaking.Of(site, scenario) is not { PgaG: var pgaG })
        {
            // Where liquefaction runs too, it has reported this for both.
            if (!plan.Link<LiquefactionLink>().Intervals.ContainsKey((Location, scenario.Id)))
                plan.Report(Location, scenario.Id, LocationShaking.Missing(site));
            return;
        }
        var shaking = new UncertainShaking(new(pgaG, section.PgaCov), new(scenario.Magnitude, section.MagnitudeCov));
        var sources = scenario.PgaG is null ? site!.SourcesIn(scenario.Id) : [];
        foreach (var model in Models())
        {
            var blocks = SampleBlock.Split(section.Samples).Select(block =>
                plan.Add(ReliabilityTasks.Sample, Location, scenario.Id,
                    new SampleInput(layers, model, shaking, section.Seed, block), sources));
            scenarios.Add((new(scenario.Id, model, shaking, Blocks: []), [.. blocks]));
        }
    }

    private void AddHazard(HazardEntry hazard)
    {
        var isOnRock = hazard.Curves.Any(curve => curve.RockPgaG is not null);
        if (isOnRock && site is not { Failed: false })
        {
            plan.Report(Location, null, WithoutSoilFactor());
            return;
        }
        var curves = hazard.Curves.Select(curve => curve.AtSurface(() => SoilFactor(curve.Magnitude))).ToList();
        var sources = isOnRock ? site!.SourcesIn(null) : [];
        foreach (var model in Models())
        {
            var blocks = SampleBlock.Split(section.Samples).Select(block =>
                plan.Add(ReliabilityTasks.Hazard, Location, null, new HazardInput(layers, model, curves, section.Seed, block), sources));
            hazards.Add((new(model, curves, hazard.ExposureYr, Blocks: []), [.. blocks]));
        }
    }

    private IEnumerable<ModelInput> Models()
    {
        var liquefaction = plan.Manifest.Liquefaction;
        return section.LimitStates.Select(id => new ModelInput(
            id, section.ModelFactorOf(id), section.Correlation.ToCorrelations(),
            liquefaction.IcCutoff, liquefaction.CFc, liquefaction.StaticShearRatio));
    }

    private double SoilFactor(double magnitude) => plan.Manifest.CodeSpectra.Ec8.Shape(site!.GroundType!.Value, magnitude).SoilFactor;

    private Finding WithoutSoilFactor() => site is null
        ? Finding.Error("no_surface_pga",
            $"A hazard curve is for rock, and this location is in no site. Add it to a site's `locations`, or give the curve `pga_g`.")
        : Finding.Error("upstream_failed",
            $"A hazard curve is for rock, and the site {site.Id} failed. Mend that site's problem, or give the curve `pga_g`.");

    private bool IsWhole(List<PlannedTask<Artifact>> blocks, string? scenario)
    {
        if (!blocks.Exists(block => block.Failed))
            return true;
        plan.Report(Location, scenario, Finding.Error("upstream_failed",
            $"A block of its reliability samples failed, so those rows are missing. See task_failed, and run again."));
        return false;
    }

    private static List<Artifact> Outputs(List<PlannedTask<Artifact>> blocks) => blocks.ConvertAll(block => block.Output);
}
