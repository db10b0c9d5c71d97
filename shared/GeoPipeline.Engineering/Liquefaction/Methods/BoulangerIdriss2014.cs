using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Boulanger &amp; Idriss (2014), CPT and SPT based liquefaction triggering procedures, report UCD/CGM-14/01: the cone.</summary>
internal sealed class BoulangerIdriss2014 : TriggeringMethod
{
    public const double PaKpa = Overburden.AtmosphereKpa;
    public const double MaxQc1ncs = 211;

    public override string Id => "bi2014";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new(
        "Boulanger & Idriss 2014 (CPT)",
        "Boulanger & Idriss (2014), CPT and SPT based liquefaction triggering procedures, report UCD/CGM-14/01",
        "qc1Ncs up to 211. Fines are estimated from Ic. The upper limit of 0.1 on the state index in Kα†.");

    public override TriggeringCurve Curve { get; } = new(q => Math.Exp(LnCrr(q)), MaxQc1ncs);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Idriss1999(depthM, quake.Magnitude);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var finesPct = double.IsNaN(soil.FinesPct) ? ConeCorrelations.FinesPct(ic, settings.CFc) : soil.FinesPct;
        var (qc1n, qc1ncs) = Normalise(soil.QtKpa, soil.TestSigmaVEffKpa, finesPct, Tolerance);
        return new Resistance
        {
            FinesPct = finesPct,
            Normalised = qc1n,
            CleanSand = qc1ncs,
            Msf = Msf(qc1ncs, magnitude),
            KSigma = KSigma(qc1ncs, soil.SigmaVEffKpa),
            KAlpha = StaticShear.KAlphaOfCone(settings.StaticShearRatio, qc1ncs, soil.SigmaVEffKpa),
            Crr = Math.Exp(LnCrr(qc1ncs)),
            TooDense = qc1ncs > MaxQc1ncs,
        };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.Lognormal(factorOfSafety, bias: 0.2, sigma: 0.2);

    /// <summary>
    /// The stress exponent and the clean-sand resistance depend on each other. Both results are NaN if they do not settle.
    /// </summary>
    public static (double Qc1n, double Qc1ncs) Normalise(double qtKpa, double sigmaVEffKpa, double finesPct, double tolerance) =>
        Iterate(qtKpa / PaKpa, Math.Log(PaKpa / sigmaVEffKpa), FinesFactor(finesPct), tolerance);

    /// <summary>The same with the exponent taken from qc1N itself, as Idriss &amp; Boulanger had it in 2008.</summary>
    public static double NormaliseWithoutFines(double qtKpa, double sigmaVEffKpa, double paKpa) =>
        Iterate(qtKpa / paKpa, Math.Log(paKpa / sigmaVEffKpa), finesFactor: 0, Tolerance).Qc1n;

    private static (double Qc1n, double Qc1ncs) Iterate(double qcn, double lnStressRatio, double finesFactor, double tolerance)
    {
        var (m, previous) = (0.5, double.NaN);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var qc1n = Math.Min(1.7, Math.Exp(m * lnStressRatio)) * qcn;
            var qc1ncs = qc1n + (11.9 + qc1n / 14.6) * finesFactor;
            if (Math.Abs(qc1n - previous) <= tolerance * qc1n)
                return (qc1n, qc1ncs);
            (m, previous) = (StressExponent(qc1ncs), qc1n);
        }
        return (double.NaN, double.NaN);
    }

    public static double StressExponent(double q) => 1.338 - 0.249 * Pow(Math.Clamp(q, 21, 254), 0.264);

    public static double FinesFactor(double finesPct) => Math.Exp(1.63 - 9.7 / (finesPct + 2) - Square(15.7 / (finesPct + 2)));

    /// <summary>The logarithm stays finite past the end of the curve, where CRR overflows.</summary>
    public static double LnCrr(double qc1ncs) => qc1ncs / 113 + Square(qc1ncs / 1000) - Cube(qc1ncs / 140) + Fourth(qc1ncs / 137) - 2.80;

    public static double Msf(double qc1ncs, double magnitude) => MagnitudeScaling.BoulangerIdriss2014(magnitude, 1.09 + Cube(qc1ncs / 180));

    public static double KSigma(double qc1ncs, double sigmaVEffKpa) =>
        Overburden.KSigma(Overburden.CSigmaOfCone(qc1ncs), sigmaVEffKpa, PaKpa, cap: 1.1);
}
