using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Liquefaction;
using static GeoPipeline.Engineering.Numerics.PortableMath;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary><see cref="BoulangerIdriss2014"/> as a limit state.</summary>
internal sealed class BoulangerIdrissLimitState : ConeLimitState
{
    private const double PaKpa = BoulangerIdriss2014.PaKpa;
    private const double LnPa = 4.618333172514372;
    private const int MaxIterations = 1000;

    public override TriggeringMethod Method { get; } = new BoulangerIdriss2014();

    /// <summary>The authors' own: a median of e^0.2 and ξ = 0.2, which removes the margin of their curve.</summary>
    public override Spread DefaultModelFactor => new(1.246077, 0.202017);

    public override double LnResistance(in SoilPoint soil, double magnitude, LiquefactionSettings settings)
    {
        var finesPct = ConeCorrelations.FinesPct(soil.Behaviour.SteppedIc(), settings.CFc);
        var (_, q) = BoulangerIdriss2014.Normalise(soil.QtKpa, soil.TestSigmaVEffKpa, finesPct, LayerLimitState.SearchTolerance);
        var kAlpha = StaticShear.KAlphaOfCone(settings.StaticShearRatio, q, soil.SigmaVEffKpa);
        return BoulangerIdriss2014.LnCrr(q)
            + Math.Log(BoulangerIdriss2014.Msf(q, magnitude) * BoulangerIdriss2014.KSigma(q, soil.SigmaVEffKpa) * kAlpha);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ResistanceLanes Resist(in SoilLanes soil, LiquefactionSettings settings, double tolerance)
    {
        var finesPct = AtMost(AtLeast(Line(80 * settings.CFc - 137, 80, soil.SteppedIc), 0), 100);
        var inverse = Lanes.One / (finesPct + Vector.Create(2.0));
        var finesFactor = Exp(Vector.Create(1.63) - inverse * Line(9.7, 15.7 * 15.7, inverse));
        var q = CleanSandResistance(soil, finesFactor, tolerance);

        var polynomial = Line(-1 / (140.0 * 140 * 140), 1 / (137.0 * 137 * 137 * 137), q);
        var lnCrr = q * (Vector.Create(1 / 113.0) + q * (Vector.Create(1e-6) + q * polynomial)) - Vector.Create(2.80);
        var factor = soil.KSigma(Exp(0.264 * Log(q)), LnPa, cap: 1.1);
        if (settings.StaticShearRatio != 0)
            factor *= KAlpha(settings.StaticShearRatio, q, Exp(soil.LnDesignSigmaVEff));
        return new(lnCrr, factor, MsfMax: AtMost(Line(1.09, 1 / (180.0 * 180 * 180), q * q * q), 2.2));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Msf(in ResistanceLanes resistance, Lanes magnitude) =>
        Lanes.One + (resistance.MsfMax - Lanes.One) * Line(-1.325, 8.64, Exp(-0.25 * magnitude));

    /// <summary>
    /// qc1Ncs, by Newton's method on the stress exponent: the authors' fixed point in about half their steps. A lane that has
    /// settled is left alone, so that it does not depend on its neighbours; one that never settles is NaN.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Lanes CleanSandResistance(in SoilLanes soil, Lanes finesFactor, double tolerance)
    {
        var lnStressRatio = Vector.Create(LnPa) - soil.LnSigmaVEff;
        var scale = soil.QtKpa * Line(1 / PaKpa, 1 / (14.6 * PaKpa), finesFactor);
        var m = Vector.Create(0.5);
        for (var iteration = 0; ; iteration++)
        {
            var cn = Exp(m * lnStressRatio);
            var scaled = AtMost(cn, 1.7) * scale;
            var q = scaled + 11.9 * finesFactor;
            var held = AtMost(AtLeast(q, 21), 254);
            var power = Exp(0.264 * Log(held));
            var change = Line(1.338, -0.249, power) - m;

            var unsettled = Vector.GreaterThan(Vector.Abs(change * lnStressRatio), Vector.Create(tolerance));
            if (unsettled == Vector<long>.Zero || iteration == MaxIterations)
                return Vector.ConditionalSelect(unsettled, Vector.Create(double.NaN), q);

            // The slope is 0 on the caps. Held to 0.45, it cannot make a step from one side of a cap overshoot for ever.
            var free = Vector.LessThan(cn, Vector.Create(1.7)) & Vector.Equals(held, q);
            var slope = Vector.ConditionalSelect(free, -0.249 * 0.264 * power * lnStressRatio * scaled / q, Lanes.Zero);
            m = Vector.ConditionalSelect(unsettled, m + change / (Lanes.One - AtMost(slope, 0.45)), m);
        }
    }

    private static Lanes KAlpha(double alpha, Lanes q, Lanes sigmaVEffKpa)
    {
        var kAlpha = Lanes.Zero;
        for (var lane = 0; lane < Lanes.Count; lane++)
            kAlpha = kAlpha.WithElement(lane, StaticShear.KAlphaOfCone(alpha, q[lane], sigmaVEffKpa[lane]));
        return kAlpha;
    }
}
