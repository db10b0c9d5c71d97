using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>
/// The blow-count procedure of Idriss &amp; Boulanger (2008), and its revision of 2014, which changed only the magnitude scaling.
/// </summary>
internal sealed class SptIdrissBoulanger(string id, MethodSource source, Func<double, double, double> msf) : TriggeringMethod
{
    private const double MaxN160cs = 37.5;
    private const string Limits = "(N1)60cs up to 37.5. The upper limit of 0.1 on the state index in Kα†.";

    public static SptIdrissBoulanger Of2014 { get; } = new(
        "spt-bi2014",
        new("Boulanger & Idriss 2014 (SPT)",
            "Boulanger & Idriss (2014), CPT and SPT based liquefaction triggering procedures, report UCD/CGM-14/01", Limits),
        (magnitude, n) => MagnitudeScaling.BoulangerIdriss2014(magnitude, 1.09 + Square(n / 31.5)));

    public static SptIdrissBoulanger Of2008 { get; } = new(
        "spt-ib2008",
        new("Idriss & Boulanger 2008 (SPT)",
            "Idriss & Boulanger (2008), Soil liquefaction during earthquakes, EERI monograph MNO-12", Limits),
        (magnitude, _) => MagnitudeScaling.Idriss1999(magnitude));

    public override string Id => id;

    public override TestKind Test => TestKind.Spt;

    public override MethodSource Source => source;

    public override TriggeringCurve Curve { get; } = new(Crr, MaxN160cs);

    public override double Rd(double depthM, Earthquake quake, LiquefactionSettings settings) =>
        StressReduction.Idriss1999(depthM, quake.Magnitude);

    public override Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings)
    {
        var finesBlows = IdrissBoulanger2008.FinesFactor(soil.FinesPct);
        var n160 = Normalise(soil.N60, soil.TestSigmaVEffKpa, finesBlows);
        var n = n160 + finesBlows;
        return new Resistance
        {
            FinesPct = soil.FinesPct,
            Normalised = n160,
            CleanSand = n,
            Msf = msf(magnitude, n),
            KSigma = Overburden.KSigma(Overburden.CSigmaOfSpt(n), soil.SigmaVEffKpa, Overburden.AtmosphereKpa, cap: 1.1),
            KAlpha = StaticShear.KAlphaOfSpt(settings.StaticShearRatio, n, soil.SigmaVEffKpa),
            Crr = Crr(n),
            TooDense = n > MaxN160cs,
        };
    }

    public override double Probability(double factorOfSafety) => ProbabilityMapping.Lognormal(factorOfSafety, bias: 0.13, sigma: 0.13);

    private static double Normalise(double n60, double sigmaVEffKpa, double finesBlows)
    {
        var (m, previous) = (0.5, double.NaN);
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var n160 = Overburden.Cn(sigmaVEffKpa, Overburden.AtmosphereKpa, m, cap: 1.7) * n60;
            if (Math.Abs(n160 - previous) <= Tolerance * n160)
                return n160;
            (m, previous) = (0.784 - 0.0768 * Math.Sqrt(Math.Min(n160 + finesBlows, 46)), n160);
        }
        return double.NaN;
    }

    private static double Crr(double n) => Math.Exp(n / 14.1 + Square(n / 126) - Cube(n / 23.6) + Fourth(n / 25.4) - 2.8);
}
