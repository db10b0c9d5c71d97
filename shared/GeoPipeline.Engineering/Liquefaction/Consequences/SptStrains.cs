using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The curves of Ishihara &amp; Yoshimine (1992) as Idriss &amp; Boulanger (2008) fitted them to blow counts.</summary>
internal static class SptStrains
{
    public static (double Volumetric, double Shear) Pct(double factorOfSafety, double n160cs)
    {
        var shear = MaxShear(factorOfSafety, n160cs);
        return (100 * 1.5 * Math.Exp(-0.369 * Math.Sqrt(n160cs)) * Math.Min(0.08, shear), 100 * shear);
    }

    private static double MaxShear(double factorOfSafety, double n)
    {
        if (factorOfSafety >= 2)
            return 0;
        var limit = Math.Clamp(1.859 * Cube(1.1 - Math.Sqrt(n / 46)), 0, 0.5);
        var fAlpha = 0.032 + 0.69 * Math.Sqrt(Math.Max(7, n)) - 0.13 * Math.Max(7, n);
        return factorOfSafety <= fAlpha ? limit : Math.Min(limit, 0.035 * (2 - factorOfSafety) * (1 - fAlpha) / (factorOfSafety - fAlpha));
    }
}
