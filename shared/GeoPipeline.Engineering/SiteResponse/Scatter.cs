namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>
/// The statistics of one result over many runs, kept as sums so that batches can be joined without their runs.
/// The logarithms are joined by the rule of Chan, Golub and LeVeque (1979), which does not cancel.
/// </summary>
internal readonly record struct Scatter(int Count, double Sum, double Min, double Max, double MeanLn, double SquaresLn)
{
    public static Scatter Of(double value) => new(1, value, value, value, value > 0 ? Math.Log(value) : 0, 0);

    /// <summary>A result that does not apply counts for nothing.</summary>
    public static Scatter Of(double? value) => value is { } given ? Of(given) : default;

    public static Scatter Of(IEnumerable<double> values) => values.Aggregate(default(Scatter), (all, value) => all.And(Of(value)));

    public double? Mean() => Count > 0 ? Sum / Count : null;

    public double? Greatest() => Count > 0 ? Max : null;

    /// <summary>The median of a lognormal fit; null if a value was not above 0.</summary>
    public double? Median() => Count > 0 && Min > 0 ? Math.Clamp(Math.Exp(MeanLn), Min, Max) : null;

    public double? LnStd() => Count > 1 && Min > 0 ? Math.Sqrt(SquaresLn / (Count - 1)) : null;

    public double? P84() => LnStd() is { } lnStd ? Median() * Math.Exp(lnStd) : null;

    public Scatter And(Scatter other)
    {
        if (Count == 0 || other.Count == 0)
            return Count == 0 ? other : this;
        var (count, shift) = (Count + other.Count, other.MeanLn - MeanLn);
        return new(count, Sum + other.Sum, Math.Min(Min, other.Min), Math.Max(Max, other.Max),
            MeanLn + shift * other.Count / count, SquaresLn + other.SquaresLn + shift * shift * Count * other.Count / count);
    }
}
