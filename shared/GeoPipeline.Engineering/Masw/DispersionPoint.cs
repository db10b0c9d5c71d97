namespace GeoPipeline.Engineering.Masw;

/// <summary>One point of a measured dispersion curve.</summary>
/// <param name="FrequencyHz">Frequency.</param>
/// <param name="VelocityMS">Phase velocity of the fundamental Rayleigh mode.</param>
/// <param name="StdMS">Standard deviation of the velocity.</param>
public sealed record DispersionPoint(double FrequencyHz, double VelocityMS, double StdMS)
{
    /// <summary>The height of the image at a picked point, from 0 to 1; null for a point that was given.</summary>
    public double? Coherence { get; init; }

    /// <summary>How many source positions showed a picked point; null for a point that was given.</summary>
    public int? Positions { get; init; }

    internal double WavelengthM => VelocityMS / FrequencyHz;
}

/// <summary>How far a model's curve lies from a measured one: the root mean square in standard deviations, and in per cent.</summary>
internal sealed record CurveMisfit(double InStd, double InPct)
{
    /// <summary>Leaves out points where the model has no mode; null if that is all of them.</summary>
    public static CurveMisfit? Of(IReadOnlyList<DispersionPoint> curve, IReadOnlyList<double?> modelMS)
    {
        var pairs = curve.Zip(modelMS).Where(pair => pair.Second is not null).Select(pair => (Point: pair.First, MS: pair.Second!.Value))
            .ToList();
        return pairs.Count == 0 ? null : new CurveMisfit(
            RootMeanSquare(pairs.Select(pair => (pair.MS - pair.Point.VelocityMS) / pair.Point.StdMS)),
            100 * RootMeanSquare(pairs.Select(pair => pair.MS / pair.Point.VelocityMS - 1)));
    }

    private static double RootMeanSquare(IEnumerable<double> values) => Math.Sqrt(values.Average(value => value * value));
}
