using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Soil properties estimated from a cone reading.</summary>
internal static class ConeCorrelations
{
    public const double DefaultAreaRatio = 0.8;

    /// <summary>Resistance corrected for the water pressure behind the cone; qc itself where u2 is NaN.</summary>
    public static double QtKpa(double qcMpa, double u2Kpa, double areaRatio) =>
        1000 * qcMpa + (double.IsNaN(u2Kpa) ? 0 : (1 - areaRatio) * u2Kpa);

    public static double Bq(double u2Kpa, double u0Kpa, double netResistanceKpa) => (u2Kpa - u0Kpa) / netResistanceKpa;

    /// <summary>Boulanger &amp; Idriss (2014).</summary>
    public static double FinesPct(double ic, double cFc) => Math.Clamp(80 * (ic + cFc) - 137, 0, 100);

    /// <summary>Robertson (2009).</summary>
    public static double VsMS(double ic, double netResistanceKpa) => Math.Sqrt(Exp10(0.55 * ic + 1.68) * netResistanceKpa / 100);

    /// <summary>Baldi et al. (1986).</summary>
    public static double RelativeDensityPct(double qtKpa, double sigmaVEffKpa) =>
        Math.Clamp(100 / 2.41 * (Math.Log(qtKpa / 157) - 0.55 * Math.Log(sigmaVEffKpa)), 0, 100);

    /// <summary>Tatsuoka et al. (1990), as Zhang et al. (2004) use it; not held to any range.</summary>
    public static double TatsuokaDensityPct(double qc1ncs) => -85 + 76 * Log10(qc1ncs);

    /// <summary>Kulhawy &amp; Mayne (1990).</summary>
    public static double FrictionAngleDeg(double qtKpa, double sigmaVEffKpa) => 17.6 + 11 * Log10(qtKpa / Math.Sqrt(100 * sigmaVEffKpa));
}
