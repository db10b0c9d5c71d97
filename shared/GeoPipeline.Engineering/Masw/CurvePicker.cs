using MathNet.Numerics.Statistics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>The automatic picks of a line, by rising frequency, whether or not they are enough for a curve.</summary>
internal sealed record Picks(IReadOnlyList<DispersionPoint> Points, bool Ambiguous, int Records, int Positions, DispersionImage JointImage)
{
    public const int MinPoints = 10;
    public const double MinFrequencyRatio = 1.5;

    public bool MakeCurve() => Points.Count >= MinPoints && Points[^1].FrequencyHz >= MinFrequencyRatio * Points[0].FrequencyHz;
}

/// <summary>The joint image says where the mode lies; the source positions, each on its own, give the velocity and its scatter.</summary>
internal static class CurvePicker
{
    public static Picks Pick(IReadOnlyList<ShotImage> shots)
    {
        // Images are averaged, not traces: the trigger time varies between blows.
        var positions = Repeats(shots).ConvertAll(blows => DispersionImage.Mean([.. blows.Select(b => b.Image)], blows[0].Image.Aperture));
        var joint = DispersionImage.Mean(positions, Aperture.Joint([.. positions.Select(position => position.Aperture)]));
        var (chain, ambiguous) = Ridges.Fundamental(joint);
        var points = chain.Select(peak => PickAt(peak, positions, joint.Aperture.LengthM)).OfType<DispersionPoint>();
        return new Picks([.. points], ambiguous, shots.Count, positions.Count, joint);
    }

    private static List<List<ShotImage>> Repeats(IReadOnlyList<ShotImage> shots)
    {
        var positions = new List<List<ShotImage>>();
        foreach (var shot in shots)
        {
            if (positions.Find(blows => blows[0].Repeats(shot)) is { } known)
                known.Add(shot);
            else
                positions.Add([shot]);
        }

        return positions;
    }

    private static DispersionPoint? PickAt(ImagePeak guide, List<DispersionImage> positions, double lengthM)
    {
        var offersMS = positions.Where(position => guide.Row < position.FrequenciesHz.Length).SelectMany(p => Offer(p, guide)).ToList();
        if (offersMS.Count == 0)
            return null;

        var velocityMS = offersMS.Median();
        var scatterMS = offersMS.Count > 1 ? offersMS.StandardDeviation() : 0;
        var floorMS = velocityMS * Math.Max(0.02, 0.1 * (velocityMS / guide.FrequencyHz) / lengthM);
        return new DispersionPoint(guide.FrequencyHz, velocityMS, Math.Max(scatterMS, floorMS))
        {
            Coherence = guide.Height,
            Positions = offersMS.Count,
        };
    }

    /// <summary>The velocity of the position's highest peak near the guide, if it has one.</summary>
    private static IEnumerable<double> Offer(DispersionImage position, ImagePeak guide)
    {
        var reach = Math.Min(0.5 / position.Aperture.LengthM, 0.15 * guide.Kappa);
        return ImagePeak.In(position, guide.Row).Where(peak => Math.Abs(peak.Kappa - guide.Kappa) <= reach).Take(1)
            .Select(p => p.VelocityMS);
    }
}
