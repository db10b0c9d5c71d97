namespace GeoPipeline.Engineering.Masw;

/// <summary>Notices the times and channel numbers that a spreadsheet leaves in a matrix, where they pass for ground motion.</summary>
internal static class StrayLabels
{
    /// <summary>A shorter trace may rise throughout by chance.</summary>
    private const int LeastRisingSamples = 20;

    public static Finding? In(ShotRecord record, IReadOnlyList<int> skipChannels)
    {
        var remarks = new List<FormattableString>();
        var rising = record.Traces.Index().Where(trace => OnlyRises(trace.Item.Samples.Span)).Select(trace => trace.Index + 1).ToList();
        if (rising.Except(skipChannels).ToList() is [var channel, ..])
        {
            remarks.Add($"Channel {channel} only rises, like a column of times, but was taken for a geophone.");
            remarks.Add($"That puts the channels after it one place too far. Remove the column.");
        }
        if (StartsByCounting(record.Traces.Where((_, j) => !rising.Contains(j + 1))))
            remarks.Add($"The first samples count up, like a row of channel numbers, but were taken for ground motion. Remove the row.");
        return remarks.Count == 0 ? null : Finding.Warning(MaswCodes.StrayLabels, [.. remarks]);
    }

    private static bool OnlyRises(ReadOnlySpan<double> samples)
    {
        for (var i = 1; i < samples.Length; i++)
        {
            if (!(samples[i] > samples[i - 1]))
                return false;
        }
        return samples.Length >= LeastRisingSamples;
    }

    private static bool StartsByCounting(IEnumerable<ShotTrace> traces)
    {
        var first = traces.Select(trace => trace.Samples.IsEmpty ? double.NaN : trace.Samples.Span[0]).ToList();
        return first.Count >= ShotGather.MinChannels && first.Zip(first.Skip(1)).All(pair => pair.Second == pair.First + 1);
    }
}
