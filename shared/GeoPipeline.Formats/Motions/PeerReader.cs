using System.Text.RegularExpressions;

namespace GeoPipeline.Formats.Motions;

/// <summary>The AT2 files of the PEER databases, with either form of the fourth header line.</summary>
internal static partial class PeerReader
{
    public const string Format = "peer_at2";

    private const string NamesFirst = @"^\s*NPTS\s*=\s*(?<count>[^\s,]+)[\s,]+DT\s*=\s*(?<step>[^\s,S]+)";
    private const string NumbersFirst = @"^\s*(?<count>[^\s,]+)[\s,]+(?<step>\S+)\s+NPTS";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public static bool Recognises(IReadOnlyList<string> lines) =>
        (lines is [_, _, _, var fourth, ..] && CountAndStep().IsMatch(fourth))
        || (lines is [var first, ..] && first.StartsWith("PEER NGA STRONG MOTION", StringComparison.Ordinal));

    public static AccelerogramFile Read(MotionText text)
    {
        var (sizes, quantity) = (text.HeaderLine(4), text.HeaderLine(3));
        if (!quantity.Contains("ACCELERATION", StringComparison.OrdinalIgnoreCase))
            throw MotionFault.NotAcceleration(3, quantity);
        var unit = Unit().Match(quantity) is { Success: true } stated ? stated.Groups[1].Value : "g";
        var gPerUnit = AccelerationUnits.GPerUnit(unit) ?? throw MotionFault.UnknownUnit(3, unit);
        if (CountAndStep().Match(sizes) is not { Success: true } match)
            throw text.Lines.Count == 4 ? MotionFault.HeaderCut(4) : MotionFault.BadValue(4, sizes, "'NPTS= count, DT= step'");

        var count = MotionText.HeaderCount(match.Groups["count"].ValueSpan, 4, "the number of values");
        var timeStepS = MotionText.HeaderNumber(match.Groups["step"].ValueSpan, 4, "the time step");
        var record = FortranValues.Read(text, headerLines: 4, count).ToRecord(count, timeStepS, gPerUnit);
        return new AccelerogramFile(Format, record, VerticalPart().IsMatch(text.HeaderLine(2)));
    }

    [GeneratedRegex($"{NamesFirst}|{NumbersFirst}", AnyCase)]
    private static partial Regex CountAndStep();

    [GeneratedRegex(@"UNITS OF\s+([^\s,]+)", AnyCase)]
    private static partial Regex Unit();

    [GeneratedRegex(@"(^|,)\s*(UP|DWN|DOWN|UD|V|Z)\b", AnyCase)]
    private static partial Regex VerticalPart();
}
