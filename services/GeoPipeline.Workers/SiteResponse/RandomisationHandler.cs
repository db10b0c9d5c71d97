using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.SiteResponse;
using MathNet.Numerics.Statistics;

namespace GeoPipeline.Workers.SiteResponse;

/// <summary>Draws the same realisations as the runs do, to show what they were.</summary>
internal sealed class RandomisationHandler() : TaskHandler<RandomisationInput, NoOutput>(SiteResponseTasks.Randomisation)
{
    protected override NoOutput Run(RandomisationInput input, TaskContext context)
    {
        var (layers, (model, seed, first, count)) = (input.Profile.Layers, input.Realisations);
        var drawn = Enumerable.Range(first, count).Select(number => model.VelocitiesMS(layers, seed, number)).ToList();
        context.Write(SiteResponseTables.Randomisation, model.Correlations(layers).Select((correlation, layer) => new RandomisationRow(
            input.Site,
            layer + 1,
            layer > 0 ? correlation : null,
            layer > 0 && count > 1 && model.LnStd > 0 ? Correlation.Pearson(LnVs(layer - 1), LnVs(layer)) : null,
            Scatter.Of(drawn.Select(vsMS => vsMS[layer])))));
        return NoOutput.Value;

        IEnumerable<double> LnVs(int layer) => drawn.Select(vsMS => Math.Log(vsMS[layer]));
    }
}
