using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Solver;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles;

/// <summary>The buckling of one pile in one state of the ground. Null marks what does not apply or was not found.</summary>
public sealed record PileResult
{
    private const double ProfileStepM = 0.25;

    internal PileResult(Pile pile, SpringProfile soil) => (Pile, Soil) = (pile, soil);

    /// <summary>The linear critical loads, rising. They are upper bounds: design for <see cref="LoadPath.LimitLoadKn"/>.</summary>
    public IReadOnlyList<double> CriticalLoadsKn { get; internal init; } = [];

    /// <summary>The length of a pinned column without soil that has the same least critical load.</summary>
    public double? EffectiveLengthM => CriticalLoadKn is double loadKn and > 0
        ? LinearBuckling.EffectiveLengthM(Pile.Section.BendingStiffnessKnm2, loadKn)
        : null;

    /// <summary>The nonlinear path and its limit load.</summary>
    public LoadPath? Path { get; internal init; }

    /// <summary>The design load over the limit load, unless that is 0.</summary>
    public double? Utilisation => Path?.LimitLoadKn > 0 ? Pile.AxialLoadKn / Path.LimitLoadKn : null;

    /// <summary>What the engineer has to know. With an error among them there is no result.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    internal Pile Pile { get; }

    internal SpringProfile Soil { get; }

    internal double? CriticalLoadKn => CriticalLoadsKn.Count > 0 ? CriticalLoadsKn[0] : null;

    internal double? Slenderness => EffectiveLengthM / Pile.Section.RadiusOfGyrationM;

    internal IReadOnlyList<BucklingMode> Modes { get; init; } = [];

    internal int? Elements { get; init; }

    internal double LiquefiedThicknessM { get; init; }

    internal CodeScreens Screens => CodeScreens.Of(Pile, LiquefiedThicknessM);

    internal double? FiniteDifferenceKn { get; init; }

    internal double? EnergyKn { get; init; }

    internal Vogt2013? Vogt { get; init; }

    internal ConcreteDesign? Design { get; init; }

    /// <summary>The head, each multiple of 0.25 m below it, and the tip.</summary>
    internal IEnumerable<double> ProfileDepthsM()
    {
        const double ApartM = 1e-6;
        yield return Pile.HeadDepthM;
        var first = (int)Math.Ceiling((Pile.HeadDepthM + ApartM) / ProfileStepM);
        for (var step = first; step * ProfileStepM < Pile.TipDepthM - ApartM; step++)
            yield return step * ProfileStepM;
        yield return Pile.TipDepthM;
    }
}
