namespace GeoPipeline.Formats.Recognition;

/// <summary>
/// Knows, by content alone, a file that an analysis reads for itself: a shot record, an accelerogram, a table of building results.
/// Every implementation in this assembly is found and tried; it needs a parameterless constructor.
/// </summary>
internal interface IFormatProbe
{
    ProbeOrder Order { get; }

    /// <summary>The file's <c>kind</c> and <c>format</c>, or null. Quick, and never throws: the reader judges the file later.</summary>
    FileIdentity? Identify(ReadOnlyMemory<byte> content);
}

internal sealed record FileIdentity(string Kind, string Format);

/// <summary>The order in which formats claim a file. The first claim decides.</summary>
internal enum ProbeOrder
{
    SurveySignature,
    MaswSignature,
    MotionSignature,
    BuildingResults,
    SurveyWorkbook,
    MaswTrial,
    MotionTrial,
    SurveyText,
    MotionText,
}
