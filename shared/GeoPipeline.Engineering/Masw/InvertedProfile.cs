using GeoPipeline.Engineering.Sites;
using MathNet.Numerics.Statistics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>The spread of an ensemble's shear-wave velocities at one depth.</summary>
/// <param name="DepthM">Below the surface.</param>
/// <param name="LowMS">5th percentile.</param>
/// <param name="MedianMS">50th percentile.</param>
/// <param name="HighMS">95th percentile.</param>
public sealed record VelocityBand(double DepthM, double LowMS, double MedianMS, double HighMS);

/// <summary>One profile that stands for an ensemble of models, and the ensemble's spread.</summary>
/// <param name="Layers">The best-fitting member among those whose Vs30 lies between the 40th and 60th percentiles.</param>
/// <param name="Vs30MS">That profile's time-averaged velocity of the top 30 m.</param>
/// <param name="Vs30LowMS">The ensemble's 5th percentile. The range says nothing of layers below the depth of investigation.</param>
/// <param name="Vs30HighMS">The ensemble's 95th percentile.</param>
/// <param name="InvestigationDepthM">Half the longest wavelength. Under 30 m, Vs30 rests on ground that the waves did not see.</param>
/// <param name="Misfit">Root mean square of the profile's residuals, in standard deviations.</param>
/// <param name="Reversals">Whether Vs was allowed to fall with depth.</param>
/// <param name="EnsembleSize">The number of models behind the percentiles.</param>
/// <param name="Band">At 0.5, 1.5 … 29.5 m.</param>
public sealed record InvertedProfile(
    IReadOnlyList<ElasticLayer> Layers, double Vs30MS, double Vs30LowMS, double Vs30HighMS, double InvestigationDepthM,
    double Misfit, bool Reversals, int EnsembleSize, IReadOnlyList<VelocityBand> Band)
{
    internal static InvertedProfile Of(
        IReadOnlyList<DispersionPoint> curve, IReadOnlyList<Ensemble> ensembles, double unitWeightKnM3,
        CancellationToken cancellation = default)
    {
        var extent = CurveExtent.Of(curve);
        var pool = Ensemble.Pool(ensembles);
        var models = pool.SelectMany(ensemble => ensemble.Models(extent)).ToList();
        var vs30MS = models.ConvertAll(model => AverageVsMS(model, 30));
        var percentile = Percentiles(vs30MS);
        var frequenciesHz = curve.Select(point => point.FrequencyHz).ToArray();

        var (profile, misfit) = models
            .Where((_, i) => vs30MS[i] >= percentile(0.4) && vs30MS[i] <= percentile(0.6))
            .Select(model => (Model: model, Misfit: MisfitOf(model)))
            .MinBy(member => member.Misfit);
        return new InvertedProfile(
            Layers: [.. profile.Select(layer => layer with { UnitWeightKnM3 = unitWeightKnM3 })],
            AverageVsMS(profile, 30), percentile(0.05), percentile(0.95), extent.InvestigationDepthM, misfit, pool[0].Reversals,
            EnsembleSize: models.Count,
            Band: [.. Enumerable.Range(0, 30).Select(i => BandAt(models, i + 0.5))]);

        double MisfitOf(ElasticLayer[] model)
        {
            cancellation.ThrowIfCancellationRequested();
            return CurveMisfit.Of(curve, RayleighDispersion.FundamentalMode(model, frequenciesHz))?.InStd ?? double.PositiveInfinity;
        }
    }

    internal static double AverageVsMS(IReadOnlyList<ElasticLayer> layers, double depthM) =>
        TimeAveragedVelocity.ToDepth([.. layers.Select(layer => layer.ThicknessM ?? 0)], [.. layers.Select(layer => layer.VsMS)], depthM);

    private static VelocityBand BandAt(List<ElasticLayer[]> models, double depthM)
    {
        var percentile = Percentiles(models.Select(model => VsAt(model, depthM)));
        return new VelocityBand(depthM, percentile(0.05), percentile(0.5), percentile(0.95));
    }

    private static double VsAt(ElasticLayer[] model, double depthM)
    {
        var layer = 0;
        for (; model[layer].ThicknessM is { } thicknessM && depthM >= thicknessM; layer++)
            depthM -= thicknessM;
        return model[layer].VsMS;
    }

    private static Func<double, double> Percentiles(IEnumerable<double> values) => values.QuantileCustomFunc(QuantileDefinition.R7);
}
