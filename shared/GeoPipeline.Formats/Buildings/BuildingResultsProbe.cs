using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Buildings;

/// <summary>Knows the tables of ETABS and SAP2000 by their first cell.</summary>
internal sealed class BuildingResultsProbe : IFormatProbe
{
    public const string Kind = "building_results";

    public ProbeOrder Order => ProbeOrder.BuildingResults;

    public static string FormatOf(ReadOnlySpan<byte> content) =>
        Workbook.IsZip(content) ? "xlsx" : Workbook.IsOle(content) ? "xls" : "text";

    public FileIdentity? Identify(ReadOnlyMemory<byte> content)
    {
        var format = FormatOf(content.Span);
        var titled = format == "text" ? ExportTable.IsTitle(TextDecoder.DecodeStart(content.Span)) : HasTitledSheet(content);
        return titled ? new(Kind, format) : null;
    }

    private static bool HasTitledSheet(ReadOnlyMemory<byte> content)
    {
        try
        {
            return Workbook.Read(content, maxRows: 1).Any(sheet => sheet.Rows is [[var first, ..]] && ExportTable.IsTitle(first.Text));
        }
        catch (FileRejectedException)
        {
            return false; // Whoever claims the damaged workbook reports it.
        }
    }
}
