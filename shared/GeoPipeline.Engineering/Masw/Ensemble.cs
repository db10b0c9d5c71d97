using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>The models drawn with one layer count, as parameters of their <see cref="LayerPrior"/>.</summary>
internal sealed record Ensemble(int Layers, bool Reversals, double? WaterDepthM, double LeastMisfit, IReadOnlyList<double[]> Members)
{
    /// <summary>Stands in when no layer count that was asked for fits the curve.</summary>
    public const int FallbackLayers = 3;

    /// <summary>The counts, of those asked for, whose interfaces fit the depths that the curve resolves; three if none does.</summary>
    public static IReadOnlyList<int> UsableLayerCounts(CurveExtent curve, IEnumerable<int> asked) =>
        [.. asked.Distinct().Order().Where(layers => new LayerPrior(curve, layers, false, null).Fits).DefaultIfEmpty(FallbackLayers)];

    /// <summary>Each layer count has its own random stream, so counts can run anywhere and in any order.</summary>
    public static Ensemble Draw(
        IReadOnlyList<DispersionPoint> curve, int layers, bool reversals, double? waterDepthM, long seed,
        CancellationToken cancellation = default)
    {
        var prior = new LayerPrior(CurveExtent.Of(curve), layers, reversals, waterDepthM);
        var random = new RandomSequence(new CounterRandom(seed).Stream(layers).Stream(reversals ? 1 : 0));
        var (members, leastMisfit) = EnsembleSampler.Sample(prior, new SearchTarget(curve), random, cancellation);
        return new Ensemble(layers, reversals, waterDepthM, leastMisfit, members);
    }

    /// <summary>Whether the ensembles without reversals fit badly enough to try with them.</summary>
    public static bool CallForReversals(IEnumerable<double> leastMisfits) => leastMisfits.Min() > 0.6;

    /// <summary>
    /// Reversals are taken if they cut the least misfit B to under 0.7; then the layer counts that fit nearly as well as the best.
    /// </summary>
    public static IReadOnlyList<Ensemble> Pool(IReadOnlyList<Ensemble> all)
    {
        double Least(bool reversals) =>
            all.Where(e => e.Reversals == reversals).Min(e => (double?)e.LeastMisfit) ?? double.PositiveInfinity;
        var reversals = Least(true) < 0.7 * Least(false);
        var best = Least(reversals) * Least(reversals);
        return [.. all.Where(e => e.Reversals == reversals && e.LeastMisfit * e.LeastMisfit <= best + 0.2 * Math.Max(1, best))
            .OrderBy(e => e.Layers)];
    }

    public IEnumerable<ElasticLayer[]> Models(CurveExtent extent)
    {
        var prior = new LayerPrior(extent, Layers, Reversals, WaterDepthM);
        return Members.Select(member => prior.Model(member));
    }
}
