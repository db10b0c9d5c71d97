using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Moss et al. (2006), with q in MPa. G already holds the effect of the friction ratio, so his chart's Δqc is not added.</summary>
internal sealed class Moss2006 : TriggeringMethod
{
    private const double Slope = 7.177;
    private const double Sigma = 1.632;

    public override string Id => "moss2006";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new(
        "Moss et al. 2006 (CPT)",
        "Moss et al. (2006), CPT-based probabilistic and deterministic assessment of in situ seismic soil liquefaction potential",
        "The 15 % curve, up to CRR = 2; level ground; M 5.5 to 8.5. Its rd falls as PGA rises.");

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) => StressReduction.Moss2006(depthM, quake);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var rf = SoilBehaviour.FrictionRatioPct(soil.FsKpa, soil.QtKpa);
        var (q, c) = Normalise(soil.QtKpa / 1000, rf, soil.TestSigmaVEffKpa);
        var g = Pow(q, 1.045) + 0.110 * q * rf + 0.001 * rf + c * (1 + 0.850 * rf)
            - 0.848 * Math.Log(magnitude) - 0.002 * Math.Log(soil.SigmaVEffKpa) - 20.923;
        var crr = ProbabilityMapping.CrrOfLimitState(g, Slope, Sigma);
        return new Resistance
        {
            Normalised = 1000 * q / Overburden.AtmosphereKpa,
            Msf = 17.84 * Pow(Math.Clamp(magnitude, 5.5, 8.5), -1.43),
            Crr = crr,
            TooDense = crr > MaxCrr,
        };
    }

    public override double StrainResistance(in SoilPoint soil, double cleanSand) => RobertsonWride1998.Normalise(soil).Qc1ncs;

    public override double Probability(double factorOfSafety) => ProbabilityMapping.OfLimitState(factorOfSafety, Slope, Sigma);

    // In very soft clay at depth q runs away towards 0, and there is no solution.
    private static (double QMpa, double C) Normalise(double qtMpa, double rfPct, double sigmaVEffKpa)
    {
        var lnStressRatio = Math.Log(Overburden.AtmosphereKpa / sigmaVEffKpa);
        var q = qtMpa;
        for (var iteration = 0; iteration < MaxIterations && q > 0; iteration++)
        {
            var c = StressExponent(q, rfPct);
            var next = Math.Min(1.7, Math.Exp(c * lnStressRatio)) * qtMpa;
            if (Math.Abs(next - q) <= Tolerance * next)
                return (next, c);
            q = next;
        }
        return (double.NaN, double.NaN);
    }

    // c = 0.78·q^−0.33·(Rf/log(10 + q)^1.21)^(0.32·q^−0.35 − 0.49)
    private static double StressExponent(double qMpa, double rfPct)
    {
        var lnQ = Math.Log(qMpa);
        var lnBase = Math.Log(rfPct) - 1.21 * Math.Log(Log10(10 + qMpa));
        return 0.78 * Math.Exp(-0.33 * lnQ + (0.32 * Math.Exp(-0.35 * lnQ) - 0.49) * lnBase);
    }
}
