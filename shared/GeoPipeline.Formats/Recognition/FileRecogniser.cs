using GeoPipeline.Engineering;
using GeoPipeline.Formats.Survey;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Recognition;

/// <summary>What became of a file. Exactly one of the three properties is set.</summary>
/// <param name="Format">The format that claimed it, if one did.</param>
internal sealed record FileOutcome(string? Format)
{
    public SurveyFile? Survey { get; init; }

    /// <summary>It belongs to an analysis, which reads it for itself.</summary>
    public FileIdentity? Foreign { get; init; }

    /// <summary>An error if it is rejected; a warning (<c>unrecognised</c>, <c>unsupported</c>) if it is only set aside.</summary>
    public Finding? Refusal { get; init; }
}

/// <summary>Offers a file to each format in turn. The first claim decides: a file that its reader rejects is offered to no other.</summary>
internal static class FileRecogniser
{
    public const string Unrecognised = "unrecognised";
    public const string Unsupported = "unsupported";

    private static readonly ISurveyFormat[] SurveyFormats = FindAll<ISurveyFormat>();
    private static readonly Lazy<IFormatProbe[]> AllProbes = new(() => [.. FindAll<IFormatProbe>().OrderBy(probe => probe.Order)]);

    public static FileOutcome Recognise(ReadOnlyMemory<byte> content, SurveyReadOptions options, CancellationToken cancellation) =>
        Recognise(content, options, AllProbes.Value, cancellation);

    public static FileOutcome Recognise(
        ReadOnlyMemory<byte> content, SurveyReadOptions options, IFormatProbe[] probes, CancellationToken cancellation)
    {
        options.Validate();
        var survey = new RawSurvey(options, cancellation);
        var opening = TextDecoder.DecodeStart(content.Span).TrimStart();
        if (opening.Length == 0 && string.IsNullOrWhiteSpace(TextDecoder.Decode(content.Span)))
            return new FileOutcome(null) { Refusal = Finding.Error("empty_file", $"The file is empty. Copy it again, or remove it.") };
        return BySignature(content, opening, survey)
            ?? ByProbe(ProbeOrder.SurveySignature, ProbeOrder.BuildingResults)
            ?? AsWorkbook(content, survey)
            ?? ByProbe(ProbeOrder.SurveyWorkbook, ProbeOrder.MotionTrial)
            ?? AsTextTable(content, opening, survey)
            ?? ByProbe(ProbeOrder.SurveyText, ProbeOrder.MotionText)
            ?? FitsNothing(null);

        FileOutcome? ByProbe(ProbeOrder first, ProbeOrder last)
        {
            foreach (var probe in probes)
            {
                if (probe.Order >= first && probe.Order <= last && probe.Identify(content) is { } identity)
                    return new FileOutcome(identity.Format) { Foreign = identity };
            }
            return null;
        }
    }

    private static FileOutcome? BySignature(ReadOnlyMemory<byte> content, string opening, RawSurvey survey)
    {
        if (Array.Find(SurveyFormats, format => format.Claims(opening, content.Span)) is not { } claimant)
            return null;
        return Read(claimant.Name, survey, () =>
        {
            using var text = TextDecoder.Rent(content.Span);
            claimant.Parse(text.Memory, survey);
            return true;
        });
    }

    private static FileOutcome? AsWorkbook(ReadOnlyMemory<byte> content, RawSurvey survey)
    {
        var format = Workbook.IsZip(content.Span) ? "xlsx" : Workbook.IsOle(content.Span) ? "xls" : null;
        return format is null
            ? null
            : Read(format, survey, () => WorkbookTables.Parse(Workbook.Read(content), survey)) ?? FitsNothing(format);
    }

    private static FileOutcome? AsTextTable(ReadOnlyMemory<byte> content, string opening, RawSurvey survey)
    {
        if (opening.Contains('\0', StringComparison.Ordinal))
            return null;
        using var text = TextDecoder.Rent(content.Span);
        return Read("text", survey, () => TextTable.Parse(text.Memory, survey));
    }

    private static FileOutcome? Read(string format, RawSurvey survey, Func<bool> parse)
    {
        try
        {
            if (!parse())
                return null;
            var parts = CleaningStage.Clean(survey);
            return new FileOutcome(format) { Survey = new SurveyFile(format, parts, survey.Warnings.ToFindings()) };
        }
        catch (FileRejectedException rejection)
        {
            var severity = rejection.Code == Unsupported ? Severity.Warning : Severity.Error;
            return new FileOutcome(format) { Refusal = rejection.Finding with { Severity = severity } };
        }
    }

    private static FileOutcome FitsNothing(string? format) => new(format)
    {
        Refusal = Finding.Warning(Unrecognised,
            $"No known format or table header was found. If it holds readings, say where: {WayOut.Columns}; if not: {WayOut.Ignore}"),
    };

    private static T[] FindAll<T>() =>
    [
        .. typeof(T).Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(T)) && !type.IsAbstract)
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .Select(type => (T)Activator.CreateInstance(type, nonPublic: true)!),
    ];
}
