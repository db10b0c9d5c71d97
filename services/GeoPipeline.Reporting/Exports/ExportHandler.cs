using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Exports;

/// <summary>The results for a spreadsheet and for a GIS. It runs beside the report, and neither is lost if the other fails.</summary>
internal sealed class ExportHandler() : TaskHandler<ReportInput, NoOutput>(ReportTasks.Export)
{
    protected override NoOutput Run(ReportInput input, TaskContext context)
    {
        var data = ReportData.Of(input, context);
        context.Export("results.xlsx", ResultsWorkbook.Of(data));
        context.Export("locations.geojson", LocationFeatures.Of(data));
        return NoOutput.Value;
    }
}
