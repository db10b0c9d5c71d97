using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Survey;

/// <summary>Where the ground was investigated, how, and how deep.</summary>
internal sealed class SurveySection : ReportSection
{
    private static readonly PlanClass[] Kinds =
        [KindClass("cpt", "Cone sounding", 0), KindClass("borehole", "Borehole", 1), KindClass("vs_profile", "Velocity profile", 2)];

    public override ReportPlace Place => ReportPlace.Survey;

    public override string Title => "Ground investigation";

    public static string KindOf(TableRow location) => Array.Find(Kinds, kind => kind.Holds(location))?.Name ?? Show.Absent;

    public override Html Write(ReportData data)
    {
        if (!data.HasRows(SurveyTables.Locations))
            return new Html();
        var locations = new Grid(data.Rows(SurveyTables.Locations))
        {
            Caption = "Locations, with the water depth in force. A dash means that neither a file nor the manifest states it.",
            Source = SurveyTables.Locations,
            MaxRows = 100,
        };
        locations.Markup("Location", row => LocationPages.Link(data, row.Text("location")))
            .Text("Kind", KindOf)
            .Number("East", row => Coordinate(row, "x")).Number("North", row => Coordinate(row, "y"))
            .Text("System", "crs")
            .Number("Level, m", "elevation_m", 2).Number("Water depth, m", "water_depth_m", 2)
            .Number("Depth, m", "max_depth_m", 1).Number("Readings", "readings", 0);
        return $"{LocationPlan.Of(data, "Plan of the locations.", Kinds)}{locations.ToHtml()}";
    }

    private static string Coordinate(TableRow location, string column) =>
        Show.Fixed(location.Number(column), location.Text("crs") is "EPSG:4326" or "EPSG:4258" ? 6 : 1);

    private static PlanClass KindClass(string kind, string name, int series) =>
        new(name, Pen.Series(series), row => row.Text("kind") == kind);
}
