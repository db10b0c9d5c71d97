using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Text;
using static GeoPipeline.Formats.Masw.RecordChecks;

namespace GeoPipeline.Formats.Masw;

/// <summary>
/// Reads shot records and picked dispersion curves. The format is told from the content, since extensions mean nothing here.
/// </summary>
public static class MaswFiles
{
    internal const string RecordKind = "masw_record", CurveKind = "dispersion_curve";

    /// <summary>
    /// Reads one shot in SEG-2, SEG-Y or SU, or as a matrix in text or on a workbook's first sheet. Lengths come back in metres.
    /// </summary>
    /// <param name="content">The whole file.</param>
    /// <exception cref="FileRejectedException"><c>masw_bad_file</c>: the file is damaged, or none of these.</exception>
    public static ShotRecord ReadRecord(ReadOnlyMemory<byte> content)
    {
        if (Seg2Reader.HasSignature(content.Span))
            return Seg2Reader.Read(content.Span);
        if ((SegyReader.FindSegy(content.Span) ?? SegyReader.FindSu(content.Span)) is { } layout)
            return SegyReader.Read(content.Span, layout);
        return TextOf(content) is var text && TextMatrixReader.HasMatrix(text) ? TextMatrixReader.Read(text) : throw Unrecognised(text);
    }

    /// <summary>Reads a curve with the header <c>frequency_hz,velocity_m_s[,std_m_s]</c>, or one exported by MASWaves or Geopsy.</summary>
    /// <param name="content">The whole file.</param>
    /// <returns>The points by rising frequency.</returns>
    /// <exception cref="FileRejectedException"><c>masw_bad_file</c>: a value is wrong, or the file is none of these.</exception>
    public static IReadOnlyList<DispersionPoint> ReadCurve(ReadOnlyMemory<byte> content)
    {
        var text = TextOf(content);
        return CurveReader.FormatByHeader(text) is not null || CurveReader.LooksLikeGeopsy(text)
            ? CurveReader.Read(text)
            : throw Unrecognised(text);
    }

    /// <summary>
    /// What a file is that the user has named as part of a line. Only then are bare numbers taken for a record or a curve.
    /// </summary>
    /// <exception cref="FileRejectedException">It is neither.</exception>
    internal static FileIdentity IdentifyNamed(ReadOnlyMemory<byte> content)
    {
        if ((new MaswSignatureProbe().Identify(content) ?? new MaswTrialProbe().Identify(content)) is { } identity)
            return identity;
        var text = TextOf(content);
        if (CurveReader.FormatByHeader(text) is { } format)
            return new FileIdentity(CurveKind, format);
        if (TextMatrixReader.HasMatrix(text))
            return new FileIdentity(RecordKind, "text");
        return CurveReader.LooksLikeGeopsy(text) ? new FileIdentity(CurveKind, CurveReader.Geopsy) : throw Unrecognised(text);
    }

    private static string TextOf(ReadOnlyMemory<byte> content)
    {
        if (!Workbook.IsZip(content.Span) && !Workbook.IsOle(content.Span))
            return TextDecoder.Decode(content.Span);
        try
        {
            var rows = Workbook.Read(content).Find(sheet => sheet.Rows.Count > 0)?.Rows ?? [];
            return string.Join('\n', rows.Select(row => string.Join(';', row.Select(cell => cell.Text.ReplaceLineEndings(" ")))));
        }
        catch (FileRejectedException rejection)
        {
            throw BadFile($"{rejection.Message}");
        }
    }

    private static FileRejectedException Unrecognised(string text) => text.Contains('\0', StringComparison.Ordinal)
        ? BadFile($"The file is binary, but not SEG-2, and whole SEG-Y or SU traces do not fill it.",
            $"It may be cut short, have traces of unequal length, or a SEG-Y format code other than 1, 2, 3 and 5. Export it again.")
        : BadFile($"The file is neither a shot record (SEG-2, SEG-Y, SU, or rows of six or more numbers) nor a curve (the header",
            $"frequency_hz,velocity_m_s with std_m_s or no other column, or an export of MASWaves or Geopsy).");
}

/// <summary>SEG-2 by its first bytes, a curve by its header.</summary>
internal sealed class MaswSignatureProbe : IFormatProbe
{
    public ProbeOrder Order => ProbeOrder.MaswSignature;

    public FileIdentity? Identify(ReadOnlyMemory<byte> content)
    {
        if (Seg2Reader.HasSignature(content.Span))
            return new FileIdentity(MaswFiles.RecordKind, "seg2");
        return CurveReader.FormatByExactHeader(TextDecoder.DecodeStart(content.Span)) is { } format
            ? new FileIdentity(MaswFiles.CurveKind, format)
            : null;
    }
}

/// <summary>SEG-Y and SU, by whether whole traces fill the file.</summary>
internal sealed class MaswTrialProbe : IFormatProbe
{
    public ProbeOrder Order => ProbeOrder.MaswTrial;

    public FileIdentity? Identify(ReadOnlyMemory<byte> content)
    {
        if (SegyReader.FindSegy(content.Span) is not null)
            return new FileIdentity(MaswFiles.RecordKind, "segy");
        return SegyReader.FindSu(content.Span) is not null ? new FileIdentity(MaswFiles.RecordKind, "su") : null;
    }
}
