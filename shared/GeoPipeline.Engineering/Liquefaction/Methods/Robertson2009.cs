using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Robertson (2009; also cited as 2010): the 1998 method with a continuous stress exponent, carried on into clay.</summary>
internal sealed class Robertson2009 : TriggeringMethod
{
    private const double SofteningIc = 2.7;

    public override string Id => "robertson2009";

    public override TestKind Test => TestKind.Cone;

    public override MethodSource Source { get; } = new(
        "Robertson 2009 (CPT)",
        "Robertson (2009), also cited as 2010; probability after Ku et al. (2012)",
        "Qtn,cs below 160; level ground; Kσ = 1. From Ic = 2.7, if the cutoff is raised that far, it checks cyclic softening.");

    public override TriggeringCurve Curve { get; } = new(RobertsonWride1998.Crr, RobertsonWride1998.MaxQc1ncs);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) => StressReduction.Nceer(depthM);

    public override double Ic(in SoilPoint soil) => soil.Behaviour.Ic(soil.Behaviour.IteratedExponent());

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var n = Math.Min(1, soil.Behaviour.Exponent(ic));
        var cn = Overburden.Cn(soil.TestSigmaVEffKpa, SoilBehaviour.PaKpa, n, settings.CapRobertsonCn ? 1.7 : double.PositiveInfinity);
        var qc1n = (soil.QtKpa - soil.SigmaVKpa) / SoilBehaviour.PaKpa * cn;
        var msf = MagnitudeScaling.Nceer(magnitude);
        if (ic >= SofteningIc)
            return new Resistance { Normalised = qc1n, Msf = msf, Crr = 0.053 * qc1n, TooDense = false };
        var qc1ncs = qc1n * (ic > 2.5 ? 6e-7 * Pow(ic, 16.76) : RobertsonWride1998.Kc(ic, soil.FrPct));
        return new Resistance
        {
            Normalised = qc1n,
            CleanSand = qc1ncs,
            Msf = msf,
            Crr = RobertsonWride1998.Crr(qc1ncs),
            TooDense = qc1ncs >= RobertsonWride1998.MaxQc1ncs,
        };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.Lognormal(factorOfSafety, bias: 0.102, sigma: 0.276);
}
