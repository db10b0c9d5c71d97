using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Formats.Masw;

/// <summary>What the readers of shot records and curves check alike.</summary>
internal static class RecordChecks
{
    public const int MaxChannels = 1000;
    public const long MaxSamples = 20_000_000;

    public static FileRejectedException BadFile(params FormattableString[] message) => new(MaswCodes.BadFile, $"{Finding.Join(message)}");

    public static void CheckSize(long channels, long samplesPerChannel)
    {
        if (channels > MaxChannels || channels * samplesPerChannel > MaxSamples)
        {
            throw BadFile(
                $"The record has {channels} channels of {samplesPerChannel} samples;",
                $"the limits are {MaxChannels} channels and {MaxSamples} samples in all. Export one shot to a file.");
        }
    }

    public static void CheckSameSampling(int trace, (long Samples, double? IntervalS) found, (long Samples, double? IntervalS) expected)
    {
        if (found != expected)
        {
            throw BadFile(
                $"Trace {trace} has {found.Samples} samples at {found.IntervalS ?? 0} s, but the record has {expected.Samples} at",
                $"{expected.IntervalS ?? 0} s. The traces of a record must agree: export it again.");
        }
    }
}
