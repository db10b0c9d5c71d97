namespace GeoPipeline.Engineering.Motions;

/// <summary>How strong and how long a record is. Integrals follow the trapezoid rule from zero, with no baseline correction.</summary>
/// <param name="PgaG">Peak ground acceleration.</param>
/// <param name="PgvMS">Peak ground velocity.</param>
/// <param name="AriasMS">Arias intensity, π/(2g)·∫a² dt.</param>
/// <param name="CavMS">Cumulative absolute velocity, ∫|a| dt.</param>
/// <param name="SignificantDurationS">The time from 5 % to 95 % of the Arias intensity.</param>
public sealed record IntensityMeasures(double PgaG, double PgvMS, double AriasMS, double CavMS, double SignificantDurationS)
{
    /// <summary>Measures a record as it is.</summary>
    public static IntensityMeasures Of(Accelerogram record)
    {
        record.ThrowIfUnusable();
        var energy = RunningIntegral(record, a => a * a);
        return new IntensityMeasures(
            record.PgaG,
            RunningIntegral(record, a => a).Max(Math.Abs),
            Math.PI / (2 * Constants.GravityMS2) * energy[^1],
            RunningIntegral(record, Math.Abs)[^1],
            (StepsToReach(energy, 0.95) - StepsToReach(energy, 0.05)) * record.TimeStepS);
    }

    private static double[] RunningIntegral(Accelerogram record, Func<double, double> integrandOfMS2)
    {
        var integrand = Array.ConvertAll(record.AccelerationG, value => integrandOfMS2(value * Constants.GravityMS2));
        var integral = new double[integrand.Length];
        for (var i = 1; i < integral.Length; i++)
            integral[i] = integral[i - 1] + (integrand[i - 1] + integrand[i]) / 2 * record.TimeStepS;
        return integral;
    }

    private static double StepsToReach(double[] rising, double share)
    {
        var level = share * rising[^1];
        var after = Array.FindIndex(rising, value => value >= level);
        return after == 0 ? 0 : after - (rising[after] - level) / (rising[after] - rising[after - 1]);
    }
}
