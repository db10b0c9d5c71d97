using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>A manifest's text with numbered lines. <c>editor.js</c> lists the faults above it.</summary>
internal static class ManifestEditor
{
    /// <param name="text">The manifest.</param>
    /// <param name="faults">Those that are known already.</param>
    /// <param name="submit">The button's text; null if the reader may not change anything.</param>
    /// <param name="rerunRoute">Where the text is sent, unless an upload takes it.</param>
    public static Html Write(string text, IReadOnlyList<ManifestFault> faults, string? submit, string? rerunRoute)
    {
        var button = submit is null ? null : Html.Of($"<p class=\"buttons\"><button class=\"primary\">{submit}</button></p>");
        // A browser drops a line break after the opening tag. Were that the manifest's own, every line would be off by one.
        return $"""
            <form id="editor" data-route="{rerunRoute}" data-faults="{Json.Text(faults)}">
            <div id="faults" role="alert" tabindex="-1"></div>
            <label for="manifest"><code>{Manifest.FileName}</code></label>
            <div class="source"><pre id="line-numbers" aria-hidden="true"></pre>
            <textarea id="manifest" rows="18" wrap="off" spellcheck="false" autocapitalize="off"{(submit is null ? " readonly" : "")}>
            {text}</textarea></div>
            {button}
            </form>
            """;
    }
}
