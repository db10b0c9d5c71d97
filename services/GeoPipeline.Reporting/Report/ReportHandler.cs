using System.Text;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Results;

namespace GeoPipeline.Reporting.Report;

internal sealed class ReportHandler() : TaskHandler<ReportInput, NoOutput>(ReportTasks.Report)
{
    protected override NoOutput Run(ReportInput input, TaskContext context)
    {
        var data = new ReportData(input.Name, ManifestDocument.Parse(context.Read(input.Manifest)), Delivery.Parse(context.Read(input.Delivery)), context.Read);
        context.Export(ResultFiles.ReportPath, Encoding.UTF8.GetBytes(ReportDocument.Write(data, input.ProgramVersion).ToString()));
        return NoOutput.Value;
    }
}
