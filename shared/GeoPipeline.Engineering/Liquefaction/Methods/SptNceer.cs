using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The blow-count procedure of the NCEER workshops (Youd et al. 2001).</summary>
internal sealed class SptNceer : TriggeringMethod
{
    public override string Id => "spt-nceer";

    public override TestKind Test => TestKind.Spt;

    public override MethodSource Source { get; } = new(
        "NCEER 2001 (SPT)",
        "Youd et al. (2001), summary report of the NCEER and NCEER/NSF workshops",
        "(N1)60cs below 30; level ground. The probability mapping†.");

    public override TriggeringCurve Curve { get; } = new(n => 1 / (34 - n) + n / 135 + 50 / Square(10 * n + 45) - 1.0 / 200, End: 30);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) => StressReduction.Nceer(depthM);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings) =>
        Resist(soil, magnitude, Curve);

    public override double Probability(double factorOfSafety) => ProbabilityMapping.LogLogistic(factorOfSafety, median: 0.77, power: 3.25);

    /// <summary>The workshops' corrections, with any curve.</summary>
    public static Resistance Resist(in SoilPoint soil, double magnitude, TriggeringCurve curve)
    {
        var n160 = Overburden.Cn(soil.TestSigmaVEffKpa, paKpa: 100, exponent: 0.5, cap: 1.7) * soil.N60;
        var n = CleanSandBlows(n160, soil.FinesPct);
        return new Resistance
        {
            FinesPct = soil.FinesPct,
            Normalised = n160,
            CleanSand = n,
            Msf = MagnitudeScaling.Nceer(magnitude),
            KSigma = Overburden.KSigmaNceer(Math.Sqrt(n / 46), soil.SigmaVEffKpa),
            Crr = curve.Crr(n),
            TooDense = n >= curve.End,
        };
    }

    private static double CleanSandBlows(double n160, double finesPct) => finesPct switch
    {
        <= 5 => n160,
        >= 35 => 5 + 1.2 * n160,
        _ => Math.Exp(1.76 - 190 / Square(finesPct)) + (0.99 + Pow(finesPct, 1.5) / 1000) * n160,
    };
}
