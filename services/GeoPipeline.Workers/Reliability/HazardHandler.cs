using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Workers.Reliability;

/// <summary>One block of samples for every layer of a location, under the hazard curves.</summary>
internal sealed class HazardHandler() : TaskHandler<HazardInput, Artifact>(ReliabilityTasks.Hazard)
{
    protected override Artifact Run(HazardInput input, TaskContext context)
    {
        var assumptions = input.Model.ToAssumptions();
        var curves = input.Curves.Select(curve => curve.ToCurve()).ToArray();
        return context.StoreJson(context.ReadJson<List<SoilLayer>>(input.Layers).ConvertAll(layer =>
            HazardSampler.Sample(
                HazardSampler.ModelOf(layer, assumptions, curves), curves, input.Seed, input.Block, context.Cancellation)));
    }
}
