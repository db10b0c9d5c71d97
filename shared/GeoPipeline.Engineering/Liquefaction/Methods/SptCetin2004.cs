namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Cetin et al. (2004). G holds the magnitude and the stress, so scaling the demand as well would count them twice.</summary>
internal sealed class SptCetin2004 : TriggeringMethod
{
    private const double PaKpa = Overburden.AtmosphereKpa;
    private const double Slope = 13.32;
    private const double Sigma = 2.70;

    public override string Id => "spt-cetin2004";

    public override TestKind Test => TestKind.Spt;

    public override MethodSource Source { get; } = new(
        "Cetin et al. 2004 (SPT)",
        "Cetin et al. (2004), SPT-based probabilistic and deterministic assessment of seismic soil liquefaction potential",
        "The 15 % curve, up to CRR = 2; level ground. Its rd falls as PGA rises. The cap of 1.6 on CN†.");

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Cetin2004(depthM, quake, settings.Vs12MS);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var n160 = Overburden.Cn(soil.TestSigmaVEffKpa, PaKpa, exponent: 0.5, cap: 1.6) * soil.N60;
        var fines = soil.FinesPct < 5 ? 0 : Math.Min(soil.FinesPct, 35);
        var n = n160 * (1 + 0.004 * fines) + 0.05 * fines;
        var g = n - 29.53 * Math.Log(magnitude) - 3.70 * Math.Log(soil.SigmaVEffKpa / PaKpa) + 16.85;
        var crr = ProbabilityMapping.CrrOfLimitState(g, Slope, Sigma);
        return new Resistance { FinesPct = soil.FinesPct, Normalised = n160, CleanSand = n, Crr = crr, TooDense = crr > MaxCrr };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.OfLimitState(factorOfSafety, Slope, Sigma);
}
