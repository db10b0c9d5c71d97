using System.Text.Json.Nodes;
using ClosedXML.Excel;
using GeoPipeline.Contracts;
using GeoPipeline.Pipeline.Tests.Support;
using GeoPipeline.Reporting.Exports;

namespace GeoPipeline.Pipeline.Tests.Verdicts;

public class ExportTests
{
    private const string Formula = "=SUM(A1:A9)";

    [Fact] // Read back by ClosedXML, which shares no code with the writer.
    public async Task The_workbook_has_units_numbers_and_text_and_the_same_bytes_every_time()
    {
        using var campaign = Campaign();
        var (run, again) = (await campaign.Run(), await campaign.Run("again"));
        var path = Path.Combine(run.Folder, "results.xlsx");
        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(Path.Combine(again.Folder, "results.xlsx")));

        using var book = new XLWorkbook(path);
        Assert.Equal("site_verdict", book.Worksheet(1).Name);
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
        var summary = book.Worksheet("liquefaction_summary");
        IXLCell Cell(string column, int row) =>
            summary.Cell(row, summary.Row(1).Cells().Single(cell => cell.GetText() == column).Address.ColumnNumber);
        Assert.Equal((Formula, "mm", false),
            (Cell("location", 3).GetText(), Cell("settlement_mm", 2).GetText(), Cell("ec8_ok", 3).GetBoolean()));
        Assert.Equal(run.Rows("liquefaction_summary")[0].Number("settlement_mm"), Cell("settlement_mm", 3).Value.GetNumber());
        Assert.True(Cell("lateral_displacement_m", 3).Value.IsBlank);
    }

    [Theory]
    [InlineData("007")]
    [InlineData("<a> & \"b\"")]
    [InlineData("bell \a and _x0041_")]
    [InlineData("Lezhë 🌍")]
    public void Any_text_comes_back_from_a_sheet_as_it_was(string text)
    {
        using var stream = new MemoryStream(Xlsx.Write([new XlsxSheet("one", [["id"]], [[text]])]).ToArray());
        Assert.Equal(text, Formats.Text.Workbook.Read(stream.ToArray())[0].Rows[1][0].Text);
        using var book = new XLWorkbook(stream);
        Assert.Equal(XLDataType.Text, book.Worksheet(1).Cell(2, 1).DataType);
    }

    [Fact]
    public void Every_summary_table_has_a_name_that_a_sheet_can_take() =>
        Assert.All(Catalog.Tables.Where(table => table.IsSummary), table => Assert.Matches("^[a-z0-9_]{1,31}$", table.Name));

    [Fact] // The central meridian of UTM zone 34 is 21° E, and northing 0 is the equator.
    public async Task The_features_have_longitude_first_and_no_geometry_where_there_is_no_position()
    {
        using var campaign = Campaign();
        var run = await campaign.Run();
        var features = JsonNode.Parse(File.ReadAllText(Path.Combine(run.Folder, "locations.geojson")))!["features"]!.AsArray();

        var (unplaced, placed) = (features[0]!, features[1]!);
        Assert.Equal((Formula, null), ((string?)unplaced["properties"]!["location"], unplaced["geometry"]));
        Assert.Equal([21, 0], placed["geometry"]!["coordinates"]!.AsArray().Select(degrees => Math.Round((double)degrees!, 5) + 0));
        var (properties, lpi) = (placed["properties"]!, run.Rows("liquefaction_summary")[1].Number("lpi"));
        Assert.Equal(("plot", lpi, lpi), ((string?)properties["site"], (double?)properties["lpi"], (double?)properties["lpi_in_design"]));
    }

    private static TestCampaign Campaign() => Soundings.Campaign(1, "A", "B").With("campaign.yaml", Soundings.Manifest + $$"""
        sites: [{ id: plot, ground_type: C }]
        files: [{ match: A.csv, location: "{{Formula}}" }]
        locations: { B: { x: 500000, y: 0, crs: "EPSG:32634" } }
        """);
}
