using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Formats;
using GeoPipeline.Formats.Buildings;

namespace GeoPipeline.Workers.Buildings;

internal sealed class ReadExportHandler() : TaskHandler<ReadExportInput, ReadExportOutput>(BuildingTasks.ReadExport)
{
    protected override ReadExportOutput Run(ReadExportInput input, TaskContext context)
    {
        var content = context.Read(input.File);
        var format = BuildingResultsProbe.FormatOf(content);
        try
        {
            return new(format, context.StoreJson(BuildingResultsReader.Read(content)), Rejection: null);
        }
        catch (FileRejectedException rejection)
        {
            return new(format, Results: null, rejection.Finding);
        }
    }
}
