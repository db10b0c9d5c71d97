namespace GeoPipeline.Engineering.Masw;

/// <summary>A usable channel: its samples from the blow on, the first of them at <paramref name="StartS"/>.</summary>
internal sealed record GatherTrace(double OffsetM, double StartS, ReadOnlyMemory<double> Samples);

/// <summary>The channels of a record that can go into an image, by rising offset, and the numbers of the dead ones.</summary>
internal sealed record ShotGather(IReadOnlyList<GatherTrace> Traces, double SampleIntervalS, IReadOnlyList<int> DeadChannels)
{
    public const int MinChannels = 6;

    /// <summary>Takes a record that <see cref="ShotGeometry.Place"/> has accepted.</summary>
    public static ShotGather Of(ShotRecord placed, IReadOnlyList<int> skipChannels)
    {
        var (source, intervalS) = (placed.Source!.Value, placed.SampleIntervalS!.Value);
        var (traces, dead) = (new List<GatherTrace>(), new List<int>());
        var isOnUsedSide = UsedSide(placed, skipChannels);
        foreach (var (j, trace) in placed.Traces.Index())
        {
            if (skipChannels.Contains(j + 1))
                continue;
            var receiver = trace.Receiver!.Value;
            var first = (int)Math.Clamp(Math.Ceiling(-trace.DelayS / intervalS - 1e-6), 0, trace.Samples.Length);
            var samples = trace.Samples[first..];
            if (IsConstant(samples.Span) || !IsFinite(trace.Samples.Span))
                dead.Add(j + 1);
            else if (!receiver.IsAt(source) && isOnUsedSide(receiver))
                traces.Add(new GatherTrace(receiver.DistanceM(source), trace.DelayS + first * intervalS, samples));
        }

        return new ShotGather([.. traces.OrderBy(trace => trace.OffsetM)], intervalS, dead);
    }

    /// <summary>
    /// Waves leave a shot inside the spread both ways. The side with more receivers is used; on a tie, the later channels.
    /// </summary>
    private static Func<PlanPoint, bool> UsedSide(ShotRecord placed, IReadOnlyList<int> skipChannels)
    {
        var wanted = placed.Traces.Where((_, j) => !skipChannels.Contains(j + 1)).Select(trace => trace.Receiver!.Value).ToList();
        if (wanted.Count < 2)
            return _ => true;

        var (source, first, last) = (placed.Source!.Value, wanted[0], wanted[^1]);
        int Side(PlanPoint p) => (p.XM - source.XM) * (last.XM - first.XM) + (p.YM - source.YM) * (last.YM - first.YM) >= 0 ? 1 : -1;
        var balance = placed.Traces.Select(trace => trace.Receiver).OfType<PlanPoint>().Where(p => !p.IsAt(source)).Sum(Side);
        return receiver => Side(receiver) == (balance >= 0 ? 1 : -1);
    }

    private static bool IsConstant(ReadOnlySpan<double> samples) => samples.IsEmpty || !samples.ContainsAnyExcept(samples[0]);

    private static bool IsFinite(ReadOnlySpan<double> samples) => System.Numerics.Tensors.TensorPrimitives.IsFiniteAll(samples);
}
