using GeoPipeline.Engineering.Masw;
using static GeoPipeline.Formats.Masw.RecordChecks;

namespace GeoPipeline.Formats.Masw;

/// <summary>Where the traces of a SEG-Y or SU file lie. It exists only if whole traces fill the file.</summary>
internal sealed record TraceLayout(
    bool BigEndian, int Start, int Traces, int Samples, SampleEncoding Encoding, int IntervalMicroseconds, double MetresPerUnit);

/// <summary>
/// SEG-Y, and SU, which is its traces alone. Neither has a signature. Offsets here count from 0, the standard's byte numbers from 1.
/// </summary>
internal static class SegyReader
{
    private const int FileHeaderBytes = 3600, TextBlockBytes = 3200, TraceHeaderBytes = 240;
    private const int FileInterval = 3216, FileSamples = 3220, FileFormat = 3224, FileUnits = 3254, FileTextBlocks = 3504;
    private const int Scalar = 70, SourceXY = 72, ReceiverXY = 80, CoordinateUnits = 88;
    private const int Delay = 108, TraceSamples = 114, TraceInterval = 116;

    public static TraceLayout? FindSegy(ReadOnlySpan<byte> content) => Segy(content, bigEndian: true) ?? Segy(content, bigEndian: false);

    public static TraceLayout? FindSu(ReadOnlySpan<byte> content) => (Su(content, bigEndian: false), Su(content, bigEndian: true)) switch
    {
        // A count such as 1028 = 0x0404 reads the same both ways; floats read the wrong way have wild exponents.
        ({ } little, { } big) => OrdinarySamples(content, big) > OrdinarySamples(content, little) ? big : little,
        var (little, big) => little ?? big,
    };

    public static ShotRecord Read(ReadOnlySpan<byte> content, TraceLayout layout)
    {
        CheckSize(layout.Traces, layout.Samples);
        var file = new BinaryView(content, layout.BigEndian);
        var (intervalS, source) = (IntervalS(file, layout.Start, layout), Place(file, layout.Start, SourceXY, layout));
        var traces = new List<ShotTrace>();
        for (var i = 0; i < layout.Traces; i++)
        {
            var header = layout.Start + i * (int)TraceBytes(layout.Encoding, layout.Samples);
            var samples = file.UInt16(header + TraceSamples) is > 0 and var own ? own : layout.Samples;
            CheckSameSampling(i + 1, (samples, IntervalS(file, header, layout)), (layout.Samples, intervalS));
            if (Place(file, header, SourceXY, layout) is { } other && source?.IsAt(other) == false)
                throw BadFile(
                    $"Trace {i + 1} has another source position than trace 1, so the file holds several shots. Export one shot to a file.");

            var data = file.Samples(header + TraceHeaderBytes, layout.Samples, layout.Encoding);
            traces.Add(new ShotTrace(data, Place(file, header, ReceiverXY, layout), file.Int16(header + Delay) / 1000.0));
        }

        CheckOneBlow(traces);
        return new ShotRecord(traces, intervalS, source);
    }

    /// <summary>
    /// Repeated blows at one source show as a spread that starts over. Receivers all in one place are only missing geometry.
    /// </summary>
    private static void CheckOneBlow(List<ShotTrace> traces)
    {
        var period = traces.FindIndex(1, trace => trace.Receiver == traces[0].Receiver);
        if (period > 1 && traces.Count % period == 0
            && traces.Skip(period).Zip(traces).All(pair => pair.First.Receiver == pair.Second.Receiver))
            throw BadFile($"The receivers repeat after {period} traces, so the file holds several shots. Export one shot to a file.");
    }

    private static TraceLayout? Segy(ReadOnlySpan<byte> content, bool bigEndian)
    {
        var file = new BinaryView(content, bigEndian);
        if (!file.Holds(0, FileHeaderBytes) || SegyEncoding(file.UInt16(FileFormat)) is not { } encoding)
            return null;
        var start = FileHeaderBytes + TextBlockBytes * file.UInt16(FileTextBlocks);
        if (!file.Holds(start, TraceHeaderBytes))
            return null;

        var samples = file.UInt16(FileSamples) is > 0 and var stated ? stated : file.UInt16(start + TraceSamples);
        var (traces, rest) = Math.DivRem(content.Length - start, TraceBytes(encoding, samples));
        var metresPerUnit = file.UInt16(FileUnits) == 2 ? 0.3048 : 1;
        return samples > 0 && rest == 0
            ? new TraceLayout(bigEndian, start, (int)traces, samples, encoding, file.UInt16(FileInterval), metresPerUnit)
            : null;
    }

    private static TraceLayout? Su(ReadOnlySpan<byte> content, bool bigEndian)
    {
        var file = new BinaryView(content, bigEndian);
        if (!file.Holds(0, TraceHeaderBytes) || file.UInt16(TraceSamples) is not (> 0 and var samples))
            return null;
        var traceBytes = (int)TraceBytes(SampleEncoding.Float32, samples);
        var (traces, rest) = Math.DivRem(content.Length, traceBytes);
        if (traces < 2 || rest != 0)
            return null;

        for (var header = traceBytes; header < content.Length; header += traceBytes)
        {
            if (file.UInt32(header + TraceSamples) != file.UInt32(TraceSamples))
                return null;
        }

        return new TraceLayout(bigEndian, 0, traces, samples, SampleEncoding.Float32, 0, 1);
    }

    private static int OrdinarySamples(ReadOnlySpan<byte> content, TraceLayout layout) => new BinaryView(content, layout.BigEndian)
        .Samples(content.Length - 4 * layout.Samples, layout.Samples, layout.Encoding)
        .Count(sample => Math.Abs(sample) is > 1e-15 and < 1e10);

    private static SampleEncoding? SegyEncoding(int code) => code switch
    {
        1 => SampleEncoding.IbmFloat,
        2 => SampleEncoding.Int32,
        3 => SampleEncoding.Int16,
        5 => SampleEncoding.Float32,
        _ => null,
    };

    private static long TraceBytes(SampleEncoding encoding, int samples) => TraceHeaderBytes + BinaryView.SizeOf(encoding, samples);

    private static double? IntervalS(BinaryView file, int header, TraceLayout layout)
    {
        var microseconds = file.UInt16(header + TraceInterval) is > 0 and var own ? own : layout.IntervalMicroseconds;
        return microseconds > 0 ? microseconds / 1e6 : null;
    }

    /// <summary>Null for coordinate units 2 to 4, which are angles and no lengths.</summary>
    private static PlanPoint? Place(BinaryView file, int header, int field, TraceLayout layout)
    {
        if (file.Int16(header + CoordinateUnits) is >= 2 and <= 4)
            return null;
        double scalar = file.Int16(header + Scalar);
        double Metres(double stored) => layout.MetresPerUnit * (scalar > 0 ? stored * scalar : scalar < 0 ? stored / -scalar : stored);
        return new PlanPoint(Metres(file.Int32(header + field)), Metres(file.Int32(header + field + 4)));
    }
}
