using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Kα of Idriss &amp; Boulanger (2003): a static shear stress weakens loose sand and strengthens dense sand.</summary>
internal static class StaticShear
{
    private const double K0 = 0.45;

    public static double KAlphaOfCone(double alpha, double qc1ncs, double sigmaVEffKpa) =>
        alpha == 0 ? 1 : KAlpha(alpha, 0.478 * Pow(Math.Max(21, qc1ncs), 0.264) - 1.063, sigmaVEffKpa);

    public static double KAlphaOfSpt(double alpha, double n160cs, double sigmaVEffKpa) =>
        alpha == 0 ? 1 : KAlpha(alpha, Math.Sqrt(n160cs / 46), sigmaVEffKpa);

    private static double KAlpha(double alpha, double relativeDensity, double sigmaVEffKpa)
    {
        var a = 1267 + 636 * Square(alpha) - 634 * Math.Exp(alpha) - 632 * Math.Exp(-alpha);
        var b = Math.Exp(-1.11 + 12.3 * Square(alpha) + 1.31 * Math.Log(alpha + 0.0001));
        var c = 0.138 + 0.126 * alpha + 2.52 * Cube(alpha);
        var meanStressKpa = sigmaVEffKpa * (1 + 2 * K0) / 3;
        var state = 1 / (10 - Math.Log(100 * meanStressKpa / Overburden.AtmosphereKpa)) - relativeDensity;
        return a + b * Math.Exp(-Math.Clamp(state, -0.6, 0.1) / c);
    }
}
