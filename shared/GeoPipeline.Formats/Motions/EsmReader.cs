namespace GeoPipeline.Formats.Motions;

/// <summary>The ASCII files of the Engineering Strong-Motion database and of ITACA: <c>KEY: value</c> lines, then a value a line.</summary>
internal static class EsmReader
{
    public const string Format = "esm";

    public static bool Recognises(IReadOnlyList<string> lines) =>
        lines is [var first, ..] && first.StartsWith("EVENT_NAME:", StringComparison.Ordinal);

    public static AccelerogramFile Read(MotionText text)
    {
        var header = text.Lines.TakeWhile(line => line.Contains(':') || string.IsNullOrWhiteSpace(line)).ToList();
        if (header.Count >= text.Lines.Count - 1)
            throw MotionFault.HeaderCut(text.Lines.Count);

        var (quantity, unit) = (Entry(header, "DATA_TYPE"), Entry(header, "UNITS"));
        if (!quantity.Value.Equals("ACCELERATION", StringComparison.OrdinalIgnoreCase))
            throw MotionFault.NotAcceleration(quantity.Line, quantity.Value);
        var gPerUnit = AccelerationUnits.GPerUnit(unit.Value) ?? throw MotionFault.UnknownUnit(unit.Line, unit.Value);

        var (points, step) = (Entry(header, "NDATA"), Entry(header, "SAMPLING_INTERVAL_S"));
        var count = MotionText.HeaderCount(points.Value, points.Line, "the number of values");
        var timeStepS = MotionText.HeaderNumber(step.Value, step.Line, "the time step");
        var record = FortranValues.Read(text, header.Count, count).ToRecord(count, timeStepS, gPerUnit);
        return new AccelerogramFile(Format, record, Find(header, "STREAM")?.Value is [.., 'Z' or 'z']);
    }

    private static (string Value, int Line) Entry(List<string> header, string key) => Find(header, key)
        ?? throw new FileRejectedException(key == "UNITS" ? MotionFault.UnitsUnknown : MotionFault.Bad,
            $"The header, which ends at line {header.Count}, has no '{key}:' line. Download the record again.");

    private static (string Value, int Line)? Find(List<string> header, string key) =>
        header.FindIndex(line => line.StartsWith(key + ":", StringComparison.Ordinal)) is >= 0 and var index
            ? (header[index][(key.Length + 1)..].Trim(), index + 1)
            : null;
}
