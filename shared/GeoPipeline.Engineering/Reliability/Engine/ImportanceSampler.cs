using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>A probability found by sampling around the design point.</summary>
public sealed class ImportanceEstimate
{
    internal ImportanceEstimate(double probability, double cov) => (Probability, CoefficientOfVariation) = (probability, cov);

    /// <summary>The probability of failure.</summary>
    public double Probability { get; }

    /// <summary>The relative standard error of the probability; for β &lt; 0, of 1 minus the probability.</summary>
    public double CoefficientOfVariation { get; }
}

/// <summary>Samples u = u* + v, each on the far side of the boundary weighing exp(−u*·v − β²/2).</summary>
internal static class ImportanceSampler
{
    /// <summary>The weights of one block, without their common factor exp(−β²/2), whose square would underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SampleSums Weigh(IStandardLimitState limitState, DesignPoint point, NormalSamples samples)
    {
        var centre = point.Standard;
        var u = new Vector<double>[centre.Length];
        var sums = default(SampleSums);
        while (samples.MoveNext())
        {
            var v = samples.Current;
            var exponent = Vector<double>.Zero;
            for (var i = 0; i < u.Length; i++)
            {
                u[i] = Vector.Create(centre[i]) + v[i];
                exponent -= centre[i] * v[i];
            }

            var failed = Vector.LessThan(limitState.At(u), Vector<double>.Zero);
            var weights = Vector.ConditionalSelect(point.Beta >= 0 ? failed : ~failed, PortableMath.Exp(exponent), Vector<double>.Zero);
            for (var lane = 0; lane < samples.Lanes; lane++)
                sums = sums.With(weights[lane]);
        }
        return sums;
    }

    /// <summary>Null when the mean weight is no probability: 0, or above 1 after a freak sample.</summary>
    public static ImportanceEstimate? Estimate(DesignPoint point, SampleSums weights, long samples)
    {
        var farSide = Math.Exp(-point.Beta * point.Beta / 2) * weights.Sum / samples;
        return farSide is > 0 and <= 1 ? new(point.Beta >= 0 ? farSide : 1 - farSide, weights.CovOfMean(samples)) : null;
    }
}
