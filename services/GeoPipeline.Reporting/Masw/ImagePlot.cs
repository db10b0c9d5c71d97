using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using OxyPlot;
using OxyPlot.Annotations;

namespace GeoPipeline.Reporting.Masw;

/// <summary>
/// The joint image with its limits and picks. All velocities are shown, so that a slower ridge than the picked one cannot hide.
/// </summary>
internal static class ImagePlot
{
    private const int PixelsAcross = 300, PixelsDown = 247, Shades = 32;

    /// <summary>White to blue, which keeps its order in a grey print. Squaring keeps the noise pale.</summary>
    private static readonly OxyColor[] Colours =
        [.. Enumerable.Range(0, Shades)
            .Select(shade => OxyColor.Interpolate(OxyColors.White, Palette.Blue, Math.Pow(shade / (Shades - 1.0), 2)))];

    public static Html Of(DispersionImage image, IReadOnlyList<TableRow> picks)
    {
        var (fromHz, toHz, aperture) = (image.FrequenciesHz[0], image.FrequenciesHz[^1], image.Aperture);
        var chart = new Chart(
            new Scale("Frequency, Hz", fromHz, toHz) { Log = true },
            new Scale("Phase velocity, m/s", ImageGrid.VelocityMS(0), ImageGrid.VelocityMS(ImageGrid.Velocities - 1)) { Log = true },
            width: 760, height: 380);
        chart.Model.Annotations.Add(new ImageAnnotation
        {
            ImageSource = new OxyImage(IndexedPng.Encode(Pixels(image), PixelsAcross, Colours)),
            X = new PlotLength(0.5, PlotLengthUnit.RelativeToPlotArea),
            Y = new PlotLength(0.5, PlotLengthUnit.RelativeToPlotArea),
            Width = new PlotLength(1, PlotLengthUnit.RelativeToPlotArea),
            Height = new PlotLength(1, PlotLengthUnit.RelativeToPlotArea),
            Layer = AnnotationLayer.BelowAxes,
        });
        foreach (var axis in chart.Model.Axes)
            axis.MajorGridlineStyle = LineStyle.None;
        foreach (var coherence in (double[])[0.5, 0.75, 1])
            chart.Legend.Add(new LegendEntry($"Coherence {coherence}", LegendShape.Area, new Pen(Colours[Shade(coherence)])));

        void Limit(string name, double wavelengthM, Pen pen) =>
            chart.Line($"{name} wavelength, {wavelengthM:0.#} m", [fromHz, toHz], [fromHz * wavelengthM, toHz * wavelengthM], pen);
        Limit("Longest", aperture.MaxWavelengthM, Pen.Limit);
        Limit("Shortest", aperture.MinWavelengthM, Pen.Limit with { Dash = LineStyle.DashDot });
        if (picks.Count > 0)
            chart.Points("Picks", picks.Column("frequency_hz"), picks.Column("velocity_m_s"), Pen.Main, size: 2);
        return Figure.Of(
            "The joint dispersion image. The picks should follow the slowest continuous ridge between the two limits. If a slower " +
            "one runs between them, a higher mode was picked and the profile is too stiff: limit the frequencies, or supply a curve.",
            chart);
    }

    private static byte Shade(double coherence) => (byte)Math.Clamp(Math.Round(coherence * (Shades - 1)), 0, Shades - 1);

    /// <summary>Rows from the top down, evenly spaced on both logarithmic axes. Each shows the nearest computed frequency.</summary>
    private static byte[] Pixels(DispersionImage image)
    {
        var (pixels, frequenciesHz) = (new byte[PixelsAcross * PixelsDown], image.FrequenciesHz);
        for (var x = 0; x < PixelsAcross; x++)
        {
            var frequencyHz = frequenciesHz[0] * Math.Pow(frequenciesHz[^1] / frequenciesHz[0], (x + 0.5) / PixelsAcross);
            var values = image.Row(frequenciesHz.Index().MinBy(row => Math.Abs(row.Item - frequencyHz)).Index);
            for (var y = 0; y < PixelsDown; y++)
                pixels[y * PixelsAcross + x] = Shade(values[(int)((1 - (y + 0.5) / PixelsDown) * values.Length)]);
        }
        return pixels;
    }
}
