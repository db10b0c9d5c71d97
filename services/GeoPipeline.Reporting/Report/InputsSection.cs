using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

internal sealed class InputsSection : ReportSection
{
    public override ReportPlace Place => ReportPlace.Inputs;

    public override string Title => "Inputs";

    public override Html Write(ReportData data)
    {
        var files = data.Rows(CampaignTables.Files);
        var counts = string.Concat(files.CountBy(file => file.Text("status")).Select(count => $", {count.Value:N0} {count.Key}"));
        var grid = new Grid(files.OrderBy(file => file.Text("status") switch { "rejected" => 0, "ignored" => 1, _ => 2 }))
        {
            Caption = $"{Show.Counted(files.Count, "other file")}{counts}. Check a hash with sha256sum, or Get-FileHash on Windows.",
            Source = CampaignTables.Files,
        };
        grid.Markup("File", file => $"<span class=\"path\">{file.Text("file")}</span>{Reason(file)}")
            .Text("Kind", file => Show.Words(file.Text("kind")))
            .Markup("Status", file => file.Text("status") == "rejected" ? Show.Badge(Tone.Bad, "rejected") : Html.Text(file.Text("status")))
            .Markup("SHA-256", file => Show.Hash(file.Text("sha256")));
        return $"<p>The manifest <code>{Manifest.FileName}</code> has the SHA-256 {Show.Hash(data.ManifestSha256)}.</p>{grid.ToHtml()}";
    }

    private static Html? Reason(TableRow file) =>
        file.Text("status") == "ignored" ? Html.Of($"<br><small>{Html.Prose(file.Text("message"))}</small>") : null;
}
