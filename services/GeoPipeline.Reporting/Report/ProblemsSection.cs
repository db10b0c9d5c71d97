using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

internal sealed class ProblemsSection : ReportSection
{
    private const int MostOfAKind = 15;
    private const int MostBeside = 12;
    private const int MostNamed = 8;

    public override ReportPlace Place => ReportPlace.Problems;

    public override string Title => "Problems";

    /// <summary>
    /// The problems of a result's subject, if it has one, and of the subjects that it rests on, to stand beside that result.
    /// </summary>
    public static Html Beside(ReportData data, string? subject, params IEnumerable<string> restsOn)
    {
        var problems =
            restsOn.Prepend(subject).OfType<string>().Distinct().SelectMany(data.Problems).OrderByDescending(ProblemRows.IsError);
        var all = Alike(problems, problem => problem.Text("subject")).ToList();
        var html = Html.Join(all.Take(MostBeside).Select(alike => Callout(alike, subject)));
        var rest = all.Skip(MostBeside).Select(alike => Show.Words(alike[0].Text("code"))).Distinct().ToList();
        return rest.Count == 0 ? html : html.Add(Show.Callout(Tone.Caution, $"“Problems” has more: {Show.Some(rest, most: MostNamed)}."));
    }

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

    private static Html Callout(List<TableRow> alike, string? subject)
    {
        var (problem, ids) = (alike[0], Distinct(alike, "scenario"));
        var code = Show.Words(problem.Text("code"));
        var title = problem.Text("subject") is var own && own != subject && own != "" ? $"{own}: {code}" : code;
        var scenarios = ids.Count == 0 ? null : Html.Of($" (scenario{(ids.Count > 1 ? "s" : "")} {Show.Some(ids, most: MostNamed)})");
        return Show.Callout(ToneOf(problem), $"<strong>{title}{scenarios}.</strong> {Html.Prose(problem.Text("message"))}");
    }

    /// <summary>Problems that say the same are printed once.</summary>
    private static IEnumerable<List<TableRow>> Alike(IEnumerable<TableRow> problems, Func<TableRow, string> apartBy) =>
        problems.GroupBy(problem => (problem.Text("code"), problem.Text("message"), apartBy(problem)), (_, alike) => alike.ToList());

    private static List<string> Distinct(List<TableRow> rows, string column) =>
        [.. rows.Select(row => row.Text(column)).Where(text => text != "").Distinct()];

    private static Tone ToneOf(TableRow problem) => problem.IsError() ? Tone.Bad : Tone.Caution;
}
