namespace GeoPipeline.Engineering.Masw;

/// <summary>A place in plan. A position along a line is its <paramref name="XM"/>.</summary>
/// <param name="XM">Metres east, or along the line.</param>
/// <param name="YM">Metres north, or across the line.</param>
public readonly record struct PlanPoint(double XM, double YM = 0)
{
    /// <summary>Places are the same "to 1 cm"; the margin keeps rounding from deciding.</summary>
    private const double SamePlaceM = 0.01 - 1e-6;

    internal double DistanceM(PlanPoint other) => double.Hypot(XM - other.XM, YM - other.YM);

    internal bool IsAt(PlanPoint other) => DistanceM(other) < SamePlaceM;

    internal static bool SamePlaces(IReadOnlyList<PlanPoint?> first, IReadOnlyList<PlanPoint?> second) =>
        first.Count == second.Count && first.Zip(second).All(pair => pair is ({ } a, { } b) ? a.IsAt(b) : pair.First == pair.Second);
}

/// <summary>What one geophone recorded.</summary>
/// <param name="Samples">Amplitudes, in any unit.</param>
/// <param name="Receiver">Null if the file does not say.</param>
/// <param name="DelayS">Time of the first sample after the blow; negative for a pre-trigger.</param>
public sealed record ShotTrace(ReadOnlyMemory<double> Samples, PlanPoint? Receiver, double DelayS = 0);

/// <summary>The traces of one blow, in channel order and all of one length.</summary>
/// <param name="Traces">One for each channel.</param>
/// <param name="SampleIntervalS">Null if the file does not say.</param>
/// <param name="Source">Null if the file does not say.</param>
public sealed record ShotRecord(IReadOnlyList<ShotTrace> Traces, double? SampleIntervalS, PlanPoint? Source);
