namespace GeoPipeline.Engineering.Sites;

internal static class SiteFindings
{
    /// <summary>Lighter than any wet peat, and heavier than any rock's density in t/m³.</summary>
    private const double LeastUnitWeightKnM3 = 5;

    public static IEnumerable<Finding> Of(SiteDescription site, SiteClass found)
    {
        var lightestKnM3 = site.Profile?.Layers.Select(layer => layer.UnitWeightKnM3).Append(site.Profile.HalfSpace.UnitWeightKnM3).Min();
        if (lightestKnM3 < LeastUnitWeightKnM3)
        {
            yield return Finding.Warning("implausible_value",
                $"A layer has a unit weight of {lightestKnM3} kN/m³, and is analysed so.",
                $"If that is a density in t/m³, multiply it by 9.81.");
        }
        if (found.Vs30Extrapolated)
        {
            var regression = found.Vs30RegressionMS is { } vs30MS
                ? FormattableString.Invariant($" (the regression of Boore et al. gives {vs30MS:0} m/s)")
                : "";
            yield return Finding.Warning("vs30_extrapolated",
                $"The profile ends at {site.Profile!.DepthM:0.##} m.",
                $"Vs30 = {found.Vs30MS:0} m/s assumes that its last velocity goes on to 30 m{regression}.",
                $"Survey deeper, or add what lies below.");
        }
        if (found.SpecialGround is { } special)
        {
            var cause = special switch { "S1" => "very soft", "S2" => "liquefiable", _ => "very soft and liquefiable" };
            yield return Finding.Warning("special_ground",
                $"The ground is {cause} ({special}). EN 1998-1 asks for a special study of the seismic action:",
                $"the spectrum of ground {found.GroundType} is not enough.");
        }
    }

    public static Finding KtpCategoryAssumed(SiteClass found) => Finding.Warning("ktp_category_assumed",
        $"KTP-N.2-89 category {found.KtpCategory} is assumed from ground type {found.GroundType}, but the code goes by geology.",
        $"Give the site's `ktp_category`.");
}
