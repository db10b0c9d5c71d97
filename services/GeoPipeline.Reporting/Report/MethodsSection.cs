using GeoPipeline.Engineering;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

internal sealed class MethodsSection : ReportSection
{
    public override ReportPlace Place => ReportPlace.Methods;

    public override string Title => "Methods, sources and limits";

    public override Html Write(ReportData data) =>
        new Grid<MethodSource>(ReportDocument.Sections.SelectMany(section => section.Methods(data)).Distinct())
        {
            Caption = "The methods that this campaign used. † marks a rule that was not checked against its original source.",
        }
            .Markup("Method and source", method => $"<strong>{method.Name}</strong><br>{method.Citation}")
            .Text("Limits", method => method.Limits)
            .ToHtml();
}
