using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>The example campaigns, the default first, and the limits that the page checks before it sends anything.</summary>
internal sealed record UploadOffer(IReadOnlyList<string> Examples, UploadLimit File, UploadLimit Campaign);

internal sealed record UploadLimit(long Bytes, string Refusal)
{
    /// <summary>Stands for the file's path in a refusal.</summary>
    public const string PathMark = "{path}";
}

/// <summary>Every step of an upload. <c>upload.js</c> shows one at a time.</summary>
internal static class UploadPanel
{
    public static Html Write(UploadOffer offer) => $"""
        <section id="upload" aria-label="New campaign" data-file-bytes="{offer.File.Bytes}" data-file-refusal="{offer.File.Refusal}"
          data-campaign-bytes="{offer.Campaign.Bytes}" data-campaign-refusal="{offer.Campaign.Refusal}">
        <noscript>{Show.Callout(Tone.Caution, $"Uploading needs JavaScript. Without it, use <code>geopipeline submit</code>.")}</noscript>
        {Widgets.Alert("upload-alert")}
        <div id="choosing" class="drop">
          <p><strong>Drop a campaign here:</strong> a folder of survey files, or a zip of one.</p>
          <p class="buttons"><button type="button" class="primary" data-opens="folder-input">Choose a folder</button>
          <button type="button" data-opens="files-input">Choose a zip or files</button>
          {Example("Run the example", offer.Examples[0])}</p>
          <input id="folder-input" type="file" webkitdirectory hidden><input id="files-input" type="file" multiple hidden>
          {MoreExamples(offer)}
          {Widgets.Alert("action-alert")}
        </div>
        <div id="sending" class="card" hidden>
          <h2>Uploading</h2><progress id="sent" aria-label="Upload" value="0"></progress><p id="sent-text"></p>
          <p class="buttons"><button type="button" id="stop-upload">Stop</button></p>
        </div>
        {ShortForm()}
        <div id="editing" class="card" hidden>
          <h2>The manifest</h2><p>The files are uploaded, and nothing has run yet. <a href="/">Choose other files</a></p>
          {ManifestEditor.Write("", [], "Start", rerunRoute: null)}
        </div>
        </section>
        """;

    private static Html Example(string text, string name) =>
        Widgets.Action(text, "POST", $"/api/v1/examples/{Uri.EscapeDataString(name)}", AfterAction.OpenCampaign);

    private static Html? MoreExamples(UploadOffer offer) => offer.Examples.Count < 2 ? null : Html.Of($"""
        <details><summary>More examples</summary>
        <p class="buttons">{offer.Examples.Skip(1).Select(name => Example(name, name))}</p></details>
        """);

    // No value is filled in beforehand: each decides the results, and none has a default that suits every site.
    private static Html ShortForm() => $"""
        <form id="describing" class="card" hidden>
          <h2>Describe the earthquake</h2>
          <p>There is no <code>campaign.yaml</code> at the top of these files, so this form writes one.</p>
          <p id="near-manifest" class="callout caution" hidden></p>
          <div class="fields">
            <label>Campaign name<input name="title" required></label>
            <label>Moment magnitude<input name="magnitude" type="number" step="any" min="3" max="10" required></label>
            <label>Surface PGA, g<input name="pga" type="number" step="any" min="0.001" max="3" required></label>
            <label>Water depth, m
              <input name="water" type="number" step="any" min="0" max="500" required aria-describedby="water-note"></label>
          </div>
          <p id="water-note" class="note">The water depth holds wherever a location's own file gives none.</p>
          <p class="buttons"><button class="primary">Start</button><button name="edit" formnovalidate>Edit as a manifest</button></p>
        </form>
        """;
}
