namespace GeoPipeline.Engineering.Sites;

/// <summary>
/// Boore, Thompson and Cadet (2011): Vs30 from the average velocity of a shallower profile, by regression on Japanese sites.
/// </summary>
internal static class Boore2011
{
    private static readonly (double DepthM, double C0, double C1, double C2)[] Coefficients =
    [
        (5, 0.2046, 1.318, -0.1174),
        (10, -0.5438, 1.715, -0.1667),
        (15, -0.5780, 1.611, -0.1303),
        (20, -0.4059, 1.396, -0.08064),
        (25, -0.2227, 1.202, -0.03943),
    ];

    /// <summary>By the deepest row that the profile reaches; null for a profile shallower than 5 m.</summary>
    public static double? Vs30MS(SoilProfile profile)
    {
        if (profile.DepthM < Coefficients[0].DepthM)
            return null;
        var (depthM, c0, c1, c2) = Coefficients.Last(row => row.DepthM <= profile.DepthM);
        var x = Math.Log10(profile.AverageVsMS(depthM));
        return Math.Pow(10, c0 + c1 * x + c2 * x * x);
    }
}
