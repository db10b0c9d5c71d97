using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>
/// The piezocone model of Ku &amp; Juang (2012), in the form that reproduces the calculation sheets of the Golem study (Gashi).
/// That study's text prints the constants of an earlier model; its sheets use these.
/// </summary>
internal sealed class Juang2012 : TriggeringMethod
{
    public const double PaKpa = 100;

    public override string Id => "juang2012";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new(
        "Ku & Juang 2012 (CPTu)",
        "Ku & Juang (2012), unified piezocone model, in the form of the calculation sheets of the Golem study (Gashi)",
        "CRR up to 2. Spans clay as well as sand. Without u2, Bq is taken as 0. The probability mapping†.");

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Idriss1999(depthM, quake.Magnitude);

    public override double Ic(in SoilPoint soil) => DrainedResistance(soil) > 0 ? soil.Behaviour.SteppedIc() : double.NaN;

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var q = Qc1n(soil.Behaviour);
        var j = BeenJefferiesIndex(DrainedResistance(soil), soil.Behaviour.LogFr);
        var crr = 0.05 + Math.Exp(Exponent(q, j));
        return new Resistance
        {
            IcBj = j,
            Normalised = q,
            Msf = MagnitudeScaling.Idriss1999(magnitude),
            KSigma = KSigma(q, soil.SigmaVEffKpa),
            Crr = crr,
            TooDense = crr > MaxCrr,
        };
    }

    public override double StrainResistance(in SoilPoint soil, double cleanSand) => RobertsonWride1998.Normalise(soil).Qc1ncs;

    public override double Probability(double factorOfSafety) => 1 / (1 + Math.Exp(-3.64 + 5.37 * factorOfSafety));

    /// <summary>One pass from Ic(1), with no cap on the exponent.</summary>
    public static double Qc1n(in SoilBehaviour soil) => soil.Q(soil.Exponent(soil.Ic(1)));

    /// <summary>Qt·(1 − Bq) + 1. The model is undefined unless it is positive.</summary>
    public static double DrainedResistance(double netResistanceKpa, double sigmaVEffKpa, double bq) =>
        netResistanceKpa / sigmaVEffKpa * (1 - bq) + 1;

    public static double BeenJefferiesIndex(double drainedResistance, double logFr) =>
        Math.Sqrt(Square(3 - Log10(drainedResistance)) + Square(1.5 + 1.3 * logFr));

    /// <summary>ln(0.05 + exp(x)), arranged to stay finite where CRR overflows.</summary>
    public static double LnCrr(double qc1n, double j)
    {
        var x = Exponent(qc1n, j);
        return x > 0 ? x + Math.Log(1 + 0.05 * Math.Exp(-x)) : Math.Log(0.05 + Math.Exp(x));
    }

    public static double KSigma(double qc1n, double sigmaVEffKpa) =>
        Overburden.KSigma(Overburden.CSigmaOfCone(qc1n), sigmaVEffKpa, PaKpa, cap: 1);

    private static double Exponent(double q, double j)
    {
        var a = j * q / 100 - 14.7;
        var b = 0.909 * Cube(j) - 7.47 * j + 19.28;
        var c = 0.059 + 0.015 * Square(j);
        return a + b * Pow(q / 100, c);
    }

    private static double DrainedResistance(in SoilPoint soil) =>
        DrainedResistance(soil.QtKpa - soil.SigmaVKpa, soil.TestSigmaVEffKpa, double.IsNaN(soil.Bq) ? 0 : soil.Bq);
}
