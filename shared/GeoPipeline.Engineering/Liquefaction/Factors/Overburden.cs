using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The effect of effective stress: on the measured resistance (CN), and on the resistance to liquefaction (Kσ).</summary>
internal static class Overburden
{
    public const double AtmosphereKpa = 101.325;

    public static double Cn(double sigmaVEffKpa, double paKpa, double exponent, double cap) =>
        Math.Min(cap, Pow(paKpa / sigmaVEffKpa, exponent));

    /// <summary>The velocity at 100 kPa, unless a case history gives it already.</summary>
    public static double Vs1MS(in SoilPoint soil, double cap) =>
        double.IsNaN(soil.Vs1MS) ? soil.VsMS * Cn(soil.TestSigmaVEffKpa, paKpa: 100, exponent: 0.25, cap) : soil.Vs1MS;

    /// <summary>Idriss &amp; Boulanger (2008).</summary>
    public static double KSigma(double cSigma, double sigmaVEffKpa, double paKpa, double cap) =>
        Math.Min(cap, 1 - cSigma * Math.Log(sigmaVEffKpa / paKpa));

    /// <summary>The resistance is held to 211, short of the pole.</summary>
    public static double CSigmaOfCone(double q) => Math.Min(0.3, 1 / (37.3 - 8.27 * Pow(Math.Min(q, 211), 0.264)));

    /// <summary>The blow count is held to 37, short of the pole.</summary>
    public static double CSigmaOfSpt(double n) => Math.Min(0.3, 1 / (18.9 - 2.55 * Math.Sqrt(Math.Min(n, 37))));

    /// <summary>Hynes &amp; Olsen (1999), as in Youd et al. (2001). The relative density is a fraction.</summary>
    public static double KSigmaNceer(double relativeDensity, double sigmaVEffKpa)
    {
        var f = Math.Clamp(1 - relativeDensity / 2, 0.6, 0.8);
        return sigmaVEffKpa <= 100 ? 1 : Pow(sigmaVEffKpa / 100, f - 1);
    }
}
