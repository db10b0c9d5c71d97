using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

internal sealed class InputsSection : ReportSection
{
    public override ReportPlace Place => ReportPlace.Inputs;

    public override string Title => "Inputs and methods";

    public override Html Write(ReportData data)
    {
        var files = new Grid(data.Rows(CampaignTables.Files)) { Caption = "Input files", Source = CampaignTables.Files }
            .Text("File", "file").Text("Kind", row => Show.Words(row.Text("kind"))).Text("Status", "status")
            .Markup("SHA-256", row => $"<code class=\"hash\">{row.Text("sha256")}</code>");
        var methods = new Grid<MethodSource>(ReportDocument.Sections.SelectMany(section => section.Methods(data)).Distinct())
        {
            Caption = "Methods. † marks a rule that was not checked against its original source.",
        };
        return $"{files.ToHtml()}{methods.Text("Method", row => row.Name).Text("Source", row => row.Citation).Text("Limits", row => row.Limits).ToHtml()}";
    }
}
