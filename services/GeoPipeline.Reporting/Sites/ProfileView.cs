using GeoPipeline.Contracts.Sites;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;

namespace GeoPipeline.Reporting.Sites;

/// <summary>A site's profile as the analyses used it, with its defaults filled in.</summary>
internal static class ProfileView
{
    public static Html Of(SiteEntry site, SoilProfile profile, double vs30MS)
    {
        var topsM = new double[profile.Layers.Count + 1];
        foreach (var (i, layer) in profile.Layers.Index())
            topsM[i + 1] = topsM[i] + layer.ThicknessM;
        var origin = site.Profile?.From is { } from ? $", from {from}" : "";
        var water = profile.WaterDepthM is { } depthM ? $"The water table is at {depthM:0.##} m." : "The ground is taken as dry.";
        return Figure.Of($"The velocity profile of {site.Id}{origin}. {water}", Plot(profile, topsM, vs30MS))
            .Add(Layers(site, profile, topsM));
    }

    private static Chart Plot(SoilProfile profile, double[] topsM, double vs30MS)
    {
        var bottomM = Math.Max(1.1 * profile.DepthM, 32);
        double[] vsMS = [.. profile.Layers.Select(layer => layer.VsMS), profile.HalfSpace.VsMS];
        double[] depthsM = [.. topsM.Zip([.. topsM[1..], bottomM]).SelectMany(layer => new[] { layer.First, layer.Second })];
        var chart = new Chart(new Scale("Vs, m/s", 0, 1.1 * Math.Max(vsMS.Max(), vs30MS)), Scale.Depth(bottomM), width: 460, height: 280)
            .ShadeY(profile.IsOpen ? "Half-space, assumed" : "Half-space", profile.DepthM, bottomM, Palette.Tint(Palette.Grey))
            .Line("Vs", [.. vsMS.SelectMany(value => new[] { value, value })], depthsM, Pen.Main with { Width = 1.8 })
            .Line("Vs30", [vs30MS, vs30MS], [0, 30], Pen.Limit);
        return profile.WaterDepthM is { } waterM && waterM < bottomM ? chart.RuleY("Water table", waterM, Pen.Water) : chart;
    }

    private static Html Layers(SiteEntry site, SoilProfile profile, double[] topsM)
    {
        SoilLayer? LayerAt(int i) => profile.Layers.ElementAtOrDefault(i);
        return new Grid<int>(Enumerable.Range(0, topsM.Length)) { Caption = $"The layers of {site.Id}", MaxRows = 60 }
            .Text("Layer", i => LayerAt(i) is null ? "half-space" : $"{i + 1}")
            .Number("Top, m", i => topsM[i], 2)
            .Number("Thickness, m", i => LayerAt(i)?.ThicknessM, 2)
            .Number("Vs, m/s", i => LayerAt(i)?.VsMS ?? profile.HalfSpace.VsMS, 0)
            .Number("Unit weight, kN/m³", i => LayerAt(i)?.UnitWeightKnM3 ?? profile.HalfSpace.UnitWeightKnM3, 1)
            .Text("Curves",
                i => LayerAt(i) is { } layer ? Curves(layer, site.Profile?.Layers?[i].Curves) : Linear(profile.HalfSpace.DampingPct))
            .ToHtml();
    }

    private static string Curves(SoilLayer layer, string? name) => layer switch
    {
        { MeasuredCurves: not null } => $"{name} (own table)",
        { Curves: SoilCurves.Darendeli } => $"Darendeli, PI {layer.PlasticityIndexPct:0.#}, OCR {layer.Ocr:0.##}, "
            + (layer.MeanStressKpa is { } stressKpa ? $"σ′m {stressKpa:0.#} kPa" : $"K0 {layer.K0:0.##}"),
        { Curves: SoilCurves.VuceticDobry } => $"Vucetic and Dobry, PI {layer.PlasticityIndexPct:0.#}",
        { Curves: SoilCurves.SeedIdrissSand } => "Seed and Idriss, sand",
        _ => Linear(layer.DampingPct),
    };

    private static string Linear(double dampingPct) => $"linear, damping {dampingPct:0.##} %";
}
