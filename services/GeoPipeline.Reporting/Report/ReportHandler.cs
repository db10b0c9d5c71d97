using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Results;

namespace GeoPipeline.Reporting.Report;

internal sealed class ReportHandler() : TaskHandler<ReportInput, NoOutput>(ReportTasks.Report)
{
    protected override NoOutput Run(ReportInput input, TaskContext context)
    {
        context.Export(ResultFiles.ReportPath, ReportDocument.Write(ReportData.Of(input, context)).ToUtf8());
        return NoOutput.Value;
    }
}
