using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>Small pieces that several pages show.</summary>
internal static class Widgets
{
    public static Html Tab(string address, string text, bool isCurrent) =>
        $"<a href=\"{address}\" aria-current=\"{(isCurrent ? "page" : "false")}\">{text}</a>";

    public static string Words(CampaignState state) => Show.Words(Names.Of(state));

    public static Html Badge(CampaignState state) => Show.Badge(state switch
    {
        CampaignState.Completed => Tone.Good,
        CampaignState.CompletedWithErrors => Tone.Caution,
        CampaignState.Failed => Tone.Bad,
        _ => Tone.Neutral,
    }, Words(state));

    public static Html Progress(TaskCounts tasks, string label) => $"""
        <progress class="{(tasks.Failed > 0 ? "bad" : "")}" aria-label="{label}"
          max="{Math.Max(1, tasks.Total)}" value="{tasks.Done}"></progress>
        """;

    /// <summary>The script turns it into the reader's own time.</summary>
    public static Html Time(DateTimeOffset time) =>
        $"<time datetime=\"{time.UtcDateTime:yyyy-MM-ddTHH:mm:ssZ}\">{time.UtcDateTime:yyyy-MM-dd HH:mm} UTC</time>";

    public static string Duration(double seconds) => Math.Round(Math.Max(0, seconds)) switch
    {
        < 1 => "under 1 s",
        < 120 and var whole => $"{whole:0} s",
        < 7200 => $"{seconds / 60:0} min",
        _ => $"{seconds / 3600:0.0} h",
    };

    public static string Analysis(string queue) => queue switch
    {
        "ingestion" => "Reading files",
        "masw" => "MASW",
        ReportTasks.Queue => "Report",
        _ => char.ToUpperInvariant(queue[0]) + Show.Words(queue)[1..],
    };

    /// <summary>A button that the script sends to the API. <paramref name="then"/> says where the browser goes afterwards.</summary>
    public static Html Action(string text, string method, string route, AfterAction then, string? question = null) => $"""
        <button type="button" data-method="{method}" data-route="{route}" data-then="{Names.Of(then)}"
          data-confirm="{question}">{text}</button>
        """;

    /// <summary>Where the script shows a refusal.</summary>
    public static Html Alert(string id) => $"<p id=\"{id}\" class=\"callout bad\" role=\"alert\" hidden></p>";

    public static Html Select(string label, string name, string? chosen, params IEnumerable<(string Value, string Text)> options) => $"""
        <label>{label}<select name="{name}">{options.Select(option =>
            Html.Of($"<option value=\"{option.Value}\"{(option.Value == chosen ? " selected" : "")}>{option.Text}</option>"))}
            </select></label>
        """;
}

internal enum AfterAction { Reload, Home, OpenCampaign }
