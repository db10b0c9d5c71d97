using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

internal sealed class ProblemsSection : ReportSection
{
    private const int MostOfAKind = 15;
    private const int MostNamed = 8;

    public override ReportPlace Place => ReportPlace.Problems;

    public override string Title => "Problems";

    /// <summary>The problems of a result's subject, and of the subjects that it rests on, to stand beside that result.</summary>
    public static Html Beside(ReportData data, string subject, params IEnumerable<string> restsOn) =>
        Html.Join(Alike(restsOn.Prepend(subject).Distinct().SelectMany(data.Problems), problem => problem.Text("subject")).Select(alike =>
        {
            var problem = alike[0];
            var from = problem.Text("subject") is var own && own != subject && own != "" ? $"{own}: " : "";
            var scenarios = Distinct(alike, "scenario") is [_, ..] ids ? Html.Of($" (scenario {Show.Some(ids, most: MostNamed)})") : null;
            var message = Html.Prose(problem.Text("message"));
            return Show.Callout(ToneOf(problem), $"<strong>{from}{Show.Words(problem.Text("code"))}{scenarios}.</strong> {message}");
        }));

    public override Html Write(ReportData data)
    {
        var problems = data.Rows(CampaignTables.Problems);
        if (problems.Count == 0)
            return $"<p>There are no warnings and no errors.</p>";
        var kinds = problems.GroupBy(ProblemRows.IsError).SelectMany(ProblemRows.ByKind)
            .Select(kind => Alike(kind, problem => problem.Text("scenario")).ToList()).ToList();
        var grid = new Grid<List<TableRow>>(kinds.SelectMany(kind => kind.Take(MostOfAKind))) { MaxRows = int.MaxValue }
            .Markup("Severity", alike => Show.Badge(ToneOf(alike[0]), alike[0].Text("severity")))
            .Markup("Subject", alike => Show.Some(Distinct(alike, "subject"), id => LocationPages.Link(data, id), MostNamed))
            .Text("Scenario", alike => alike[0].Text("scenario"))
            .Markup("Problem", alike =>
                $"<code>{alike[0].Text("code")}</code> <span class=\"message\">{Html.Prose(alike[0].Text("message"))}</span>");
        var leftOut = kinds.Where(kind => kind.Count > MostOfAKind)
            .Select(kind => Html.Of($"{kind.Skip(MostOfAKind).Sum(alike => alike.Count):N0} of <code>{kind[0][0].Text("code")}</code>"));
        var rest = Html.Join(leftOut, ", ") is { IsEmpty: false } list ? Html.Of($" Left out here: {list}.") : null;
        var errors = problems.Count(ProblemRows.IsError);
        return $"""
            <p>{Show.Counted(errors, "error")} and {Show.Counted(problems.Count - errors, "warning")}. After an error a result is missing;
            with a warning it is there, but needs judgement. All are in <code>tables/problems.csv</code>.{rest}</p>{grid.ToHtml()}
            """;
    }

    /// <summary>Problems that say the same are printed once.</summary>
    private static IEnumerable<List<TableRow>> Alike(IEnumerable<TableRow> problems, Func<TableRow, string> apartBy) =>
        problems.GroupBy(problem => (problem.Text("code"), problem.Text("message"), apartBy(problem)), (_, alike) => alike.ToList());

    private static List<string> Distinct(List<TableRow> rows, string column) =>
        [.. rows.Select(row => row.Text(column)).Where(text => text != "").Distinct()];

    private static Tone ToneOf(TableRow problem) => problem.IsError() ? Tone.Bad : Tone.Caution;
}
