using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Juang et al. (2000): another curve for the blow counts of the NCEER procedure.</summary>
internal sealed class SptJuang2000 : TriggeringMethod
{
    public override string Id => "spt-juang2000";

    public override TestKind Test => TestKind.Spt;

    public override MethodSource Source { get; } = new(
        "Juang et al. 2000 (SPT)", "Juang et al. (2000)†, with the corrections of Youd et al. (2001)", "(N1)60cs below 35; level ground.");

    public override TriggeringCurve Curve { get; } = new(n => -0.485 + 0.289 * n / 35 + 0.739 / Pow(35 - n, 0.1), End: 35);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) => StressReduction.Nceer(depthM);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings) =>
        SptNceer.Resist(soil, magnitude, Curve);

    public override double Probability(double factorOfSafety) => ProbabilityMapping.LogLogistic(factorOfSafety, median: 0.98, power: 3.6);
}
