using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>What some blocks of samples showed of one layer. Add blocks in their order.</summary>
internal readonly record struct SampleTally(
    long Samples, long Liquefied, long LiquefiedSandLike, long ClayLike, long Invalid, long StressInverted, SampleSums Weights)
    : IAdditionOperators<SampleTally, SampleTally, SampleTally>
{
    private const long FewSamples = 1000;

    /// <summary>Whether too few samples fell on one side for their count to be a good estimate.</summary>
    public bool IsOneSided() => Math.Min(Liquefied, Samples - Liquefied) < FewSamples;

    public static SampleTally operator +(SampleTally a, SampleTally b) => new(
        a.Samples + b.Samples, a.Liquefied + b.Liquefied, a.LiquefiedSandLike + b.LiquefiedSandLike,
        a.ClayLike + b.ClayLike, a.Invalid + b.Invalid, a.StressInverted + b.StressInverted, a.Weights + b.Weights);
}

/// <summary>Simulates a layer. No sample is rejected, redrawn or truncated, and every layer and scenario gets the same normals.</summary>
internal static class LayerSampler
{
    /// <summary>
    /// Monte Carlo, then importance sampling if this block is one-sided. All blocks together can be one-sided only if each is,
    /// so no block has to wait for the others to know whether its weights are needed.
    /// </summary>
    public static SampleTally Sample(LayerModel model, long seed, SampleBlock block, CancellationToken cancellation)
    {
        if (model.LimitState is not { } limitState)
            return default;
        var tally = Count(limitState, seed, block, cancellation);
        if (model.State != LayerState.Analysed || !tally.IsOneSided() || FirstOrder.Solve(limitState).DesignPoint is not { } point)
            return tally;
        var normals = new NormalSamples(seed, LayerVariable.Names.Count, block, cancellation);
        return tally with { Weights = ImportanceSampler.Weigh(limitState, point, normals) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SampleTally Count(LayerLimitState limitState, long seed, SampleBlock block, CancellationToken cancellation)
    {
        var normals = new NormalSamples(seed, LayerVariable.Names.Count, block, cancellation);
        var cutoff = Vector.Create(limitState.Equations.Settings.IcCutoff);

        // A comparison gives −1 in each lane where it holds, so subtracting it counts.
        Vector<long> liquefied = default, sandLike = default, clayLike = default, invalid = default, inverted = default;
        while (normals.MoveNext())
        {
            var soil = new SoilLanes(limitState.Equations, limitState.Transform, normals.Current);
            var g = limitState.MarginOrNaN(soil, normals.Current, TriggeringMethod.Tolerance);
            var counted = normals.InBlock;
            var (fails, isClay) = (Vector.LessThan(g, Vector<double>.Zero) & counted, Vector.GreaterThan(soil.SteppedIc, cutoff) & counted);
            liquefied -= fails;
            sandLike -= fails & ~isClay;
            clayLike -= isClay;
            invalid -= Vector.AsVectorInt64(Vector.IsNaN(g)) & counted;
            inverted -= Vector.GreaterThan(soil.LnSigmaVEff, soil.LnSigmaV) & counted;
        }
        return new(
            block.Count, Vector.Sum(liquefied), Vector.Sum(sandLike), Vector.Sum(clayLike), Vector.Sum(invalid), Vector.Sum(inverted),
            Weights: default);
    }
}
