using MathNet.Numerics.Statistics;
using Ridge = System.Collections.Generic.List<GeoPipeline.Engineering.Masw.ImagePeak>;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// Follows the fundamental mode through an image. A ridge is a run of peaks by rising frequency, and κ may stray from the course
/// expected of it by τ = 0.2/L. These rules are this project's own.
/// </summary>
internal static class Ridges
{
    private const int MinPoints = 5;

    /// <summary>The peaks taken for the fundamental mode, and whether a stronger ridge was set aside as a higher mode.</summary>
    public static (IReadOnlyList<ImagePeak> Chain, bool Ambiguous) Fundamental(DispersionImage image)
    {
        var tau = 0.2 / image.Aperture.LengthM;
        var ridges = Trace(image, tau)
            .Where(ridge => ridge.Count >= MinPoints && Weight(ridge) / ridge.Count >= image.Aperture.NoiseLevel(2.5) && !IsAirWave(ridge))
            .OrderByDescending(Weight)
            .ToList();
        var kept = ridges.FindAll(ridge => !ridges.Any(other => other != ridge && IsHigherMode(ridge, other, tau)));
        var ambiguous = ridges.Count > 0 && !kept.Contains(ridges[0]);
        return (kept.Count == 0 ? [] : TrimWeakStart(Chain(kept, tau)), ambiguous);
    }

    private static double Weight(Ridge ridge) => ridge.Sum(peak => peak.Height);

    private static List<Ridge> Trace(DispersionImage image, double tau)
    {
        var ridges = new List<Ridge>();
        for (var row = 0; row < image.FrequenciesHz.Length; row++)
        {
            foreach (var candidate in Candidates(image, row))
            {
                // MaxBy keeps the first of equals, which is the oldest.
                if (ridges.Where(ridge => Extends(ridge[^1], candidate, tau)).MaxBy(ridge => ridge.Count) is { } longest)
                    longest.Add(candidate);
                else
                    ridges.Add([candidate]);
            }
        }

        return ridges;
    }

    /// <summary>Peaks of at least 0.6 of the strongest response that is not aliased.</summary>
    private static List<ImagePeak> Candidates(DispersionImage image, int row)
    {
        var values = image.Row(row);
        var aliasedBelow = ImageGrid.Column(image.FrequenciesHz[row] * image.Aperture.MinWavelengthM);
        var strongest = 0f;
        foreach (var value in values[(int)Math.Clamp(Math.Ceiling(aliasedBelow - 1e-9), 0, values.Length)..])
            strongest = Math.Max(strongest, value);
        return ImagePeak.In(image, row).FindAll(peak => peak.Height >= 0.6 * strongest);
    }

    private static bool Extends(ImagePeak last, ImagePeak next, double tau) =>
        next.Row - last.Row is 1 or 2 && Follows(last, next, leastPower: 1, greatestPower: 3, tau);

    private static bool Joins(ImagePeak lower, ImagePeak higher, double tau) =>
        higher.FrequencyHz / lower.FrequencyHz <= 2.5 && Follows(lower, higher, leastPower: 0.9, greatestPower: 2, tau);

    /// <summary>Whether κ grows between two powers of the frequency. Power 1 is a constant velocity; more is normal dispersion.</summary>
    private static bool Follows(ImagePeak lower, ImagePeak higher, double leastPower, double greatestPower, double tau)
    {
        var ratio = higher.FrequencyHz / lower.FrequencyHz;
        return higher.Kappa >= lower.Kappa * Math.Pow(ratio, leastPower) - tau
            && higher.Kappa <= lower.Kappa * Math.Pow(ratio, greatestPower) + tau;
    }

    private static bool IsAirWave(Ridge ridge) =>
        ridge[0].FrequencyHz >= 20 && 5 * ridge.Count(peak => peak.VelocityMS is >= 325 and <= 355) >= 4 * ridge.Count;

    /// <summary>A ridge that starts clearly faster than a substantial one has already become is a higher mode.</summary>
    private static bool IsHigherMode(Ridge ridge, Ridge other, double tau)
    {
        var startHz = ridge[0].FrequencyHz;
        double KappaAtStart(IEnumerable<ImagePeak> peaks) => peaks.Select(p => p.Kappa * Math.Pow(startHz / p.FrequencyHz, 0.9)).Median();

        var earlier = other.FindAll(peak => peak.FrequencyHz <= startHz);
        return earlier.Count > 0 && Weight(other) >= Weight(ridge) / 4
            && KappaAtStart(ridge.Take(3)) < KappaAtStart(earlier.TakeLast(5)) - 2 * tau;
    }

    private static Ridge Chain(List<Ridge> heaviestFirst, double tau)
    {
        var chain = new Ridge(heaviestFirst[0]);
        foreach (var ridge in heaviestFirst.Skip(1))
        {
            var above = ridge.FindAll(peak => peak.Row > chain[^1].Row);
            if (above.Count >= MinPoints && chain.TakeLast(3).Any(top => Joins(top, above[0], tau)))
                chain.AddRange(above);
            var below = ridge.FindAll(peak => peak.Row < chain[0].Row);
            if (below.Count >= MinPoints && chain.Take(3).Any(bottom => Joins(below[^1], bottom, tau)))
                chain.InsertRange(0, below);
        }

        return chain;
    }

    /// <summary>One noisy long wavelength can move Vs30 by 15 %.</summary>
    private static Ridge TrimWeakStart(Ridge chain)
    {
        var leastHeight = 0.7 * chain.Select(peak => peak.Height).Median();
        while (chain.Take(3).Any(peak => peak.Height < leastHeight))
            chain.RemoveAt(0);
        return chain;
    }
}
