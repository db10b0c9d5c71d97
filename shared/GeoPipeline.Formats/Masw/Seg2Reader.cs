using System.Text;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Text;
using static GeoPipeline.Formats.Masw.RecordChecks;

namespace GeoPipeline.Formats.Masw;

/// <summary>
/// SEG-2 (Pullan 1990), as engineering seismographs write it. Every descriptor is checked before any sample is allocated.
/// </summary>
internal static class Seg2Reader
{
    private const int FixedBytes = 32;
    private const ushort TraceId = 0x4422;
    private const string CopyAgain = "Copy the file from the seismograph again.";

    /// <summary>The identifier spells <c>U:</c>, as a line of text might; the revision's high byte after it is no letter.</summary>
    public static bool HasSignature(ReadOnlySpan<byte> content) =>
        content is [0x55, 0x3A, _, 0, ..] or [0x3A, 0x55, 0, ..] or [0x55, 0x3A] or [0x3A, 0x55];

    public static ShotRecord Read(ReadOnlySpan<byte> content)
    {
        var file = new BinaryView(content, bigEndian: content[0] == 0x3A);
        var pointers = TracePointers(file);
        var descriptors = new List<TraceDescriptor>();
        foreach (var pointer in pointers)
            descriptors.Add(Describe(file, pointer, descriptors.Count + 1));
        CheckApart(descriptors);
        for (var i = 0; i < descriptors.Count; i++)
        {
            var trace = descriptors[i] with { Strings = Strings(file, descriptors[i].Start + FixedBytes, descriptors[i].DataStart) };
            descriptors[i] = trace;
            CheckSameSampling(trace.Trace, (trace.Samples, trace.IntervalS()), (descriptors[0].Samples, descriptors[0].IntervalS()));
        }

        var metres = MetresPerUnit(Strings(file, FixedBytes + file.UInt16(4), (int)pointers.Min()));
        var traces = new List<ShotTrace>();
        foreach (var trace in descriptors)
        {
            var samples = file.Samples(trace.DataStart, (int)trace.Samples, trace.Encoding, trace.Number("DESCALING_FACTOR") ?? 1);
            traces.Add(new ShotTrace(samples, trace.Place("RECEIVER_LOCATION", metres), trace.Number("DELAY") ?? 0));
        }

        var sources = descriptors.Select(trace => trace.Place("SOURCE_LOCATION", metres)).OfType<PlanPoint>().ToList();
        return new ShotRecord(traces, descriptors[0].IntervalS(), sources.Count > 0 && sources.All(sources[0].IsAt) ? sources[0] : null);
    }

    private static long[] TracePointers(BinaryView file)
    {
        if (!file.Holds(0, FixedBytes) || !file.Holds(FixedBytes, file.UInt16(4)))
            throw BadFile($"The SEG-2 file is cut short: it ends inside its header, after {file.Bytes.Length} bytes. {CopyAgain}");
        int blockBytes = file.UInt16(4), traces = file.UInt16(6);
        if (traces == 0 || 4 * traces > blockBytes)
            throw BadFile($"The SEG-2 header counts {traces} traces and has room for {blockBytes / 4} pointers. {CopyAgain}");

        var pointers = new long[traces];
        for (var i = 0; i < traces; i++)
        {
            pointers[i] = file.UInt32(FixedBytes + 4 * i);
            if (pointers[i] < FixedBytes + blockBytes || !file.Holds(pointers[i], FixedBytes))
            {
                throw BadFile(
                    $"Trace {i + 1} should start at byte {pointers[i]}, outside the data of a file of {file.Bytes.Length} bytes:",
                    $"it is cut short or the pointer is damaged. {CopyAgain}");
            }
        }

        CheckSize(traces, file.UInt32((int)pointers[0] + 8));
        return pointers;
    }

