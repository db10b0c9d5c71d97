using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>The opening page, which the dashboard shows too.</summary>
internal sealed class SummarySection : ReportSection
{
    public const int MostVerdicts = 6;

    private const int MostRanked = 8;

    public override ReportPlace Place => ReportPlace.Summary;

    public override string Title => "Summary";

    public override Html Write(ReportData data)
    {
        var verdicts = Verdict.AllOf(data);
        var html = Html.Join(verdicts.Take(MostVerdicts).Select(verdict => VerdictCard.Of(data, verdict)));
        if (verdicts.Count > MostVerdicts)
        {
            var rest = verdicts.Skip(MostVerdicts).CountBy(verdict => verdict.Standings.Any(standing => standing >= Standing.Incomplete));
            html.Add($"""
                <p class="note">These are the worst {MostVerdicts} of {verdicts.Count:N0} verdicts. Of the others,
                {rest.FirstOrDefault(count => count.Key).Value:N0} need action or are incomplete: see “Results by site”.</p>
                """);
        }
        return html.Add($"{(data.Manifest.Sites.Count == 0 ? Ranking(data) : null)}{SeverityPlan.Of(data)}{Attention.Of(data)}");
    }

    private static Html Ranking(ReportData data)
    {
        var worstFirst = Severities.Leading(data).WorstFirst().DistinctBy(row => row.Text("location"));
        var grid = new Grid(worstFirst)
        {
            Caption = "Locations from the worst down, each in its worst scenario. LPI is the liquefaction potential index.",
            MaxRows = MostRanked,
            Source = LiquefactionTables.Summary,
        };
        return grid.Markup("Location", row => LocationPages.Link(data, row.Text("location")))
            .Text("Scenario", "scenario")
            .Number("LPI", row => Severities.Lpi(row.Number("lpi")))
            .Markup("Severity", Severities.LpiBadge)
            .Number("Liquefied thickness, m", "liquefied_thickness_m", 1)
            .Number("Settlement, mm", "settlement_mm", 0)
            .Markup("Eurocode margin", row => Show.Met(row.Flag("ec8_ok")))
            .ToHtml();
    }
}
