namespace GeoPipeline.Engineering.Sites;

/// <summary>Level layers of soil on an elastic half-space.</summary>
/// <param name="Layers">From the top down. None means that the half-space crops out.</param>
/// <param name="HalfSpace">The ground below the last layer.</param>
public sealed record SoilProfile(IReadOnlyList<SoilLayer> Layers, HalfSpace HalfSpace)
{
    /// <summary>Whether the half-space only continues the last layer, because nothing is known below it.</summary>
    public bool IsOpen { get; init; }

    /// <summary>Depth of the water table; null for dry ground.</summary>
    public double? WaterDepthM { get; init; }

    /// <summary>Depth of the top of the half-space.</summary>
    public double DepthM => WithoutRoundOff(Layers.Sum(layer => layer.ThicknessM));

    /// <summary>Four times the travel time of a shear wave through the layers.</summary>
    public double PeriodS => 4 * Layers.Sum(layer => layer.ThicknessM / layer.VsMS);

    /// <summary>A profile whose last layer's velocity and unit weight go on below it.</summary>
    public static SoilProfile Open(IReadOnlyList<SoilLayer> layers) =>
        new(layers, new HalfSpace(layers[^1].VsMS, layers[^1].UnitWeightKnM3)) { IsOpen = true };

    /// <summary>The time-averaged velocity of the top <paramref name="depthM"/> metres, the half-space included.</summary>
    public double AverageVsMS(double depthM) => TimeAveragedVelocity.ToDepth(
        [.. Layers.Select(layer => layer.ThicknessM)], [.. Layers.Select(layer => layer.VsMS), HalfSpace.VsMS], depthM);

    /// <summary>Thicknesses that add up to 20 m on paper must do so at a class boundary too.</summary>
    internal static double WithoutRoundOff(double depthM) => Math.Round(depthM, 9);

    /// <summary>The unit weight of a layer that states none: rock's, else the campaign's, else an ordinary soil's.</summary>
    internal static double DefaultUnitWeightKnM3(double vsMS, double? groundKnM3) => vsMS >= 760 ? 22 : groundKnM3 ?? 19;

    internal void ThrowIfUnphysical()
    {
        var positive = Layers.SelectMany(layer => new[] { layer.ThicknessM, layer.VsMS, layer.UnitWeightKnM3, layer.Ocr })
            .Concat([HalfSpace.VsMS, HalfSpace.UnitWeightKnM3]);
        if (!positive.All(value => value > 0 && double.IsFinite(value)))
            throw new ArgumentException("Every thickness, velocity, unit weight and OCR of a profile must be a number above 0.");
    }
}

/// <summary>One layer of a <see cref="SoilProfile"/>.</summary>
/// <param name="ThicknessM">Its thickness.</param>
/// <param name="VsMS">Its shear-wave velocity at small strain.</param>
/// <param name="UnitWeightKnM3">Its total unit weight.</param>
public sealed record SoilLayer(double ThicknessM, double VsMS, double UnitWeightKnM3)
{
    /// <summary>How stiffness and damping change with strain.</summary>
    public SoilCurves Curves { get; init; } = SoilCurves.Darendeli;

    /// <summary>Measured curves. They take the place of <see cref="Curves"/>.</summary>
    public CurveTable? MeasuredCurves { get; init; }

    /// <summary>Plasticity index.</summary>
    public double PlasticityIndexPct { get; init; }

    /// <summary>Overconsolidation ratio.</summary>
    public double Ocr { get; init; } = 1;

    /// <summary>Coefficient of earth pressure at rest.</summary>
    public double K0 { get; init; } = 0.5;

    /// <summary>A mean effective stress for the whole layer, in place of the one computed for each sublayer.</summary>
    public double? MeanStressKpa { get; init; }

    /// <summary>A number of sublayers, in place of the one that the highest frequency asks for.</summary>
    public int? Sublayers { get; init; }

    /// <summary>The damping of a <see cref="SoilCurves.Linear"/> layer.</summary>
    public double DampingPct { get; init; } = 1;
}

/// <summary>The linear ground under a <see cref="SoilProfile"/>.</summary>
/// <param name="VsMS">Its shear-wave velocity.</param>
/// <param name="UnitWeightKnM3">Its total unit weight.</param>
/// <param name="DampingPct">Its damping.</param>
public sealed record HalfSpace(double VsMS, double UnitWeightKnM3, double DampingPct = 1)
{
    /// <summary>Only for recognising deep soft clay: the half-space stays linear.</summary>
    public double PlasticityIndexPct { get; init; }
}
