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
            html.Add($"<p class=\"note\">Of {byScenario.Count} scenarios, these are the worst {MostScenarios}.</p>");
        return html.Add($"""
            <p class="note">Ranked by the liquefaction potential index (LPI) of the first listed method that runs on each location,
            down to {data.Manifest.Liquefaction.MaxDepthM} m. FS is the factor of safety and LSN the liquefaction severity number.
            Settlement is that of the free field, without dry sand. The margin of EN 1998-5 is met where the least FS is
            1.25 times the importance factor or more.</p>
            """);
    }

    private static Html Ranking(ReportData data, Scenario scenario, List<TableRow> rows)
    {
        var facts = Show.Facts(
            ("Locations that liquefy", $"{rows.Count(row => row.Number("liquefied_thickness_m") > 0):N0} of {rows.Count:N0}"),
            ("Short of the EC8 margin", $"{rows.Count(row => row.Flag("ec8_ok") == false):N0} of {rows.Count:N0}"),
            ("Greatest LPI", Severities.Lpi(rows[0].Number("lpi"))),
            ("Greatest settlement", rows.Max(row => row.Number("settlement_mm")) is { } mm ? $"{mm:0} mm" : Show.Absent));
        var grid = new Grid(rows) { MaxRows = MostLocations, Source = LiquefactionTables.Summary, Remark = row => Remark(data, row) }
            .Markup("Location", row => LocationPages.Link(data, row.Text("location")))
            .Consequences(data.Manifest.Liquefaction);
        return $"<h3>{Severities.Heading(scenario, rows)}</h3>{facts}{Unranked(data, scenario, rows)}{grid.ToHtml()}";
    }

    private static string Remark(ReportData data, TableRow summary) =>
        $"By {summary.Text("method")}." + (string.Join(", ", Warnings(data, summary)) is [_, ..] codes ? $" Warnings: {codes}." : "");

    private static IEnumerable<string> Warnings(ReportData data, TableRow summary) => ShakingSources.Of(data, summary.Text("location"))
        .Prepend(summary.Text("location"))
        .SelectMany(data.Problems)
        .Where(problem => problem.AppliesTo(summary.Text("scenario")))
        .Select(problem => Show.Words(problem.Text("code")))
        .Distinct();

    // A location that is missing from the ranking must not pass for a safe one.
    private static Html Unranked(ReportData data, Scenario scenario, List<TableRow> rows)
    {
        var byFailure = data.Rows("locations").Select(row => row.Text("location")).Except(rows.Select(row => row.Text("location")))
            .ToLookup(id => data.Problems(id).Any(problem => problem.IsError() && problem.AppliesTo(scenario.Id)));
        var (failed, untested, html) = (byFailure[true].ToList(), byFailure[false].ToList(), new Html());
        if (failed.Count > 0)
            html.Add(Show.Callout(Tone.Bad, $"An error left {Show.Counted(failed.Count, "location")} without a result: {Listed(failed)}."));
        if (untested.Count > 0)
            html.Add($"<p class=\"note\">Not ranked, for want of a test that the chosen methods take: {Listed(untested)}.</p>");
        return html;
    }

    private static string Listed(List<string> ids) => string.Join(", ", ids.Take(10)) + (ids.Count > 10 ? " and more" : "");
}
