namespace GeoPipeline.Engineering.Reliability;

/// <summary>Plain loops, because the sums of the vectorised libraries change with the processor.</summary>
internal static class Euclid
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));
}
