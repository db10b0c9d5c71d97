using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Liquefaction;
using static GeoPipeline.Engineering.Numerics.PortableMath;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>One sample of a layer in each lane: the twin of <see cref="SoilBehaviour"/>. Where qt ≤ σ, all from Fr on is NaN.</summary>
internal readonly struct SoilLanes
{
    public const double Ln10 = 2.302585092994046;
    public const double Ln100 = 2 * Ln10;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SoilLanes(LayerEquations layer, NatafTransform transform, ReadOnlySpan<Lanes> u)
    {
        LnSigmaVEff = transform.Underlying(LayerVariable.SigmaVEff, u);
        LnSigmaV = transform.Underlying(LayerVariable.SigmaV, u);
        LnDesignSigmaVEff = LnSigmaVEff + Vector.Create(layer.LnDesignStressRatio);
        QtKpa = Line(layer.TipCorrectionKpa, 1000, Exp(transform.Underlying(LayerVariable.Qc, u)));
        SigmaVEffKpa = Exp(LnSigmaVEff);

        var netKpa = QtKpa - Exp(LnSigmaV);
        NetLessExcessKpa = netKpa - Vector.Create(layer.ExcessPressureKpa);
        LogNet = Line(-2, 1 / Ln10, Log(netKpa));
        LogStress = Line(2, -1 / Ln10, LnSigmaVEff);
        LogFr = AtLeast(transform.Underlying(LayerVariable.Fs, u) * (1 / Ln10) - LogNet, -1);

        var (atOne, atHalf, clay) = (SquaredIc(1), SquaredIc(0.5), Vector.Create(SoilBehaviour.ClayIc * SoilBehaviour.ClayIc));
        var belowClay = Vector.ConditionalSelect(Vector.LessThanOrEqual(atHalf, clay), atHalf, SquaredIc(0.75));
        SteppedIc = Vector.SquareRoot(Vector.ConditionalSelect(Vector.GreaterThan(atOne, clay), atOne, belowClay));
    }

    public Lanes QtKpa { get; }

    /// <summary>(qt − σ)·(1 − Bq).</summary>
    public Lanes NetLessExcessKpa { get; }

    public Lanes SigmaVEffKpa { get; }

    public Lanes LnSigmaVEff { get; }

    /// <summary>During the earthquake.</summary>
    public Lanes LnDesignSigmaVEff { get; }

    public Lanes LnSigmaV { get; }

    /// <summary>log((qt − σ)/100).</summary>
    public Lanes LogNet { get; }

    /// <summary>log(100/σ').</summary>
    public Lanes LogStress { get; }

    public Lanes LogFr { get; }

    public Lanes SteppedIc { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes SquaredIc(double n)
    {
        var (resistance, friction) = (Vector.Create(3.47) - AtLeast(LogNet + n * LogStress, 0), Vector.Create(1.22) + LogFr);
        return resistance * resistance + friction * friction;
    }

    /// <summary>Kσ of Idriss &amp; Boulanger (2008), from q^0.264.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes KSigma(Lanes qPower, double lnPa, double cap)
    {
        // Cσ reaches its cap of 0.3 just before q reaches its own of 211.
        var cSigma = Lanes.One / AtLeast(Line(37.3, -8.27, qPower), 1 / 0.3);
        return AtMost(Lanes.One - cSigma * (LnDesignSigmaVEff - Vector.Create(lnPa)), cap);
    }
}
