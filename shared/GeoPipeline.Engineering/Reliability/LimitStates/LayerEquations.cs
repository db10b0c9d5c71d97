using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>One method's factor of safety in one layer, with all that is constant there. FS is inversely proportional to the PGA.</summary>
internal sealed class LayerEquations(LayerStatistics layer, ConeLimitState limitState, LiquefactionSettings settings)
{
    private const double Ln065 = -0.4307829160924542;

    private readonly (double Alpha, double Beta) rd = StressReduction.Idriss1999Terms(layer.DepthM);

    public LiquefactionSettings Settings => settings;

    /// <summary>qt − qc.</summary>
    public double TipCorrectionKpa { get; } = ConeCorrelations.QtKpa(0, layer.U2Kpa ?? double.NaN, layer.AreaRatio);

    /// <summary>u2 − u0, or 0 without u2.</summary>
    public double ExcessPressureKpa { get; } = layer.U2Kpa - layer.U0Kpa ?? 0;

    public double LnDesignStressRatio { get; } = Math.Log(layer.DesignStressRatio);

    public SoilPoint MeanSoil() => Soil(layer.QcMpa.Mean, layer.FsKpa.Mean, layer.SigmaVEffKpa.Mean, layer.SigmaVKpa.Mean);

    public SoilPoint Soil(double qcMpa, double fsKpa, double sigmaVEffKpa, double sigmaVKpa)
    {
        var qtKpa = 1000 * qcMpa + TipCorrectionKpa;
        return new()
        {
            QtKpa = qtKpa,
            FsKpa = fsKpa,
            SigmaVKpa = sigmaVKpa,
            TestSigmaVEffKpa = sigmaVEffKpa,
            SigmaVEffKpa = sigmaVEffKpa * layer.DesignStressRatio,
            Bq = ExcessPressureKpa / (qtKpa - sigmaVKpa),
            Behaviour = new(qtKpa, fsKpa, sigmaVKpa, sigmaVEffKpa),
        };
    }

    /// <summary>NaN where FS is undefined.</summary>
    public double LnFactorOfSafetyAt1G(in SoilPoint soil, double magnitude)
    {
        if (!SoilBehaviour.IsDefined(soil.QtKpa, soil.FsKpa, soil.SigmaVKpa, soil.SigmaVEffKpa))
            return double.NaN;
        var lnRd = rd.Alpha + rd.Beta * magnitude;
        var lnCsr = Math.Log(StressReduction.CyclicStressRatio(1, soil.SigmaVKpa, soil.SigmaVEffKpa, rd: 1)) + lnRd;
        return limitState.LnResistance(soil, magnitude, settings) - lnCsr;
    }

    public ResistanceLanes Resist(in SoilLanes soil, double tolerance) => limitState.Resist(soil, settings, tolerance);

    /// <summary>The twin; NaN where FS is undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<double> LnFactorOfSafetyAt1G(in SoilLanes soil, in ResistanceLanes resistance, Vector<double> magnitude)
    {
        var lnCsr = PortableMath.Line(Ln065 + rd.Alpha, rd.Beta, magnitude) + soil.LnSigmaV - soil.LnDesignSigmaVEff;
        return resistance.Exponent + PortableMath.Log(resistance.Factor * limitState.Msf(resistance, magnitude)) - lnCsr;
    }
}
