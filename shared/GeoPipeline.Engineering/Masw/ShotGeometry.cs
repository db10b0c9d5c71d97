namespace GeoPipeline.Engineering.Masw;

/// <summary>What the user says about a record. Whatever is given here replaces the file's headers.</summary>
internal sealed record ShotGeometry
{
    public double? SourceM { get; init; }
    public double? ReceiverSpacingM { get; init; }
    public double? FirstReceiverM { get; init; }
    public IReadOnlyList<double>? ReceiversM { get; init; }
    public double? SampleRateHz { get; init; }

    /// <summary>Channel numbers, from 1.</summary>
    public IReadOnlyList<int> SkipChannels { get; init; } = [];

    /// <summary>The record with this geometry in it, or the reason why its geometry is still not known.</summary>
    public (ShotRecord? Placed, Finding? Problem) Place(ShotRecord record)
    {
        var channels = record.Traces.Count;
        if (ReceiversM is { } listed && listed.Count != channels)
            return Unknown($"receivers_m has {listed.Count} positions but the record has {channels} channels. Give one for each channel.");

        var along = ReceiversAlongLine(record);
        var acrossM = along is not null && SourceM is not null ? 0 : LineAcrossM(record);
        if (acrossM is null && (along is not null || SourceM is not null))
        {
            return Unknown("The headers hold map coordinates, which cannot be mixed with positions along the line. " +
                "Give both source_m and receiver_spacing_m (or receivers_m), or neither.");
        }

        var placed = new ShotRecord(
            along is null ? record.Traces : [.. record.Traces.Select((trace, j) => trace with { Receiver = new(along[j], acrossM ?? 0) })],
            1 / SampleRateHz ?? record.SampleIntervalS,
            SourceM is { } sourceM ? new PlanPoint(sourceM, acrossM ?? 0) : record.Source);
        var gaps = Gaps(placed).ToList();
        return gaps.Count == 0
            ? (placed, null)
            : Unknown($"The record has {string.Join("; ", gaps)}. The keys go in the line's masw entry.");
    }

    private static (ShotRecord?, Finding?) Unknown(string message) => (null, new Finding(Severity.Error, MaswCodes.NoGeometry, message));

    private IReadOnlyList<double>? ReceiversAlongLine(ShotRecord record)
    {
        if (ReceiversM is not null)
            return ReceiversM;
        if (ReceiverSpacingM is { } spacingM)
            return [.. record.Traces.Select((_, j) => (FirstReceiverM ?? 0) + j * spacingM)];
        if (FirstReceiverM is { } firstM && record.Traces.All(trace => trace.Receiver is not null))
            return [.. record.Traces.Select(trace => firstM + trace.Receiver!.Value.DistanceM(record.Traces[0].Receiver!.Value))];
        return null;
    }

    /// <summary>The y of a spread that the headers lay along x; null if it runs across the map, where x is no position along it.</summary>
    private static double? LineAcrossM(ShotRecord record)
    {
        var receivers = record.Traces.Select(trace => trace.Receiver).OfType<PlanPoint>().ToList();
        if (receivers.All(receiver => receiver.IsAt(receivers[0])))
            return record.Source?.YM ?? 0;
        var (lengthM, widthM) = (receivers.Max(r => r.XM) - receivers.Min(r => r.XM), receivers.Max(r => r.YM) - receivers.Min(r => r.YM));
        return widthM <= 0.05 * lengthM ? receivers.Average(receiver => receiver.YM) : null;
    }

    private IEnumerable<string> Gaps(ShotRecord record)
    {
        if (record.Source is null)
            yield return "no single source position: give source_m";
        if (record.SampleIntervalS is null)
            yield return "no sample rate: give sample_rate_hz";

        var wanted = record.Traces.Select((trace, j) => (Channel: j + 1, trace.Receiver)).Where(t => !SkipChannels.Contains(t.Channel))
            .ToList();
        if (wanted.Any(trace => trace.Receiver is null))
        {
            yield return "channels without a receiver position: give receiver_spacing_m (with first_receiver_m) or receivers_m";
            yield break;
        }

        var clashes = from a in wanted
                      from b in wanted
                      where a.Channel < b.Channel && a.Receiver!.Value.IsAt(b.Receiver!.Value)
                      select $"channels {a.Channel} and {b.Channel} in one place: " +
                          "give receiver_spacing_m (with first_receiver_m) or receivers_m";
        if (clashes.FirstOrDefault() is { } clash)
            yield return clash;
    }
}
