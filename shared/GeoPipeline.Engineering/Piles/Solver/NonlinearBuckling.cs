using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>EI·y'''' + N·(y + y0)'' + p(y, z) = 0 for a pile whose unstressed shape y0 is one of its linear modes.</summary>
internal sealed class NonlinearBuckling
{
    private const int ElementsPerEffectiveLength = 32;

    private readonly BowedPile bowed;
    private readonly PathTargets targets;

    public NonlinearBuckling(LinearBuckling linear, BucklingMode bow, SpringProfile soil, CancellationToken cancellation)
    {
        var pile = linear.Mesh.Pile;
        var effectiveM = LinearBuckling.EffectiveLengthM(linear.Mesh.EiKnm2, linear.LoadsKn[0]);
        var bowM = pile.Nonlinear?.ImperfectionMm / 1000 ?? effectiveM / 200;
        var maxDeflectionM = pile.Nonlinear?.MaxDeflectionMm / 1000 ?? effectiveM / 20;
        targets = new(linear.LoadsKn[0], bowM, maxDeflectionM, pile.AxialLoadKn, MomentResistance(pile.Section));

        var parts = Math.Max(2, (int)Math.Ceiling(ElementsPerEffectiveLength * linear.Mesh.ElementM / effectiveM));
        var leansAgainstLoad = bow.Shape.Nodal[0] * pile.LateralLoadKn < 0;
        bowed = new(new(pile, soil, parts * linear.Mesh.Elements), bow.Shape.Refined(parts).Times(leansAgainstLoad ? -bowM : bowM).Nodal);
        Start = bowed.UnderLateralLoad(maxDeflectionM, cancellation);
    }

    /// <summary>The pile under its lateral load alone; null if that has no equilibrium within the deflection limit.</summary>
    public Equilibrium? Start { get; }

    public double MaxDeflectionM => targets.MaxDeflectionM;

    public LoadPath Follow(CancellationToken cancellation) => Start is null
        ? new() { ImperfectionMm = 1000 * targets.BowM, LimitLoadKn = 0, GovernedBy = LimitCause.Lateral }
        : PathFollower.Follow(bowed, Start, targets, cancellation);

    private static Func<double, double>? MomentResistance(PileSection section) => section switch
    {
        SteelPileSection steel => steel.YieldMomentKnm,
        ConcretePileSection { Bars: { } bars } concrete => ReinforcedCircle.Of(concrete, bars).SignedResistanceKnm,
        _ => null,
    };
}
