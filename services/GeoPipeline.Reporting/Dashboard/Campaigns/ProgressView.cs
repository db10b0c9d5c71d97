using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>What the ledger says of a campaign, while it runs and afterwards.</summary>
internal static class ProgressView
{
    public const int MostListed = 30;

    /// <summary>Why a campaign has ended without results.</summary>
    public static Html? Ending(Campaign campaign) => campaign switch
    {
        { State: CampaignState.Cancelled } => Show.Callout(Tone.Neutral,
            $"The campaign was cancelled, so it has no results. Its finished tasks are kept, and a retry goes on from them."),
        { Outcome: { ManifestFaults.Count: > 0, Failure: { } faults } } => Show.Callout(Tone.Bad,
            $"<strong>The manifest is faulty, so nothing was analysed.</strong>\n{Html.Prose(faults)}\n{ToManifest(campaign)}"),
        { Outcome.Failure: { } failure } => Show.Callout(Tone.Bad, $"<strong>The campaign failed.</strong> {Html.Prose(failure)}"),
        _ => null,
    };

    public static Html Tasks(CampaignStatus status, Pace? pace)
    {
        var tasks = status.Tasks;
        (string, string)[] timing = pace is null
            ? [("Ended after", Widgets.Duration((status.EndedAt - status.SubmittedAt)?.TotalSeconds ?? 0))]
            : [("Rate", $"{pace.TasksPerSecond:0.0} tasks/s"),
                ("Time left", pace.SecondsLeft is { } left ? Widgets.Duration(left) : Show.Absent)];
        var facts = Show.Facts(
        [
            ("Tasks done", $"{tasks.Done:N0} of {tasks.Total:N0}"), ("Computed", $"{tasks.Done - tasks.Reused:N0}"),
            ("Reused", $"{tasks.Reused:N0}"), ("Failed", $"{tasks.Failed:N0}"), .. timing,
        ]);
        var inOrder = status.Analyses.OrderBy(pair => pair.Key == ReportTasks.Queue).ThenBy(pair => pair.Key != SurveyTasks.Read.Queue);
        var analyses = new Grid<KeyValuePair<string, TaskCounts>>(inOrder)
            .Text("Analysis", pair => Widgets.Analysis(pair.Key))
            .Markup("Progress", pair => Widgets.Progress(pair.Value, Widgets.Analysis(pair.Key)))
            .Number("Tasks", pair => $"{pair.Value.Total:N0}")
            .Number("Computed", pair => $"{pair.Value.Done - pair.Value.Reused:N0}")
            .Number("Reused", pair => $"{pair.Value.Reused:N0}")
            .Number("Failed", pair => $"{pair.Value.Failed:N0}");
        var remark = status.State switch
        {
            CampaignState.Queued => "Waiting for a coordinator to plan it. ",
            CampaignState.Running => "The time left is for the tasks planned so far: results reveal further ones. ",
            _ => "",
        };
        return $"<h2>Progress</h2>{facts}{analyses.ToHtml()}<p class=\"note\">{remark}Trace id {Trace(status)}</p>";
    }

    public static Html? Failed(CampaignStatus status, List<TaskRecord> failed) => failed.Count == 0 ? null : Html.Of($"""
        <h2>Failed tasks</h2>
        {failed.Select(task => Html.Of($"""
            <div class="failure"><p><strong>{task.Subject}</strong>{(task.Scenario is null ? "" : $", scenario {task.Scenario}")}</p>
            <p class="message">{task.Error}</p>
            <p class="note"><code>{task.Kind}</code> · {Show.Counted(task.Attempts, "attempt")} · trace id {Trace(status)}</p></div>
            """))}
        {(status.Tasks.Failed > failed.Count
            ? Html.Of($"<p class=\"note\">These are the first {failed.Count} of {status.Tasks.Failed:N0}.</p>")
            : null)}
        """);

    public static Html? ProblemsSoFar(List<TaskRecord> tasks)
    {
        var problems = tasks.SelectMany(ProblemsOf).Distinct().OrderByDescending(problem => problem.Severity).ToList();
        var more = problems.Count > MostListed ? $"These are the first {MostListed}. " : "";
        return problems.Count == 0 ? null : Html.Of($"""
            <h2>Problems so far</h2>{ProblemsView.List(problems.Take(MostListed), Html.Text)}
            <p class="note">{more}The whole list comes with the results.</p>
            """);
    }

    private static IEnumerable<Problem> ProblemsOf(TaskRecord task)
    {
        var result = Json.Read<TaskResult>(task.Result!);
        if (task.Kind != SurveyTasks.Read.Name)
            return result.Problems;
        // Reading is shared by all files with the same bytes, so it hands its findings to the plan rather than report them.
        var file = result.Output.Deserialize<RecognisedFile>(Json.Options)!;
        return (file.Refusal is { } refusal ? [refusal] : file.Warnings).Select(finding => Problem.Of(task.Subject, null, finding));
    }

    private static Html ToManifest(Campaign campaign) =>
        $"<a href=\"{CampaignFrame.AddressOf(campaign, CampaignTab.Manifest)}\">Open the manifest</a>";

    private static Html Trace(CampaignStatus status) => $"<code>{status.TraceId ?? Show.Absent}</code>";
}
