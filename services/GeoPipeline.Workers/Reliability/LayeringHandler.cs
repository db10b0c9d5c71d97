using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Workers.Reliability;

internal sealed class LayeringHandler() : TaskHandler<LayeringInput, LayeringOutput>(ReliabilityTasks.Layering)
{
    private const int MaxLayers = ReliabilitySection.MaxLayersOfLocation;

    protected override LayeringOutput Run(LayeringInput input, TaskContext context)
    {
        var layers = (input.Given ?? Cut(input.Sounding!, context)).Take(MaxLayers + 1).ToList();
        if (layers.Count > MaxLayers)
        {
            context.Report(input.Location, null, Finding.Error("reliability_too_large",
                $"There are more than {MaxLayers} layers. Raise min_thickness_m under reliability.layering, or give fewer layers."));
            return new(null, 0);
        }
        context.Write(ReliabilityTables.Inputs, layers.Select((layer, i) => new NumberedLayer(input.Location, i + 1, layer)));
        return new(context.StoreJson(layers), layers.Count);
    }

    private static IEnumerable<SoilLayer> Cut(SoundingInput input, TaskContext context)
    {
        var conditions = input.Source.Conditions;
        var sounding = new SoundingLayers(
            ConeProfile.Of(input.Source.Load(context), conditions)!,
            conditions.AreaRatio ?? ConeCorrelations.DefaultAreaRatio,
            new LiquefactionSettings { MaxDepthM = input.MaxDepthM, DesignWaterDepthM = input.DesignWaterDepthM });
        return input.BoundariesM is { } boundariesM ? sounding.Between(boundariesM) : sounding.Automatic(input.Rule!, context.Cancellation);
    }
}
