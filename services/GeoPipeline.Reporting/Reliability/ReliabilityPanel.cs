using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Reliability;

/// <summary>Every layer of a location: its statistics, its probability in each scenario, and its return period.</summary>
internal sealed class ReliabilityPanel : LocationPanel
{
    private const int MostFigures = 4;

    public override ReportPlace Place => ReportPlace.Reliability;

    public override Html Write(ReportData data, string location)
    {
        var inputs = data.Rows(ReliabilityTables.Inputs, location);
        if (inputs.Count == 0)
            return new Html();

        var shownAbove = data.Rows(LiquefactionTables.Summary, location).Count > 0 ? ShakingSources.Of(data, location) : [];
        var weakLinks = ProblemsSection.Beside(data, subject: null, SiteSources.Of(data, location).Except(shownAbove));
        Html html = $"<h4>{location} · Probability of liquefaction</h4>{weakLinks}{Inputs(inputs)}";
        var variables = data.Rows(ReliabilityTables.Variables, location).ToLookup(RunOf);
        var runs = data.Rows(ReliabilityTables.Layers, location).GroupBy(RunOf).ToList();
        var worst = runs.OrderByDescending(run => run.Max(row => row.Number("pl"))).Take(MostFigures).ToList();
        foreach (var run in runs.Where(worst.Contains))
        {
            var title = $"Scenario {run.Key.Scenario} by {run.Key.LimitState}";
            html.Add($"{ProbabilityFigure.Of(title, [.. run], variables[run.Key])}{Layers(title, run)}");
        }
        if (runs.Count > MostFigures)
            html.Add($"<p class=\"note\">These are the worst {MostFigures} of {runs.Count} results. The tables have them all.</p>");
        return html.Add(Hazard(data, location));
    }

    private static (string Scenario, string LimitState) RunOf(TableRow row) => (row.Text("scenario"), row.Text("limit_state"));

    private static Html Inputs(IReadOnlyList<TableRow> rows)
    {
        static string MeanAndCov(TableRow row, string name, string unit) => row.Number($"{name}_{unit}") is { } mean
            ? $"{Show.Significant(mean)} ({Show.Fixed(row.Number($"{name}_cov"), 2)})"
            : Show.Absent;

        var origin = rows[0].Text("source") switch
        {
            "manifest" => "Layers given by their statistics",
            "boundaries" => "Layers between the given boundaries",
            _ => "Layers found automatically",
        };
        return new Grid(rows) { Caption = $"{origin}: mean (COV)", Source = ReliabilityTables.Inputs }
            .Number("Layer", "layer", 0)
            .Number("Depth, m", LayerCells.Depths)
            .Number("Readings", "readings", 0)
            .Number("qc, MPa", row => MeanAndCov(row, "qc", "mpa"))
            .Number("fs, kPa", row => MeanAndCov(row, "fs", "kpa"))
            .Number("σ′, kPa", row => MeanAndCov(row, "sigma_v_eff", "kpa"))
            .Number("σ, kPa", row => MeanAndCov(row, "sigma_v", "kpa"))
            .ToHtml();
    }

    private static Html Layers(string title, IEnumerable<TableRow> rows) =>
        new Grid(rows) { Caption = $"{title}: probabilities in %", Source = ReliabilityTables.Layers }
            .Number("Layer", "layer", 0)
            .Number("Depth, m", LayerCells.Depths)
            .Number("Ic", "ic", 2)
            .Number("FS", LayerCells.FactorOfSafety)
            .Number("β", "beta", 2)
            .Number("FORM", row => LayerCells.Percent(row.Number("pl_form")))
            .Number("PL", row => LayerCells.Percent(row.Number("pl")))
            .Number("95 % interval", LayerCells.IntervalText)
            .Number("Screened", row => LayerCells.Percent(row.Number("pl_screened")))
            .Markup("Liquefaction", LayerCells.Likelihood)
            .ToHtml();

    private static Html Hazard(ReportData data, string location) => data.Manifest.Reliability?.Hazard is not { } hazard
        ? new Html()
        : new Grid(data.Rows(ReliabilityTables.Hazard, location)) { Caption = "Under the hazard curves", Source = ReliabilityTables.Hazard }
            .Number("Layer", "layer", 0)
            .WithHazard(hazard.ExposureYr)
            .Markup("State", LayerCells.State)
            .ToHtml();
}
