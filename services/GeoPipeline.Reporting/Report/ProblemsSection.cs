using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

internal sealed class ProblemsSection : ReportSection
{
    public override ReportPlace Place => ReportPlace.Problems;

    public override string Title => "Problems";

    /// <summary>The problems of a result's subject, and of the subjects that it rests on, to stand beside that result.</summary>
    public static Html Beside(ReportData data, string subject, params IEnumerable<string> restsOn) =>
        Html.Join(restsOn.Prepend(subject).Distinct().SelectMany(data.Problems).Select(problem =>
        {
            var from = problem.Text("subject") == subject ? "" : $"{problem.Text("subject")}: ";
            var scenario = problem.Text("scenario") is { Length: > 0 } id ? $" (scenario {id})" : "";
            return Show.Callout(ToneOf(problem), $"<strong>{from}{Show.Words(problem.Text("code"))}{scenario}.</strong> {Html.Prose(problem.Text("message"))}");
        }));

    public override Html Write(ReportData data) => !data.HasRows(CampaignTables.Problems)
        ? Html.Of($"<p>There are no warnings and no errors.</p>")
        : new Grid(data.Rows(CampaignTables.Problems)) { Source = CampaignTables.Problems, MaxRows = 2000 }
            .Markup("Severity", row => Show.Badge(ToneOf(row), row.Text("severity")))
            .Text("Subject", "subject")
            .Text("Scenario", "scenario")
            .Markup("Problem", row => $"<code>{row.Text("code")}</code> <span class=\"message\">{Html.Prose(row.Text("message"))}</span>")
            .ToHtml();

    private static Tone ToneOf(TableRow problem) => problem.Text("severity") == "error" ? Tone.Bad : Tone.Caution;
}
