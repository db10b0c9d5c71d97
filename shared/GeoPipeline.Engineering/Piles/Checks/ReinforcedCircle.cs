using GeoPipeline.Engineering.Concrete;
using MathNet.Numerics.Integration;
using MathNet.Numerics.RootFinding;

namespace GeoPipeline.Engineering.Piles.Checks;

/// <summary>
/// The design section of a reinforced pile, and its resistance by EN 1992-1-1:2004, 6.1. The bars do not displace concrete.
/// </summary>
internal sealed record ReinforcedCircle(double DiameterM, double FcdMpa, double RingRadiusM, int Bars, double SteelMm2, double FydMpa)
{
    private const int MostIterations = 200;

    private static readonly GaussLegendreRule Rule = new(0, 1, 12);
    private static readonly double[] Abscissas = Rule.Abscissas;
    private static readonly double[] Weights = Rule.Weights;

    public double AreaM2 => Math.PI * DiameterM * DiameterM / 4;

    public double ConcreteForceKn => 1000 * FcdMpa * AreaM2;

    /// <summary>N_Rd, under a uniform strain of 0.002.</summary>
    public double SquashLoadKn => ConcreteForceKn + SteelMm2 * Reinforcement.StressMpa(FailurePlane.PeakStrain, FydMpa) / 1000;

    public static ReinforcedCircle Of(ConcretePileSection section, PileBars bars) => new(
        section.Cased ? section.DiameterM : UncasedDiameterM(section.DiameterM),
        ConcreteClass.FcdMpa(section.FckMpa, section.AlphaCc, section.Cased ? section.GammaC : 1.1 * section.GammaC), // 2.4.2.5
        section.DiameterM / 2 - bars.AxisDistanceMm / 1000,
        bars.Count,
        bars.Count * Reinforcement.BarAreaMm2(bars.DiameterMm),
        Reinforcement.FydMpa(bars.FykMpa));

    /// <summary>2.3.4.2: the diameter that a pile cast against the ground can be trusted to have.</summary>
    public static double UncasedDiameterM(double nominalM) => nominalM switch
    {
        < 0.4 => nominalM - 0.02,
        <= 1 => 0.95 * nominalM,
        _ => nominalM - 0.05,
    };

    /// <summary>M_Rd in the worse of two positions of the ring: a bar at the top, or turned by half a spacing.</summary>
    public double ResistanceKnm(double axialKn) => Math.Max(0, SignedResistanceKnm(axialKn));

    /// <summary>M_Rd, continued below 0 beyond the squash load so that a search for a root always has a slope to follow.</summary>
    public double SignedResistanceKnm(double axialKn) => axialKn >= SquashLoadKn * (1 - 1e-9)
        ? Math.Min(0, SquashLoadKn - axialKn) * DiameterM
        : Math.Min(MomentKnm(axialKn, turn: 0), MomentKnm(axialKn, turn: 0.5));

    /// <summary>The least steel on the same ring that carries both forces; null above 8 % of the section.</summary>
    public double? RequiredSteelMm2(double axialKn, double momentKnm)
    {
        double ReserveKnm(double steelMm2) => (this with { SteelMm2 = steelMm2 }).SignedResistanceKnm(axialKn) - momentKnm;
        var mostMm2 = 0.08e6 * AreaM2;
        if (ReserveKnm(0) >= 0)
            return 0;
        if (ReserveKnm(mostMm2) < 0)
            return null;
        return mostMm2 * Brent.FindRoot(share => ReserveKnm(share * mostMm2) / (SquashLoadKn * DiameterM), 0, 1, 1e-8, MostIterations);
    }

    private double MomentKnm(double axialKn, double turn)
    {
        const double ShallowestStage = 1e-12;
        var heightsM = Enumerable.Range(0, Bars).Select(bar => RingRadiusM * Math.Cos(Math.Tau * (bar + turn) / Bars)).ToArray();
        double Excess(double stage) => (Forces(FailurePlane.At(stage), heightsM).AxialKn - axialKn) / SquashLoadKn;
        if (Excess(ShallowestStage) >= 0)
            return 0;
        return Forces(FailurePlane.At(Brent.FindRoot(Excess, ShallowestStage, 2, 1e-11, MostIterations)), heightsM).MomentKnm;
    }

    private (double AxialKn, double MomentKnm) Forces(FailurePlane plane, double[] barHeightsM)
    {
        // In the angle from the top, the width has no singularity and the stress is smooth on each of its two branches.
        var plateau = Math.Acos(1 - 2 * plane.DepthOf(FailurePlane.PeakStrain));
        var neutral = Math.Acos(1 - 2 * plane.DepthOf(0));
        var (top, parabola) = (ConcreteForces(plane, 0, plateau), ConcreteForces(plane, plateau, neutral));
        var (axialKn, momentKnm) = (top.AxialKn + parabola.AxialKn, top.MomentKnm + parabola.MomentKnm);
        foreach (var heightM in barHeightsM)
        {
            var forceKn = Reinforcement.StressMpa(plane.StrainAt(0.5 - heightM / DiameterM), FydMpa) * SteelMm2 / Bars / 1000;
            (axialKn, momentKnm) = (axialKn + forceKn, momentKnm + forceKn * heightM);
        }
        return (axialKn, momentKnm);
    }

    private (double AxialKn, double MomentKnm) ConcreteForces(FailurePlane plane, double fromAngle, double toAngle)
    {
        var (radiusM, axialKn, momentKnm) = (DiameterM / 2, 0.0, 0.0);
        for (var i = 0; i < Abscissas.Length; i++)
        {
            var cos = Math.Cos(fromAngle + Abscissas[i] * (toAngle - fromAngle));
            var stripM2 = 2 * radiusM * radiusM * (1 - cos * cos) * Weights[i] * (toAngle - fromAngle);
            var forceKn = 1000 * FcdMpa * FailurePlane.ConcreteStressRatio(plane.StrainAt((1 - cos) / 2)) * stripM2;
            (axialKn, momentKnm) = (axialKn + forceKn, momentKnm + forceKn * radiusM * cos);
        }
        return (axialKn, momentKnm);
    }
}
