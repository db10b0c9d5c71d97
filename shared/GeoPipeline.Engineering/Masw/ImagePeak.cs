namespace GeoPipeline.Engineering.Masw;

/// <summary>A local maximum along one frequency of an image.</summary>
internal readonly record struct ImagePeak(int Row, double FrequencyHz, double VelocityMS, double Height)
{
    /// <summary>κ = f/c = 1/λ, in cycles a metre.</summary>
    public double Kappa => FrequencyHz / VelocityMS;

    /// <summary>The peaks that the spread resolves and that stand clear of noise, each placed by a parabola; the highest first.</summary>
    public static List<ImagePeak> In(DispersionImage image, int row)
    {
        var peaks = new List<ImagePeak>();
        var values = image.Row(row);
        var (frequencyHz, leastHeight) = (image.FrequenciesHz[row], image.Aperture.NoiseLevel(1.8));
        for (var j = 1; j < values.Length - 1; j++)
        {
            double before = values[j - 1], height = values[j], after = values[j + 1];
            if (!(height > before && height >= after && height >= leastHeight))
                continue;
            var velocityMS = ImageGrid.VelocityMS(j + (before - after) / (2 * (before - 2 * height + after)));
            if (image.Aperture.Resolves(velocityMS / frequencyHz))
                peaks.Add(new ImagePeak(row, frequencyHz, velocityMS, height));
        }

        return [.. peaks.OrderByDescending(peak => peak.Height)];
    }
}
