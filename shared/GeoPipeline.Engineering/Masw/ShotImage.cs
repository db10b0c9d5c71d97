namespace GeoPipeline.Engineering.Masw;

/// <summary>A record's image, and where its blow and geophones were.</summary>
internal sealed record ShotImage(PlanPoint Source, IReadOnlyList<PlanPoint?> Receivers, DispersionImage Image)
{
    public bool Repeats(ShotImage other) => Source.IsAt(other.Source) && PlanPoint.SamePlaces(Receivers, other.Receivers);
}

/// <summary>What there is to say about a record that could be placed. Offsets are those of the used channels.</summary>
internal sealed record ShotSummary(
    int Channels, int UsedChannels, int Samples, double SampleIntervalS, double DelayS, double SourceM,
    double? MinOffsetM, double? MaxOffsetM, bool IsForward, double? MinAmplitude, double? MaxAmplitude);

/// <summary>One record taken as far as it goes: no summary without geometry, and no image without enough channels.</summary>
internal sealed record ShotAnalysis(
    ShotSummary? Summary, IReadOnlyList<PlanPoint?> Receivers, ShotImage? Image, IReadOnlyList<Finding> Findings)
{
    public static ShotAnalysis Of(ShotRecord record, ShotGeometry geometry, ImageLimits limits, CancellationToken cancellation = default)
    {
        var (placed, problem) = geometry.Place(record);
        if (placed is null)
            return new ShotAnalysis(null, [], null, [problem!]);

        var gather = ShotGather.Of(placed, geometry.SkipChannels);
        var summary = Summarise(placed, gather);
        var receivers = placed.Traces.Select(trace => trace.Receiver).ToList();
        var findings = new List<Finding>();
        if (StrayLabels.In(placed, geometry.SkipChannels) is { } labels)
            findings.Add(labels);
        if (gather.DeadChannels.Count > 0)
        {
            findings.Add(Finding.Warning(MaswCodes.DeadChannels,
                $"Dead channels (constant or not finite) were left out: {string.Join(", ", gather.DeadChannels)}.",
                $"List them in skip_channels if that is known."));
        }

        if (gather.Traces.Count < ShotGather.MinChannels)
        {
            findings.Add(Finding.Error(MaswCodes.TooFewChannels,
                $"Only {gather.Traces.Count} of {summary.Channels} channels can be used, and an image needs {ShotGather.MinChannels}",
                $"live ones on one side of the source. Check source_m and skip_channels, or leave the record out."));
            return new ShotAnalysis(summary, receivers, null, findings);
        }

        var image = PhaseShift.Image(gather, limits, cancellation);
        return new ShotAnalysis(summary, receivers, new ShotImage(placed.Source!.Value, receivers, image), findings);
    }

    private static ShotSummary Summarise(ShotRecord placed, ShotGather gather)
    {
        var (least, greatest) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var trace in placed.Traces)
        {
            foreach (var sample in trace.Samples.Span)
            {
                if (double.IsFinite(sample))
                    (least, greatest) = (Math.Min(least, sample), Math.Max(greatest, sample));
            }
        }

        var source = placed.Source!.Value;
        var distancesM = placed.Traces.Select(trace => trace.Receiver?.DistanceM(source)).OfType<double>().DefaultIfEmpty().ToList();
        return new ShotSummary(
            placed.Traces.Count, gather.Traces.Count, placed.Traces[0].Samples.Length, gather.SampleIntervalS, placed.Traces[0].DelayS,
            source.XM, gather.Traces.Min(trace => (double?)trace.OffsetM), gather.Traces.Max(trace => (double?)trace.OffsetM),
            IsForward: distancesM[0] <= distancesM[^1] + 1e-9, least <= greatest ? least : null, least <= greatest ? greatest : null);
    }
}
