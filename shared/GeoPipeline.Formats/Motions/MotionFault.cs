namespace GeoPipeline.Formats.Motions;

/// <summary>The refusals that several readers of records share.</summary>
internal static class MotionFault
{
    public const string Truncated = "motion_truncated";
    public const string Bad = "motion_bad_value";
    public const string UnitsUnknown = "motion_units_unknown";
    public const string UnevenStep = "motion_uneven_step";

    public static FileRejectedException HeaderCut(int lines) =>
        new(Truncated, $"The file ends at line {lines}, inside its header. Copy or download it again.");

    public static FileRejectedException BadValue(int line, ReadOnlySpan<char> found, string expected) =>
        new(Bad, $"Line {line} has '{Excerpt(found)}' where {expected} is expected. Correct the line, or export the record again.");

    public static FileRejectedException NotAcceleration(int line, string found) => new("motion_not_acceleration",
        $"Line {line} says '{Excerpt(found)}': this is not an acceleration record. Use the acceleration file of the same recording.");

    public static FileRejectedException UnknownUnit(int line, string found) => new(UnitsUnknown,
        $"Line {line} gives the unit '{Excerpt(found)}', but g, m/s2, cm/s2 or gal is expected. Export the record in one of these.");

    public static FileRejectedException TooLong() => new("motion_too_long",
        $"A record may have up to {SampleList.MaxPoints} values, in a file of up to 64 MB. Cut it to the strong shaking, or resample it.");

    private static string Excerpt(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        return string.Concat(text[..Math.Min(text.Length, 60)].ToArray().Select(letter => char.IsControl(letter) ? '?' : letter));
    }
}
