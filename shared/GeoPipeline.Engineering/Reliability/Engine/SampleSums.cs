namespace GeoPipeline.Engineering.Reliability;

/// <summary>The sum of some values and of their squares.</summary>
internal readonly record struct SampleSums(double Sum, double SumOfSquares)
{
    public static SampleSums operator +(SampleSums a, SampleSums b) => new(a.Sum + b.Sum, a.SumOfSquares + b.SumOfSquares);

    public SampleSums With(double value) => new(Sum + value, SumOfSquares + value * value);

    /// <summary>The standard error of the mean, over the mean.</summary>
    public double CovOfMean(long samples) => Math.Sqrt(Math.Max(0, samples * (SumOfSquares / Sum / Sum) - 1) / (samples - 1));
}
