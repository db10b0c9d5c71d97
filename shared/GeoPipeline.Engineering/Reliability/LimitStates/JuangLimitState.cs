using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Liquefaction;
using static GeoPipeline.Engineering.Numerics.PortableMath;
using static GeoPipeline.Engineering.Reliability.SoilLanes;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary><see cref="Juang2012"/> as a limit state.</summary>
internal sealed class JuangLimitState : ConeLimitState
{
    // Beyond this exponent the 0.05 of CRR is lost in rounding.
    private const double LargeExponent = 40;

    public override TriggeringMethod Method { get; } = new Juang2012();

    /// <summary>That of the Golem study (Gashi). A mean of 1 keeps the margin with which the curve was drawn.</summary>
    public override Spread DefaultModelFactor => new(1, 0.1);

    public override double LnResistance(in SoilPoint soil, double magnitude, LiquefactionSettings settings)
    {
        var drained = Juang2012.DrainedResistance(soil.QtKpa - soil.SigmaVKpa, soil.TestSigmaVEffKpa, soil.Bq);
        if (drained <= 0)
            return double.NaN;
        var q = Juang2012.Qc1n(soil.Behaviour);
        return Juang2012.LnCrr(q, Juang2012.BeenJefferiesIndex(drained, soil.Behaviour.LogFr))
            + Math.Log(MagnitudeScaling.Idriss1999(magnitude) * Juang2012.KSigma(q, soil.SigmaVEffKpa));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ResistanceLanes Resist(in SoilLanes soil, LiquefactionSettings settings, double tolerance)
    {
        var n = 0.381 * Vector.SquareRoot(soil.SquaredIc(1)) + Line(-0.15, 0.05 / Juang2012.PaKpa, soil.SigmaVEffKpa);
        var lnHundredthQ = Line(-Ln100, Ln10, soil.LogNet + n * soil.LogStress);

        var resistance = Line(3, -1 / Ln10, Log(soil.NetLessExcessKpa / soil.SigmaVEffKpa + Lanes.One));
        var friction = Line(1.5, 1.3, soil.LogFr);
        var squaredJ = resistance * resistance + friction * friction;
        var j = Vector.SquareRoot(squaredJ);

        var a = j * Exp(lnHundredthQ) - Vector.Create(14.7);
        var b = j * Line(-7.47, 0.909, squaredJ) + Vector.Create(19.28);
        var c = Line(0.059, 0.015, squaredJ);
        var exponent = a + b * Exp(c * lnHundredthQ);

        var kSigma = soil.KSigma(Exp(Line(0.264 * Ln100, 0.264, lnHundredthQ)), lnPa: Ln100, cap: 1);
        var moderate = AtMost(exponent, LargeExponent);
        return new(exponent - moderate, (Vector.Create(0.05) + Exp(moderate)) * kSigma, MsfMax: default);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Lanes Msf(in ResistanceLanes resistance, Lanes magnitude) => AtMost(Line(-0.058, 6.9, Exp(-0.25 * magnitude)), 1.8);
}
