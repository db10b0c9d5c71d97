using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

internal static class ProblemsView
{
    private static readonly string[] Searched = ["subject", "code", "message"];

    public static Html Write(CampaignResults results, HttpRequest request)
    {
        var all = results.Data.Rows(CampaignTables.Problems);
        if (all.Count == 0)
            return $"<p class=\"empty\">There are no warnings and no errors.</p>";
        var (text, severity) = (request.Parameter("q").Trim(), request.Parameter("severity"));
        var matching = all.Where(row => severity is "" || row.Text("severity") == severity)
            .Where(row => Searched.Any(column => row.Text(column).Contains(text, StringComparison.OrdinalIgnoreCase))).ToList();
        var (rows, pager) = request.Page(matching, "list");
        var problems = rows.Select(row => new Problem(
            Names.Parse<Severity>(row.Text("severity")), row.Text("subject"), row.Text("scenario"), row.Text("code"), row.Text("message")));
        var list = matching.Count == 0
            ? Html.Of($"<p class=\"empty\">No problem matches.</p>")
            : List(problems, subject =>
                results.Locations.ContainsKey(subject) ? LocationPages.Link(results.Data, subject) : Html.Text(subject));
        return $"""
            <form id="list" class="fields" role="search">
            <label>Subject or text<input type="search" name="q" value="{text}"></label>
            {Widgets.Select("Severity", "severity", severity, ("", "Any"), ("error", "Errors"), ("warning", "Warnings"))}
            <button>Filter</button></form>
            {list}{pager}
            """;
    }

    public static Html List(IEnumerable<Problem> problems, Func<string, Html> subject) => $"""
        <ul class="problems">{problems.Select(problem => Html.Of($"""
            <li>{Show.Badge(problem.Severity == Severity.Error ? Tone.Bad : Tone.Caution, Names.Of(problem.Severity))}
            <strong>{subject(problem.Subject)}</strong>{(problem.Scenario is { Length: > 0 } scenario ? $", scenario {scenario}" : "")}
            <code class="note">{problem.Code}</code><div class="message">{Html.Prose(problem.Message)}</div></li>
            """))}</ul>
        """;
}
