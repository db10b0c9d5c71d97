using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Idriss &amp; Boulanger (2008), Soil liquefaction during earthquakes, EERI monograph MNO-12: the cone.</summary>
internal sealed class IdrissBoulanger2008 : TriggeringMethod
{
    private const double MaxQc1ncs = 211;

    public override string Id => "ib2008";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new(
        "Idriss & Boulanger 2008 (CPT)",
        "Idriss & Boulanger (2008), Soil liquefaction during earthquakes, EERI monograph MNO-12",
        "qc1Ncs up to 211. Fines are estimated from Ic. No probability. The upper limit of 0.1 on the state index in Kα†.");

    public override TriggeringCurve Curve { get; } = new(Crr, MaxQc1ncs);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Idriss1999(depthM, quake.Magnitude);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var finesPct = double.IsNaN(soil.FinesPct) ? Math.Min(100, 2.8 * Pow(ic, 2.6)) : soil.FinesPct;
        var qc1n = BoulangerIdriss2014.NormaliseWithoutFines(soil.QtKpa, soil.TestSigmaVEffKpa, Overburden.AtmosphereKpa);
        var qc1ncs = qc1n + (5.4 + qc1n / 16) * FinesFactor(finesPct);
        return new Resistance
        {
            FinesPct = finesPct,
            Normalised = qc1n,
            CleanSand = qc1ncs,
            Msf = MagnitudeScaling.Idriss1999(magnitude),
            KSigma = BoulangerIdriss2014.KSigma(qc1ncs, soil.SigmaVEffKpa),
            KAlpha = StaticShear.KAlphaOfCone(settings.StaticShearRatio, qc1ncs, soil.SigmaVEffKpa),
            Crr = Crr(qc1ncs),
            TooDense = qc1ncs > MaxQc1ncs,
        };
    }

    public override double Probability(double factorOfSafety) => double.NaN;

    /// <summary>For a blow count this is the whole addition for fines.</summary>
    public static double FinesFactor(double finesPct) => Math.Exp(1.63 + 9.7 / (finesPct + 0.01) - Square(15.7 / (finesPct + 0.01)));

    private static double Crr(double q) => Math.Exp(q / 540 + Square(q / 67) - Cube(q / 80) + Fourth(q / 114) - 3);
}
