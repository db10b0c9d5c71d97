using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Kayen et al. (2013). G holds the magnitude. Copies that print −0.4809 draw the 85 % curve for the 15 % one.</summary>
internal sealed class VsKayen2013 : TriggeringMethod
{
    private const double Slope = 1.946;
    private const double Sigma = 0.4809;

    public override string Id => "vs-kayen2013";

    public override TestKind Test => TestKind.Vs;

    public override MethodSource Source { get; } = new(
        "Kayen et al. 2013 (Vs)",
        "Kayen et al. (2013)†, checked only by its fit to the authors' case table",
        "The 15 % curve, up to CRR = 2; level ground. Its rd falls as PGA rises.");

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Cetin2004(depthM, quake, settings.Vs12MS);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var vs1 = Overburden.Vs1MS(soil, cap: 1.5);
        var g = Pow(0.0073 * vs1, 2.8011) - 2.6168 * Math.Log(magnitude) - 0.0099 * Math.Log(soil.SigmaVEffKpa) + 0.0028 * soil.FinesPct;
        var crr = ProbabilityMapping.CrrOfLimitState(g, Slope, Sigma);
        return new Resistance { FinesPct = soil.FinesPct, Normalised = vs1, Crr = crr, TooDense = crr > MaxCrr };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.OfLimitState(factorOfSafety, Slope, Sigma);
}
