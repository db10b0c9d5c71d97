using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Andrus &amp; Stokoe (2000), Liquefaction resistance of soils from shear-wave velocity.</summary>
internal sealed class VsAndrusStokoe2000 : TriggeringMethod
{
    public override string Id => "vs-andrus-stokoe";

    public override TestKind Test => TestKind.Vs;

    public override MethodSource Source { get; } = new(
        "Andrus & Stokoe 2000 (Vs)",
        "Andrus & Stokoe (2000), Liquefaction resistance of soils from shear-wave velocity",
        "Young, uncemented soil; Vs1 below 200 to 215 m/s; level ground. The cap of 1.4 on the stress correction† and the probability†.");

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) => StressReduction.Nceer(depthM);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var vs1 = Overburden.Vs1MS(soil, cap: 1.4);
        var limit = Math.Clamp(215 - 0.5 * (soil.FinesPct - 5), 200, 215);
        var crr = 0.022 * Square(vs1 / 100) + 2.8 * (1 / (limit - vs1) - 1 / limit);
        return new Resistance
        {
            FinesPct = soil.FinesPct,
            Normalised = vs1,
            Msf = Pow(magnitude / 7.5, -2.56),
            Crr = crr,
            TooDense = vs1 >= limit || crr > MaxCrr,
        };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.LogLogistic(factorOfSafety, median: 0.73, power: 3.4);
}
