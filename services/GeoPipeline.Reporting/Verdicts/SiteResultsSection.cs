using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Verdicts;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>
/// Each site's chain in numbers, from its ground down to its buildings: what an engineer checks the summary's words against.
/// </summary>
internal sealed class SiteResultsSection : ReportSection
{
    private const int MostSites = 100;
    private const int MostScenarios = 6;
    private const int MostNamed = 30;

    private static readonly (string Label, Func<TableRow, string> Value)[] Lines =
    [
        ("Vs30, m/s", VerdictCard.Vs30),
        ("Ground type", row => Show.Words(row.Text("ground_type"))),
        ("Surface PGA, g", row => Show.Fixed(row.Number("surface_pga_g"), 3)),
        ("PGA taken from", row => Show.Words(row.Text("pga_source")).Replace("ec8", "EC8")),
        ("Locations that liquefy", row =>
            row.Number("locations") is { } all ? $"{row.Number("locations_liquefied")} of {all}" : Show.Absent),
        ("Locations lost to an error", row => row.Number("locations_failed") is > 0 and var lost ? $"{lost}" : Show.Absent),
        ("Margin of EN 1998-5", row => row.Flag("ec8_ok") is { } isMet ? isMet ? "met" : "not met" : Show.Absent),
        ("Greatest LPI", row =>
            Severities.Lpi(row.Number("max_lpi")) + (row.Number("max_lpi") > 0 ? $" at {row.Text("worst_location")}" : "")),
        ("Greatest settlement, mm", row => Show.Fixed(row.Number("max_settlement_mm"), 0)),
        ("Greatest probability of liquefaction", row => Probability(row.Number("max_pl"))),
        ("The same, screened for clay-like soil", row => Probability(row.Number("max_pl_screened"))),
        ("Greatest pile utilisation", row => Show.Against(row.Number("max_pile_utilisation"), 1, 2)),
        ("Piles overloaded", row => Show.Fixed(row.Number("piles_overloaded"), 0)),
        ("Failed building checks", row => Show.Fixed(row.Number("failed_building_checks"), 0)),
    ];

    public override ReportPlace Place => ReportPlace.SiteResults;

    public override string Title => "Results by site";

    public override Html Write(ReportData data)
    {
        if (!data.HasRows(VerdictTables.Sites))
            return new Html();
        var verdicts = Verdict.AllOf(data).Index().ToList();
        Html html = $"<p>A dash means that the analysis gave nothing. It never stands for zero, or for a pass.</p>";
        if (verdicts.Count > MostSites)
            html.Add($"<p>These are the worst {MostSites} of {verdicts.Count:N0}. All are in <code>tables/site_verdict.csv</code>.</p>");
        foreach (var (rank, verdict) in verdicts.Take(MostSites))
        {
            if (rank >= SummarySection.MostVerdicts)
                html.Add(VerdictCard.Of(data, verdict));
            else if (verdict.Scope.Site is { } site)
                html.Add($"<h3>Site {site.Id} {Standings.Badge(verdict.Standings)}</h3>");
            if (verdict.Scope.Site is { Id: var id })
                html.Add($"{Members(data, verdict.Scope)}{data.Rows(VerdictTables.Sites, id).Chunk(MostScenarios).Select(Numbers)}");
        }
        return html;
    }

    private static string Probability(double? value) =>
        value switch { < 0.001 => "< 0.001", > 0.999 => "> 0.999", _ => Show.Fixed(value, 3) };

    private static Html Members(ReportData data, Scope scope)
    {
        (string Label, List<string> Ids)[] kinds =
        [
            ("Profile from", scope.Site!.Profile?.From is { } from ? [from] : []),
            ("Locations", [.. scope.Locations]),
            ("Piles", [.. scope.Piles.Select(pile => pile.Id)]),
            ("Buildings", [.. scope.Buildings.Select(building => building.Id)]),
        ];
        var lists = kinds.Where(kind => kind.Ids.Count > 0).Select(kind =>
            Html.Of($"{kind.Label}: {Show.Some(kind.Ids, id => LocationPages.Link(data, id), MostNamed)}. "));
        return $"<p class=\"note\">{lists}</p>";
    }

    private static Html Numbers(TableRow[] scenarios)
    {
        var lines = Lines.Where(line => scenarios.Any(row => line.Value(row) != Show.Absent) || line.Label == "Surface PGA, g");
        var grid = new Grid<(string Label, Func<TableRow, string> Value)>(lines).Text("Scenario", line => line.Label);
        foreach (var row in scenarios)
            grid.Number(row.Text("scenario"), line => line.Value(row));
        return grid.ToHtml();
    }
}
