using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>A slice of the profile's layer number <paramref name="Layer"/>, from 0. Stresses and curves are those at its middle.</summary>
internal sealed record Sublayer(
    int Layer, double TopM, double ThicknessM, double VsMS, double DensityTM3, double SigmaVKpa, double SigmaVEffKpa, IStrainCurves Curves)
{
    public double MiddleM => TopM + ThicknessM / 2;
    public double GmaxKpa => DensityTM3 * VsMS * VsMS;
}

/// <summary>A profile cut into sublayers thin enough for the strain in each to be taken as uniform.</summary>
internal sealed record SoilColumn(Sublayer[] Sublayers, HalfSpace HalfSpace)
{
    public const int MaxSublayers = 2000;

    private const double LeastMeanStressKpa = 5;

    /// <summary>As a real number, so that an absurd profile cannot overflow it.</summary>
    public static double CountSublayers(SoilProfile profile, double maxFrequencyHz) =>
        profile.Layers.Sum(layer => Count(layer, maxFrequencyHz));

    public static SoilColumn Of(SoilProfile profile, double maxFrequencyHz)
    {
        profile.ThrowIfUnphysical();
        if (CountSublayers(profile, maxFrequencyHz) is not (>= 1 and <= MaxSublayers))
            throw new ArgumentException("A site response needs from 1 to 2000 sublayers above the half-space.", nameof(profile));

        var sublayers = new List<Sublayer>();
        var (layerTopM, layerTopKpa) = (0.0, 0.0);
        foreach (var (index, layer) in profile.Layers.Index())
        {
            var count = Count(layer, maxFrequencyHz);
            var thicknessM = layer.ThicknessM / count;
            for (var slice = 0; slice < count; slice++)
            {
                var topM = layerTopM + slice * thicknessM;
                var totalKpa = layerTopKpa + layer.UnitWeightKnM3 * (slice + 0.5) * thicknessM;
                var effectiveKpa = totalKpa - Constants.WaterUnitWeightKnM3 * Math.Max(topM + thicknessM / 2 - profile.WaterDepthM ?? 0, 0);
                var meanKpa = layer.MeanStressKpa ?? Math.Max(effectiveKpa * (1 + 2 * layer.K0) / 3, LeastMeanStressKpa);
                var densityTM3 = layer.UnitWeightKnM3 / Constants.GravityMS2;
                sublayers.Add(
                    new(index, topM, thicknessM, layer.VsMS, densityTM3, totalKpa, effectiveKpa, StrainCurves.Of(layer, meanKpa)));
            }
            layerTopM += layer.ThicknessM;
            layerTopKpa += layer.UnitWeightKnM3 * layer.ThicknessM;
        }
        return new SoilColumn([.. sublayers], profile.HalfSpace);
    }

    /// <summary>The same sublayers and curves with another velocity in each layer.</summary>
    public SoilColumn WithVelocities(double[] layerVsMS) =>
        this with { Sublayers = Array.ConvertAll(Sublayers, sublayer => sublayer with { VsMS = layerVsMS[sublayer.Layer] }) };

    private static double Count(SoilLayer layer, double maxFrequencyHz) =>
        Math.Max(layer.Sublayers ?? Math.Ceiling(5 * maxFrequencyHz * layer.ThicknessM / layer.VsMS - 1e-9), 1);
}
