using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Survey;

/// <summary>What was measured at a location, and in which file.</summary>
internal sealed class SurveyPanel : LocationPanel
{
    public override ReportPlace Place => ReportPlace.Survey;

    public override Html Write(ReportData data, string location)
    {
        if (data.Rows(SurveyTables.Locations, location) is not [var row, ..])
            return new Html();
        var file = row.Text("file");
        var layers = data.Rows(SurveyTables.BoreholeLayers, location);
        var log = new BoreholeLog(row, layers, data.Rows(SurveyTables.LabResults, location));
        // An interpreted sounding is plotted with its results.
        if (data.Rows(LiquefactionTables.Summary, location).Count == 0)
            log.AddCone(data.Rows(SurveyTables.CptReadings, location));
        log.AddSpt(data.Rows(SurveyTables.SptReadings, location));
        log.AddProperties(data.Rows(SurveyTables.VsReadings, location));
        var strata = new Grid(layers) { Caption = "Layers, as logged", Source = SurveyTables.BoreholeLayers, MaxRows = 60 }
            .Number("Top, m", "top_m", 2).Number("Base, m", "bottom_m", 2).Text("Soil", "soil").Text("Description", "description");
        Html source = $"<p class=\"note\">{SurveySection.KindOf(row)} to {row.Number("max_depth_m"):0.##} m, from <code>{file}</code>.</p>";
        return $"{source}{ProblemsSection.Beside(data, file)}{log.ToHtml()}{strata.ToHtml()}";
    }
}
