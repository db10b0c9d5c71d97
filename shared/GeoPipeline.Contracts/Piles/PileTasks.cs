using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Piles;

namespace GeoPipeline.Contracts.Piles;

/// <summary>
/// The location that a pile's soil comes from, with those settings of <c>liquefaction</c> that turn its readings into strengths.
/// </summary>
internal sealed record SoilSource(
    LocationRef Location, double Nkt, double? EnergyRatioPct, double BoreholeDiameterMm, double RodStickupM, double SamplerFactor);

/// <summary>The static state, and the liquefied one of <c>depths_m</c>: they share their rows in <c>problems</c>.</summary>
internal sealed record AnalysePileInput(PileEntry Pile, SoilSource? Source);

/// <summary>The state in one scenario's liquefied ground.</summary>
internal sealed record LiquefyPileInput(PileEntry Pile, SoilSource Source, string Scenario, LiquefiedGround Liquefied);

/// <summary>Some consecutive combinations of a sweep.</summary>
internal sealed record SweepPileInput(PileEntry Pile, SoilSource? Source, int First, int Count);

/// <summary>A state's limit load and utilisation, as in <c>pile_summary</c>.</summary>
internal sealed record PileCapacity(double? LimitLoadKn, double? Utilisation);

/// <param name="States">Empty if an error left the pile without rows.</param>
/// <param name="LocationFindings">Left to the planner, which knows what liquefaction has already said of the location.</param>
internal sealed record PileOutput(IReadOnlyList<PileCapacity> States, IReadOnlyList<Finding> LocationFindings);

[Definitions]
internal static class PileTasks
{
    private const string Queue = "piles";

    public static readonly TaskKind<AnalysePileInput, PileOutput> Analyse =
        new("piles.analyse", Version: 1, Queue) { BatchSize = 8, Announced = true };

    public static readonly TaskKind<LiquefyPileInput, PileOutput> Liquefy =
        new("piles.liquefy", Version: 1, Queue) { BatchSize = 8, Announced = true };

    public static readonly TaskKind<SweepPileInput, NoOutput> Sweep = new("piles.sweep", Version: 1, Queue);
}
