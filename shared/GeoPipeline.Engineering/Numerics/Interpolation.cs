namespace GeoPipeline.Engineering.Numerics;

internal static class Interpolation
{
    /// <summary>Linear between the points and constant beyond the first and the last. <paramref name="xs"/> must rise.</summary>
    public static double Linear(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        if (double.IsNaN(x))
            return double.NaN;
        var found = xs.BinarySearch(x);
        if (found >= 0)
            return ys[found];
        var above = ~found;
        if (above == 0 || above == xs.Length)
            return above == 0 ? ys[0] : ys[^1];
        return ys[above - 1] + (ys[above] - ys[above - 1]) * (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
    }
}
