using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Magnitude scaling factors: resistance in an earthquake of magnitude M over that in one of 7.5.</summary>
internal static class MagnitudeScaling
{
    public static double Idriss1999(double magnitude) => Math.Min(1.8, 6.9 * Math.Exp(-magnitude / 4) - 0.058);

    /// <summary>Youd et al. (2001): 10^2.24/M^2.56.</summary>
    public static double Nceer(double magnitude) => Exp10(2.24 - 2.56 * Log10(magnitude));

    /// <summary>Boulanger &amp; Idriss (2014): denser soil, with its larger MSFmax, feels the duration more.</summary>
    public static double BoulangerIdriss2014(double magnitude, double msfMax) =>
        1 + (Math.Min(2.2, msfMax) - 1) * (8.64 * Math.Exp(-magnitude / 4) - 1.325);
}
