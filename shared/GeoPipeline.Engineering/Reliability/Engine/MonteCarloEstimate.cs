namespace GeoPipeline.Engineering.Reliability;

/// <summary>The share of samples that failed, with Wilson's (1927) 95 % interval, which still holds when none or all did.</summary>
public sealed class MonteCarloEstimate
{
    private const double Z = 1.959964;

    internal MonteCarloEstimate(long failures, long samples) => (Failures, Samples) = (failures, samples);

    /// <summary>The number of samples that failed.</summary>
    public long Failures { get; }

    /// <summary>The number of samples drawn.</summary>
    public long Samples { get; }

    /// <summary>The probability of failure.</summary>
    public double Probability => (double)Failures / Samples;

    /// <summary>The lower end of the interval.</summary>
    public double Low => Failures == 0 ? 0 : Wilson(-Z);

    /// <summary>The upper end of the interval.</summary>
    public double High => Failures == Samples ? 1 : Wilson(Z);

    private double Wilson(double z)
    {
        double p = Probability, n = Samples;
        return (p + z * z / (2 * n) + z * Math.Sqrt(p * (1 - p) / n + z * z / (4 * n * n))) / (1 + z * z / n);
    }
}
