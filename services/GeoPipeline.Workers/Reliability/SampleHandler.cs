using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Workers.Reliability;

/// <summary>One block of samples for every layer of a location, in one scenario.</summary>
internal sealed class SampleHandler() : TaskHandler<SampleInput, Artifact>(ReliabilityTasks.Sample)
{
    protected override Artifact Run(SampleInput input, TaskContext context)
    {
        var assumptions = input.Model.ToAssumptions();
        return context.StoreJson(context.ReadJson<List<SoilLayer>>(input.Layers).ConvertAll(layer =>
            LayerSampler.Sample(LayerModel.Of(layer, assumptions, input.Shaking), input.Seed, input.Block, context.Cancellation)));
    }
}