    private static TraceDescriptor Describe(BinaryView file, long pointer, int trace)
    {
        var start = (int)pointer;
        var (descriptorBytes, declaredBytes, samples) = (file.UInt16(start + 2), file.UInt32(start + 4), file.UInt32(start + 8));
        if (file.UInt16(start) != TraceId || descriptorBytes < FixedBytes)
            throw BadFile($"The pointer of trace {trace} leads to byte {start}, where no trace descriptor begins. {CopyAgain}");

        var encoding = file.Bytes[start + 12] switch
        {
            1 => SampleEncoding.Int16,
            2 => SampleEncoding.Int32,
            3 => SampleEncoding.Packed20Bit,
            4 => SampleEncoding.Float32,
            5 => SampleEncoding.Float64,
            var code => throw BadFile($"Trace {trace} has the format code {code}; SEG-2 knows 1 to 5. {CopyAgain}"),
        };
        var dataBytes = BinaryView.SizeOf(encoding, samples);
        if (!file.Holds(pointer + descriptorBytes, Math.Max(dataBytes, declaredBytes)))
            throw BadFile(
                $"The file is cut short: trace {trace}, of {samples} samples, runs past its end at byte {file.Bytes.Length}. {CopyAgain}");
        if (samples == 0 || (declaredBytes > 0 && declaredBytes < dataBytes))
            throw BadFile($"Trace {trace} declares {samples} samples in {declaredBytes} bytes. {CopyAgain}");

        var dataStart = start + descriptorBytes;
        return new TraceDescriptor(trace, start, dataStart, dataStart + dataBytes, samples, encoding, Strings: []);
    }

    /// <summary>Traces that may not overlap cannot ask for more memory than the file's size warrants.</summary>
    private static void CheckApart(List<TraceDescriptor> descriptors)
    {
        var inFileOrder = descriptors.OrderBy(trace => trace.Start).ToList();
        foreach (var (earlier, later) in inFileOrder.Zip(inFileOrder.Skip(1)))
        {
            if (earlier.End > later.Start)
                throw BadFile(
                    $"Traces {earlier.Trace} and {later.Trace} overlap in the file, so a pointer or a count is damaged. {CopyAgain}");
        }
    }

    private static Dictionary<string, string> Strings(BinaryView file, int start, int end)
    {
        var strings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var terminator = (char)file.Bytes[9];
        while (start + 2 <= end && file.UInt16(start) is >= 2 and var length && start + length <= end)
        {
            var text = Encoding.Latin1.GetString(file.Bytes.Slice(start + 2, length - 2)).Split('\0')[0].TrimEnd(terminator);
            var words = text.Split((char[]?)null, 2, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            if (words is [var keyword, var value])
                strings.TryAdd(keyword, value);
            start += length;
        }

        return strings;
    }

    private static double MetresPerUnit(Dictionary<string, string> strings) => strings.GetValueOrDefault("UNITS")?.ToUpperInvariant() switch
    {
        "FEET" => 0.3048,
        "INCHES" => 0.0254,
        "CENTIMETERS" => 0.01,
        _ => 1,
    };

    private sealed record TraceDescriptor(
        int Trace, int Start, int DataStart, long End, long Samples, SampleEncoding Encoding, Dictionary<string, string> Strings)
    {
        public double? IntervalS() => Number("SAMPLE_INTERVAL") switch
        {
            <= 0 and var interval =>
                throw BadFile($"Trace {Trace} has a SAMPLE_INTERVAL of {interval} s; it must be positive. {CopyAgain}"),
            var interval => interval,
        };

        public double? Number(string keyword)
        {
            if (!Strings.TryGetValue(keyword, out var text))
                return null;
            return NumberText.TryParseEither(text, out var value, out _)
                ? value
                : throw BadFile($"Trace {Trace} has '{text}' for {keyword}, where a number is expected. {CopyAgain}");
        }

        /// <summary>Null for what is not one to three numbers: the user can still supply the geometry.</summary>
        public PlanPoint? Place(string keyword, double metresPerUnit)
        {
            var words = Strings.GetValueOrDefault(keyword, "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            double?[] numbers =
                [.. words.Select(word => NumberText.TryParse(word, out var value) && Math.Abs(value) < 1e10 ? value : (double?)null)];
            return numbers.Length is >= 1 and <= 3 && !numbers.Contains(null)
                ? new PlanPoint(numbers[0]!.Value * metresPerUnit, (numbers.ElementAtOrDefault(1) ?? 0) * metresPerUnit)
                : null;
        }
    }
}
