using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>The rates of some blocks of samples, and the part of them that lies off the curves. Add blocks in their order.</summary>
internal readonly record struct HazardTally(long Samples, SampleSums Rates, double Extrapolated)
    : IAdditionOperators<HazardTally, HazardTally, HazardTally>
{
    public static HazardTally operator +(HazardTally a, HazardTally b) =>
        new(a.Samples + b.Samples, a.Rates + b.Rates, a.Extrapolated + b.Extrapolated);
}

/// <summary>
/// The annual rate of liquefaction of Kramer &amp; Mayfield (2007). Each sample has a PGA at which it just liquefies, so their sum
/// over all levels of shaking is the mean rate at which that PGA is exceeded, and needs no quadrature.
/// </summary>
internal static class HazardSampler
{
    /// <summary>The curves hold the uncertainty of the shaking already, so it is certain here.</summary>
    public static LayerModel ModelOf(SoilLayer layer, LayerAssumptions assumptions, IReadOnlyList<HazardCurve> curves) =>
        LayerModel.Of(layer, assumptions, new(PgaG: new(1, 0), Magnitude: new(curves[0].Magnitude, 0)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static HazardTally Sample(LayerModel model, HazardCurve[] curves, long seed, SampleBlock block, CancellationToken cancellation)
    {
        if (model is not { State: LayerState.Analysed, LimitState: { Equations: var equations, Transform: var transform } })
            return default;

        var normals = new NormalSamples(seed, LayerVariable.Names.Count, block, cancellation);
        var (rates, extrapolated) = (default(SampleSums), 0.0);
        while (normals.MoveNext())
        {
            var soil = new SoilLanes(equations, transform, normals.Current);
            var resistance = equations.Resist(soil, TriggeringMethod.Tolerance);
            var lnModelFactor = transform.Underlying(LayerVariable.ModelFactor, normals.Current);

            Vector<double> total = default, offCurves = default;
            foreach (var curve in curves)
            {
                var lnCriticalPga = lnModelFactor + equations.LnFactorOfSafetyAt1G(soil, resistance, Vector.Create(curve.Magnitude));
                var rate = curve.AnnualRate(lnCriticalPga);
                total += rate;
                offCurves += Vector.ConditionalSelect(curve.IsExtrapolated(lnCriticalPga), rate, Vector<double>.Zero);
            }
            for (var lane = 0; lane < normals.Lanes; lane++)
                (rates, extrapolated) = (rates.With(total[lane]), extrapolated + offCurves[lane]);
        }
        return new(block.Count, rates, extrapolated);
    }
}
