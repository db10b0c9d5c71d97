namespace GeoPipeline.Contracts.Reliability;

internal static class Sequence
{
    /// <summary>The first two neighbours that do not strictly rise, or strictly fall.</summary>
    public static (double Before, double After)? FirstOutOfOrder(IReadOnlyList<double> values, bool rising)
    {
        for (var i = 1; i < values.Count; i++)
        {
            if (rising ? values[i] <= values[i - 1] : values[i] >= values[i - 1])
                return (values[i - 1], values[i]);
        }
        return null;
    }
}
