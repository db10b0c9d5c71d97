using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Liquefaction;

internal sealed class LiquefactionPanel : LocationPanel
{
    private const int MostScenariosPlotted = 3;
    private const double UntestedSlackM = 0.1;
    private const string Thinning = "Points past an axis are drawn at its edge, and a dense sounding is thinned.";

    public override ReportPlace Place => ReportPlace.Liquefaction;

    public override Html Write(ReportData data, string location)
    {
        var (cone, summaries) = (data.Rows(LiquefactionTables.Cone, location), data.Rows(LiquefactionTables.Summary, location));
        var readings = data.Rows(LiquefactionTables.Profile, location).ToLookup(KeyOf);
        var intervals = data.Rows(LiquefactionTables.Intervals, location).ToLookup(KeyOf);
        var html = new Html();
        if (cone.Count == 0 && summaries.Count == 0)
            return html;
        if (!data.Manifest.ReadingTables)
            return SummariesAlone(data, location, summaries);
        var deepestM = readings.Select(rows => rows.Last()).Concat(cone.TakeLast(1)).Column("depth_m").Max();
        var plots = new DepthPlots(Math.Ceiling(deepestM + 0.25), data.Manifest.Liquefaction);
        var byScenario = summaries
            .Select(row => new MethodResult(row, [.. readings[KeyOf(row)]], [.. intervals[KeyOf(row)]], data.Manifest.Liquefaction))
            .ToLookup(result => result.Summary.Text("scenario"));
        var worstFirst = byScenario.Select(results => results.First().Summary).WorstFirst().Select(row => row.Text("scenario")).ToList();

        if (summaries.Count > 0 && ShakingSources.Of(data, location).ToList() is [_, ..] sources)
            html.Add(ProblemsSection.Beside(data, subject: null, sources));
        if (cone.Count > 0 && byScenario.FirstOrDefault()?.First().Method.Test != TestKind.Cone)
            html.Add($"<h4>Cone interpretation</h4>{plots.Interpretation(cone)}");
        foreach (var scenario in data.Manifest.Scenarios.Where(scenario => byScenario.Contains(scenario.Id)))
        {
            var results = byScenario[scenario.Id].ToList();
            var isPlotted = worstFirst.IndexOf(scenario.Id) < MostScenariosPlotted;
            html.Add($"""
                <div class="together"><h4>{location} · {Severities.Heading(scenario, [results[0].Summary])}</h4>
                {Summary(data, results)}{(isPlotted ? plots.Triggering(results[0], cone) : null)}</div>
                {(isPlotted ? Comparison(plots, results) : null)}
                """);
        }
        if (worstFirst.Count > MostScenariosPlotted)
            html.Add($"<p class=\"note\">The worst {MostScenariosPlotted} scenarios are plotted.</p>");
        return html.Add(Charts(location, cone, worstFirst.Count > 0 ? [.. byScenario[worstFirst[0]]] : []));
    }

    private static Html SummariesAlone(ReportData data, string location, IReadOnlyList<TableRow> summaries)
    {
        var grid = new Grid(summaries).Text("Scenario", "scenario").Text("Method", "method").Consequences(data.Manifest.Liquefaction);
        return $"""
            {ProblemsSection.Beside(data, "", ShakingSources.Of(data, location))}<h4>Liquefaction</h4>{grid.ToHtml()}
            <p class="note">The plots against depth are left out, because the manifest has <code>reading_tables: false</code>.</p>
            """;
    }

    private static (string Scenario, string Method) KeyOf(TableRow row) => (row.Text("scenario"), row.Text("method"));

    private static Html Summary(ReportData data, List<MethodResult> results)
    {
        var section = data.Manifest.Liquefaction;
        var html = new Grid(results.Select(result => result.Summary)).Text("Method", "method").Consequences(section).ToHtml();
        void Note(string text) => html.Add($"<p class=\"note\">{text}</p>");
        if (results[0].Summary.Number("importance_factor") is not 1 and { } importance)
            Note($"With γI = {importance}, the margin asks for FS ≥ {LiquefactionSummary.Ec8FactorOfSafety * importance:0.###}.");
        if (results[0].SliceOf(0).TopM is var topM && topM - results[0].WaterDepthM > UntestedSlackM)
            Note($"No reading stands for the ground from the water table down to {topM:0.00} m, so it is not in the sums.");
        if (results.Max(result => result.Summary.Number("borderline_thickness_m")) is >= 0.005 and { } borderlineM)
            Note($"{borderlineM:0.00} m counts as clay-like by no more than 0.2 in Ic. Sample it before relying on that.");
        return html;
    }

    private static Html? Comparison(DepthPlots plots, List<MethodResult> results)
    {
        if (results.Count == 1)
            return null;
        var disputed = Disagreement.Ranges(results);
        // With every method well on the safe side, the plot would be next to empty.
        var isWorthDrawing = disputed.Count > 0 || results.Exists(result => result.Summary.Flag("ec8_ok") != true);
        return $"{Disagreement.Describe(disputed)}{(isWorthDrawing ? plots.Comparison(results, disputed) : null)}";
    }

    private static Html Charts(string location, IReadOnlyList<TableRow> cone, List<MethodResult> worst)
    {
        var charts = worst.Select(result => (
            Chart: TriggeringChart.Of(result),
            Caption: $"Triggering in scenario {result.Summary.Text("scenario")}: where CSR* lies above CRR, FS is below 1.")).ToList();
        if (cone.Any(row => row.Number("ic") is not null))
            charts.Insert(0, (SoilPlots.BehaviourChart(cone), "Robertson's soil behaviour chart."));
        if (charts.Count == 0)
            return new Html();
        var figures = charts.Chunk(2).Select(pair =>
            Figure.Of(string.Join(' ', pair.Select(one => one.Caption).Distinct().Append(Thinning)), [.. pair.Select(one => one.Chart)]));
        return $"<h4>{location} · The readings on the charts</h4>{figures}";
    }
}
