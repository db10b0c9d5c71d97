using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Robertson &amp; Wride (1998), as the NCEER workshops adopted it (Youd et al. 2001).</summary>
internal sealed class RobertsonWride1998 : TriggeringMethod
{
    public const double MaxQc1ncs = 160;
    private const double PaKpa = 100;

    public override string Id => "rw1998";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new(
        "Robertson & Wride 1998 (CPT)",
        "Robertson & Wride (1998), with the factors of Youd et al. (2001)",
        "qc1Ncs below 160; level ground. The probability mapping†.");

    public override TriggeringCurve Curve { get; } = new(Crr, MaxQc1ncs);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) => StressReduction.Nceer(depthM);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var (qc1n, qc1ncs) = Normalise(soil);
        return new Resistance
        {
            Normalised = qc1n,
            CleanSand = qc1ncs,
            Msf = MagnitudeScaling.Nceer(magnitude),
            KSigma = Overburden.KSigmaNceer(ConeCorrelations.TatsuokaDensityPct(qc1ncs) / 100, soil.SigmaVEffKpa),
            Crr = Crr(qc1ncs),
            TooDense = qc1ncs >= MaxQc1ncs,
        };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.LogLogistic(factorOfSafety, median: 1, power: 3.3);

    public static (double Qc1n, double Qc1ncs) Normalise(in SoilPoint soil)
    {
        var n = soil.Behaviour.SteppedExponent();
        var qc1n = Overburden.Cn(soil.TestSigmaVEffKpa, PaKpa, n, cap: 1.7) * soil.QtKpa / PaKpa;
        return (qc1n, Kc(soil.Behaviour.Ic(n), soil.FrPct) * qc1n);
    }

    /// <summary>Very loose clean sand plots like a denser silty one; its low friction ratio tells them apart.</summary>
    public static double Kc(double ic, double frPct) => ic <= 1.64 || (ic < 2.36 && frPct < 0.5)
        ? 1
        : -0.403 * Fourth(ic) + 5.581 * Cube(ic) - 21.63 * Square(ic) + 33.75 * ic - 17.88;

    public static double Crr(double qc1ncs) => qc1ncs < 50 ? 0.833 * qc1ncs / 1000 + 0.05 : 93 * Cube(qc1ncs / 1000) + 0.08;
}
