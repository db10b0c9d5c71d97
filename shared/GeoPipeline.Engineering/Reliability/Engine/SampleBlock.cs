namespace GeoPipeline.Engineering.Reliability;

/// <summary>
/// A run of consecutive samples: the unit that is handed to a worker. The blocks depend on the number of samples alone.
/// Sums run in the order of the samples within a block and then in the order of the blocks, so they never depend on who did what.
/// </summary>
internal readonly record struct SampleBlock(long First, int Count)
{
    public const int Size = 1_000_000;

    public static IEnumerable<SampleBlock> Split(long samples)
    {
        for (long first = 0; first < samples; first += Size)
            yield return new(first, (int)Math.Min(Size, samples - first));
    }
}
