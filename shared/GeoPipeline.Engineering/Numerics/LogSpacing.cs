namespace GeoPipeline.Engineering.Numerics;

internal static class LogSpacing
{
    /// <summary>Two or more values in a constant ratio, with both ends exactly as given.</summary>
    public static double[] Between(double first, double last, int count)
    {
        var values = MathNet.Numerics.Generate.LogSpaced(count, Math.Log10(first), Math.Log10(last));
        (values[0], values[^1]) = (first, last);
        return values;
    }
}
