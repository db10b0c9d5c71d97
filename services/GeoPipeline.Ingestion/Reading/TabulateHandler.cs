using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Ingestion.Reading;

/// <summary>Writes one location's readings, layers and laboratory values, from all the files that brought some.</summary>
internal sealed class TabulateHandler() : TaskHandler<TabulateInput, NoOutput>(SurveyTasks.Tabulate)
{
    protected override NoOutput Run(TabulateInput input, TaskContext context)
    {
        var id = input.Location;
        var data = new LocationRef(id, input.Parts, new GroundConditions()).Load(context);
        if (data.Cone is { } cone && input.ReadingTables)
            context.Write(SurveyTables.CptReadings, RowsOf(id, cone));
        if (data.Vs is { } vs)
            context.Write(SurveyTables.VsReadings, RowsOf(id, vs));
        if (data.Spt is { } spt)
        {
            context.Write(SurveyTables.SptReadings, spt.DepthM.Select((depthM, i) =>
                new SptRow(id, spt, i, spt.Property(SoilProperty.FinesPct, i) ?? data.NearestLabValue(SoilProperty.FinesPct, depthM))));
        }
        if (data.Layers.Count > 0)
            context.Write(SurveyTables.BoreholeLayers, data.Layers.Select(layer => new LayerRow(id, layer)));
        if (data.Lab.Count > 0)
            context.Write(SurveyTables.LabResults, data.Lab.OrderBy(result => result.DepthM).Select(result => new LabRow(id, result)));
        return NoOutput.Value;
    }

    private static IEnumerable<ReadingRow<T>> RowsOf<T>(string id, T readings) where T : Readings
    {
        for (var i = 0; i < readings.Count; i++)
            yield return new ReadingRow<T>(id, readings, i);
    }
}
