namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>The expected peak of a stationary random response, by Vanmarcke (1975), with no correction of the duration.</summary>
internal static class Vanmarcke1975
{
    private const double LeastZeroCrossings = 1.33;

    // 1 − F is smooth and flat at both ends, so the trapezoid rule is good to six digits. At x = 10 nothing is left of it.
    private const double Step = 0.05;
    private static readonly double[] RayleighTail = [.. Enumerable.Range(1, 200).Select(i => Math.Exp(-i * Step * i * Step / 2))];

    /// <summary>From the spectral moments mₖ = 2∫ωᵏ·Y² df.</summary>
    public static double Peak(double m0, double m1, double m2, double durationS)
    {
        if (m0 == 0)
            return 0;
        var zeroCrossings = Math.Max(durationS * Math.Sqrt(m2 / m0) / Math.PI, LeastZeroCrossings);
        var bandwidth = Math.Pow(Math.Max(1 - m1 / m0 * (m1 / m2), 0), 0.6);
        return Math.Sqrt(m0 / durationS) * PeakFactor(zeroCrossings, bandwidth);
    }

    /// <summary>∫(1 − F) dx, with F(x) = (1 − e^(−x²/2))·exp[−Nz·(1 − e^(−√(π/2)·δ·x))/(e^(x²/2) − 1)].</summary>
    internal static double PeakFactor(double zeroCrossings, double bandwidth)
    {
        var clumpingStep = Math.Exp(-Math.Sqrt(Math.PI / 2) * bandwidth * Step);
        var (sum, clumping) = (0.5, 1.0);
        foreach (var tail in RayleighTail)
        {
            clumping *= clumpingStep;
            sum += 1 - (1 - tail) * Math.Exp(-zeroCrossings * (1 - clumping) * tail / (1 - tail));
        }
        return sum * Step;
    }
}
