namespace GeoPipeline.Engineering.Masw;

/// <summary>Phase velocities of Rayleigh waves in flat elastic layers over a half-space.</summary>
public static class RayleighDispersion
{
    private const double RelativeTolerance = 1e-6;

    /// <summary>
    /// The fundamental mode's phase velocity in m/s at each frequency, to one part in a million. Modes are counted rather than
    /// scanned for, so close roots under a buried soft layer are not stepped over.
    /// </summary>
    /// <param name="layers">From the top down; the last, and only the last, has no thickness.</param>
    /// <param name="frequenciesHz">In any order.</param>
    /// <returns>Null where no mode is slower than the half-space's shear wave, as with stiff ground over soft.</returns>
    /// <exception cref="ArgumentException">A value is not positive and finite, or a Vp is under √2·Vs.</exception>
    public static double?[] FundamentalMode(IReadOnlyList<ElasticLayer> layers, IReadOnlyList<double> frequenciesHz)
    {
        Validate(layers);
        if (!frequenciesHz.All(IsPositive))
            throw new ArgumentException("Every frequency must be positive and finite.", nameof(frequenciesHz));

        var velocitiesMS = new double[frequenciesHz.Count];
        new RayleighSolver([.. layers]).Solve([.. frequenciesHz], guessesMS: [], RelativeTolerance, velocitiesMS);
        return Array.ConvertAll(velocitiesMS, velocity => double.IsNaN(velocity) ? (double?)null : velocity);
    }

    private static void Validate(IReadOnlyList<ElasticLayer> layers)
    {
        if (layers.Count == 0 || layers[^1].ThicknessM is not null)
            throw new ArgumentException("The model must end in a half-space: a layer without a thickness.", nameof(layers));
        if (!layers.SkipLast(1).All(layer => IsPositive(layer.ThicknessM ?? 0)))
            throw new ArgumentException("Every layer above the half-space needs a positive thickness.", nameof(layers));
        if (!layers.All(layer => IsPositive(layer.VsMS) && IsPositive(layer.VpMS) && IsPositive(layer.UnitWeightKnM3)))
            throw new ArgumentException("Velocities and unit weights must be positive and finite.", nameof(layers));
        if (!layers.All(layer => ElasticLayer.IsPlausibleVp(layer.VsMS, layer.VpMS)))
            throw new ArgumentException("Vp must be at least √2 times Vs.", nameof(layers));
    }

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);
}
