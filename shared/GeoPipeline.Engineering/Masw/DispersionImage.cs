using MathNet.Numerics.Statistics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>Limits that the user puts on images and picks. A null wavelength leaves the spread's own.</summary>
internal sealed record ImageLimits(
    double MinFrequencyHz = 3, double MaxFrequencyHz = 100, double? MinWavelengthM = null, double? MaxWavelengthM = null);

/// <summary>What a spread can resolve: its channels N, its length L and the wavelengths that may be picked.</summary>
internal sealed record Aperture(int Channels, double LengthM, double MinWavelengthM, double MaxWavelengthM)
{
    /// <summary>Waves travel one way, so they alias at one gap, not two. Long waves are lost to resolution and to the near field.</summary>
    public static Aperture Of(IReadOnlyList<double> risingOffsetsM, ImageLimits limits)
    {
        var lengthM = risingOffsetsM[^1] - risingOffsetsM[0];
        var gapM = risingOffsetsM.Zip(risingOffsetsM.Skip(1), (near, far) => far - near).Median();
        var longestM = Math.Min(lengthM, risingOffsetsM.Average());
        return new Aperture(risingOffsetsM.Count, lengthM, limits.MinWavelengthM ?? gapM, limits.MaxWavelengthM ?? longestM);
    }

    public static Aperture Joint(IReadOnlyList<Aperture> all) =>
        new(all.Min(a => a.Channels), all.Max(a => a.LengthM), all.Min(a => a.MinWavelengthM), all.Max(a => a.MaxWavelengthM));

    public bool Resolves(double wavelengthM) => wavelengthM >= MinWavelengthM && wavelengthM <= MaxWavelengthM;

    /// <summary>The coherence of noise falls as 1/√N, so heights are judged in multiples of that.</summary>
    public double NoiseLevel(double multiple) => multiple / Math.Sqrt(Channels);
}

/// <summary>Coherence from 0 to 1: a row for each frequency, a column for each velocity of <see cref="ImageGrid"/>.</summary>
internal sealed record DispersionImage(double[] FrequenciesHz, float[] Coherence, Aperture Aperture)
{
    public ReadOnlySpan<float> Row(int row) => Coherence.AsSpan(row * ImageGrid.Velocities, ImageGrid.Velocities);

    /// <summary>The mean at each frequency, over the images that reach it: a coarsely sampled record stops early.</summary>
    public static DispersionImage Mean(IReadOnlyList<DispersionImage> images, Aperture aperture)
    {
        var longest = images.MaxBy(image => image.FrequenciesHz.Length)!;
        var mean = new float[longest.Coherence.Length];
        var sum = new double[ImageGrid.Velocities];
        for (var row = 0; row < longest.FrequenciesHz.Length; row++)
        {
            Array.Clear(sum);
            var reaching = images.Where(image => row < image.FrequenciesHz.Length).ToList();
            foreach (var image in reaching)
            {
                var values = image.Row(row);
                for (var j = 0; j < sum.Length; j++)
                    sum[j] += values[j];
            }

            for (var j = 0; j < sum.Length; j++)
                mean[row * ImageGrid.Velocities + j] = (float)(sum[j] / reaching.Count);
        }

        return new DispersionImage(longest.FrequenciesHz, mean, aperture);
    }
}

/// <summary>The frequencies and velocities at which every image is computed.</summary>
internal static class ImageGrid
{
    public const int Velocities = 741;
    private const double FirstVelocityMS = 50, VelocityRatio = 1.005;

    private static readonly double[] AllFrequenciesHz =
        [.. Steps(3, 10, 0.25), .. Steps(10, 20, 0.5), .. Steps(20, 40, 1), .. Steps(40, 100, 2), 100];

    public static double VelocityMS(double column) => FirstVelocityMS * Math.Pow(VelocityRatio, column);

    public static double Column(double velocityMS) => Math.Log(velocityMS / FirstVelocityMS, VelocityRatio);

    public static double[] FrequenciesHz(ImageLimits limits) =>
        Array.FindAll(AllFrequenciesHz, frequency => frequency >= limits.MinFrequencyHz && frequency <= limits.MaxFrequencyHz);

    /// <summary>None above 0.4/Δt, clear of the recorder's alias filter.</summary>
    public static double[] FrequenciesHz(ImageLimits limits, double sampleIntervalS) =>
        Array.FindAll(FrequenciesHz(limits), frequency => frequency * sampleIntervalS <= 0.4 + 1e-12);

    private static IEnumerable<double> Steps(double from, double below, double step) =>
        Enumerable.Range(0, (int)((below - from) / step)).Select(i => from + i * step);
}
