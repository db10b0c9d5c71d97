using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Liquefaction;

internal sealed class RankingSection : ReportSection
{
    private const int MostScenarios = 10;
    private const int MostLocations = 50;

    public override ReportPlace Place => ReportPlace.Ranking;

    public override string Title => "Locations by liquefaction severity";

    public override IEnumerable<string> WorstLocations(ReportData data) =>
        Severities.Leading(data).WorstFirst().Select(row => row.Text("location")).Distinct();

    public override Html Write(ReportData data)
    {
        var html = new Html();
        var byScenario = Severities.Leading(data).WorstFirst().ToLookup(row => row.Text("scenario"));
        if (byScenario.Count == 0)
            return html;
        var shown = byScenario.Take(MostScenarios).Select(scenario => scenario.Key).ToHashSet();
        foreach (var scenario in data.Manifest.Scenarios.Where(scenario => shown.Contains(scenario.Id)))
            html.Add(Ranking(data, scenario, [.. byScenario[scenario.Id]]));
        if (byScenario.Count > MostScenarios)
            html.Add($"<p class=\"note\">Of {byScenario.Count} scenarios, these are the worst {MostScenarios}. The tables have them all.</p>");
        return html.Add($"""
            <p class="note">Ranked by the liquefaction potential index (LPI) of the first listed method that runs on each location, down to
            {data.Manifest.Liquefaction.MaxDepthM} m. FS is the factor of safety and LSN the liquefaction severity number. Settlement is that of the
            free field, without dry sand. The margin of EN 1998-5 is met where the least FS is 1.25 times the importance factor or more.</p>
            """);
    }

    private static Html Ranking(ReportData data, Scenario scenario, List<TableRow> rows)
    {
        var facts = Show.Facts(
            ("Locations that liquefy", $"{rows.Count(row => row.Number("liquefied_thickness_m") > 0):N0} of {rows.Count:N0}"),
            ("Short of the EC8 margin", $"{rows.Count(row => row.Flag("ec8_ok") == false):N0} of {rows.Count:N0}"),
            ("Greatest LPI", Severities.Lpi(rows[0].Number("lpi"))),
            ("Greatest settlement", rows.Max(row => row.Number("settlement_mm")) is { } mm ? $"{mm:0} mm" : Show.Absent));
        var grid = new Grid(rows) { MaxRows = MostLocations, Source = LiquefactionTables.Summary }
            .Markup("Location", row => LocationPages.Link(data, row.Text("location")))
            .Text("Method", "method")
            .Consequences(data.Manifest.Liquefaction);
        if (rows.Take(MostLocations).Any(row => Warnings(data, row) != ""))
            grid.Text("Warnings", row => Warnings(data, row));
        return $"<h3>{Severities.Heading(scenario, rows)}</h3>{facts}{Unranked(data, scenario, rows)}{grid.ToHtml()}";
    }

    private static string Warnings(ReportData data, TableRow summary) => string.Join(", ", ShakingSources.Of(data, summary.Text("location"))
        .Prepend(summary.Text("location"))
        .SelectMany(data.Problems)
        .Where(problem => problem.Text("scenario") is "" || problem.Text("scenario") == summary.Text("scenario"))
        .Select(problem => Show.Words(problem.Text("code")))
        .Distinct());

    // A location that is missing from the ranking must not pass for a safe one.
    private static Html? Unranked(ReportData data, Scenario scenario, List<TableRow> rows)
    {
        var failed = data.Rows("locations").Select(row => row.Text("location")).Except(rows.Select(row => row.Text("location")))
            .Where(location => data.Problems(location).Any(problem =>
                problem.Text("severity") == "error" && (problem.Text("scenario") is "" || problem.Text("scenario") == scenario.Id)))
            .ToList();
        return failed.Count == 0 ? null : Show.Callout(Tone.Bad,
            $"An error left {Show.Counted(failed.Count, "location")} without a result: {string.Join(", ", failed.Take(10))}{(failed.Count > 10 ? " and more" : "")}.");
    }
}
