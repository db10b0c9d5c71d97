using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Contracts.Reliability;

/// <summary>A location is layered, its blocks of samples are drawn side by side, and one last task adds them up in order.</summary>
[Definitions]
internal static class ReliabilityTasks
{
    private const string Queue = "reliability";

    public static readonly TaskKind<LayeringInput, LayeringOutput> Layering = new("reliability.layers", 1, Queue) { BatchSize = 32 };

    /// <summary>Its artifact holds a <see cref="SampleTally"/> for each layer.</summary>
    public static readonly TaskKind<SampleInput, Artifact> Sample = new("reliability.sample", 1, Queue) { BatchSize = 2 };

    /// <summary>Its artifact holds a <see cref="HazardTally"/> for each layer.</summary>
    public static readonly TaskKind<HazardInput, Artifact> Hazard = new("reliability.hazard", 1, Queue) { BatchSize = 2 };

    public static readonly TaskKind<ConclusionInput, IReadOnlyList<ScenarioPeak>> Conclude =
        new("reliability.conclude", 1, Queue) { BatchSize = 16, Announced = true };
}

/// <summary>Either the manifest's layers, or a sounding and the way to cut it.</summary>
internal sealed record LayeringInput(string Location, IReadOnlyList<SoilLayer>? Given, SoundingInput? Sounding);

/// <summary>It has boundaries or a rule.</summary>
internal sealed record SoundingInput(
    LocationRef Source, double MaxDepthM, double? DesignWaterDepthM, IReadOnlyList<double>? BoundariesM, LayeringRule? Rule);

/// <summary>The stored list of <see cref="SoilLayer"/>s; null if there were too many.</summary>
internal sealed record LayeringOutput(Artifact? Layers, int Count);

/// <summary>A limit state, with just the settings that its results depend on.</summary>
internal sealed record ModelInput(
    string LimitState, Spread ModelFactor, LayerCorrelations Correlations, double IcCutoff, double CFc, double StaticShearRatio)
{
    public LayerAssumptions ToAssumptions() => new(ConeLimitState.Named(LimitState))
    {
        ModelFactor = ModelFactor,
        Correlations = Correlations,
        Liquefaction = new LiquefactionSettings { IcCutoff = IcCutoff, CFc = CFc, StaticShearRatio = StaticShearRatio },
    };
}

internal sealed record SurfaceCurve(double Magnitude, IReadOnlyList<double> PgaG, IReadOnlyList<double> AnnualRate)
{
    public HazardCurve ToCurve() => new(Magnitude, PgaG, AnnualRate);
}

internal sealed record SampleInput(Artifact Layers, ModelInput Model, UncertainShaking Shaking, long Seed, SampleBlock Block);

internal sealed record HazardInput(Artifact Layers, ModelInput Model, IReadOnlyList<SurfaceCurve> Curves, long Seed, SampleBlock Block);

internal sealed record ConclusionInput(
    string Location, Artifact Layers, IReadOnlyList<ScenarioRun> Scenarios, IReadOnlyList<HazardRun> Hazards);

/// <summary>One scenario by one limit state, and the tallies of its blocks in their order.</summary>
internal sealed record ScenarioRun(string Scenario, ModelInput Model, UncertainShaking Shaking, IReadOnlyList<Artifact> Blocks);

internal sealed record HazardRun(ModelInput Model, IReadOnlyList<SurfaceCurve> Curves, double ExposureYr, IReadOnlyList<Artifact> Blocks);

/// <summary>The greatest probabilities among a location's layers; null where no layer has one.</summary>
internal sealed record ScenarioPeak(string Scenario, string LimitState, double? MaxPl, double? MaxPlScreened);
