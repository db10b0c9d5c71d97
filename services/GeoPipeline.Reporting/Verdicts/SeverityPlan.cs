using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Survey;
using OxyPlot;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>The locations by the severity of their worst scenario. The classes grow darker and change shape, for a grey print.</summary>
internal static class SeverityPlan
{
    private const int Height = 250;

    /// <summary>The marker of an <c>lpi_class</c>, or of a location without one.</summary>
    public static Pen PenOf(string? severity) => severity switch
    {
        "very_low" => new(Palette.Sky),
        "low" => new(Palette.Orange, Marker: MarkerType.Square),
        "high" => new(Palette.Vermilion, Marker: MarkerType.Triangle),
        "very_high" => new(Palette.Maroon, Marker: MarkerType.Diamond),
        _ => new(Palette.Slate),
    };

    public static Html Of(ReportData data)
    {
        var results = Severities.Leading(data).WorstFirst().ToLookup(row => row.Text("location"));
        if (results.Count == 0)
            return new Html();
        IEnumerable<TableRow> Of(TableRow location) => results[location.Text("location")];
        bool Is(TableRow location, string severity) => Of(location).FirstOrDefault()?.Text("lpi_class") == severity;
        PlanClass[] classes =
        [
            new("No liquefaction", PenOf("very_low"), row => Is(row, "very_low")),
            new("Margin lacking", new(Palette.Purple, Marker: MarkerType.Square),
                row => Is(row, "very_low") && Of(row).Any(result => result.Flag("ec8_ok") != true)),
            new("Low", PenOf("low"), row => Is(row, "low")),
            new("No result in some scenario", PenOf(null), row => Of(row).Count() < data.Manifest.Scenarios.Count),
            new("High", PenOf("high"), row => Is(row, "high")),
            new("Very high", PenOf("very_high"), row => Is(row, "very_high")),
        ];
        return LocationPlan.Of(data, "Severity of liquefaction in each location's worst scenario.", classes, Height);
    }
}
