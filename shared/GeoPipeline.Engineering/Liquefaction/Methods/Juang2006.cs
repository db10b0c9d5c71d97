using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Juang, Fang &amp; Khor (2006): a limit state fitted to a neural network trained on case histories.</summary>
internal sealed class Juang2006 : TriggeringMethod
{
    private const double PaKpa = 100;

    public override string Id => "juang2006";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new("Juang et al. 2006 (CPT)", "Juang et al. (2006)†", "CRR up to 2; level ground.");

    public override TriggeringCurve Curve { get; } = new(Crr, End: Pow((Math.Log(MaxCrr) + 2.9439) / 0.000309, 1 / 1.8));

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Idriss1999(depthM, quake.Magnitude);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var qc1n = BoulangerIdriss2014.NormaliseWithoutFines(soil.QtKpa, soil.TestSigmaVEffKpa, PaKpa);
        var j = SoilBehaviour.Index(Log10(qc1n), soil.Behaviour.LogFr);
        var k = j < 1.64 ? 1 : 1 + 80.06 * (Math.Min(j, 2.38) - 1.64) * Pow(qc1n, -1.2194);
        var crr = Crr(k * qc1n);
        return new Resistance
        {
            Normalised = qc1n,
            CleanSand = k * qc1n,
            Msf = MagnitudeScaling.Idriss1999(magnitude),
            KSigma = Overburden.KSigma(Overburden.CSigmaOfCone(qc1n), soil.SigmaVEffKpa, PaKpa, cap: 1),
            Crr = crr,
            TooDense = crr > MaxCrr,
        };
    }

    public override double StrainResistance(in SoilPoint soil, double cleanSand) => RobertsonWride1998.Normalise(soil).Qc1ncs;

    public override double Probability(double factorOfSafety) => ProbabilityMapping.LogLogistic(factorOfSafety, median: 0.74, power: 5.45);

    private static double Crr(double qc1ncs) => Math.Exp(-2.9439 + 0.000309 * Pow(qc1ncs, 1.8));
}
