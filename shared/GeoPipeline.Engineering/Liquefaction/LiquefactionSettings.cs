namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The shaking that a location is checked for.</summary>
/// <param name="Magnitude">Moment magnitude.</param>
/// <param name="PgaG">Peak acceleration at the ground surface.</param>
public readonly record struct Earthquake(double Magnitude, double PgaG);

/// <summary>A river bank or quay towards which liquefied ground can spread.</summary>
/// <param name="HeightM">From its toe to its crest.</param>
/// <param name="DistanceM">From its toe to the location.</param>
public sealed record FreeFace(double HeightM, double DistanceM);

/// <summary>The choices that every triggering method shares.</summary>
public sealed record LiquefactionSettings
{
    /// <summary>A cone reading with a larger soil behaviour index is clay-like.</summary>
    public double IcCutoff { get; init; } = 2.6;

    /// <summary>The fitting constant of Boulanger &amp; Idriss's estimate of fines from Ic.</summary>
    public double CFc { get; init; }

    /// <summary>Whether <c>robertson2009</c> holds its overburden correction to 1.7.</summary>
    public bool CapRobertsonCn { get; init; } = true;

    /// <summary>A smaller factor of safety counts as liquefied.</summary>
    public double FsLimit { get; init; } = 1;

    /// <summary>Where the sums and intervals stop.</summary>
    public double MaxDepthM { get; init; } = 20;

    /// <summary>Thinner intervals are not listed.</summary>
    public double MinIntervalM { get; init; }

    /// <summary>The water table during the earthquake; null: as during the test.</summary>
    public double? DesignWaterDepthM { get; init; }

    /// <summary>Static shear stress over effective stress on sloping ground, 0 to 0.35.</summary>
    public double StaticShearRatio { get; init; }

    /// <summary>The ground slope, for lateral displacement.</summary>
    public double? SlopePct { get; init; }

    /// <summary>A free face, for lateral displacement, instead of a slope.</summary>
    public FreeFace? FreeFace { get; init; }

    /// <summary>Fines content for a blow count or velocity that has none.</summary>
    public double FinesPct { get; init; } = 5;

    /// <summary>Energy ratio for a blow count that has none; null: 60, with a warning.</summary>
    public double? EnergyRatioPct { get; init; }

    /// <summary>Diameter of the boreholes.</summary>
    public double BoreholeDiameterMm { get; init; } = 100;

    /// <summary>Length of rod above the ground.</summary>
    public double RodStickupM { get; init; } = 1.5;

    /// <summary>The correction for a sampler without liners.</summary>
    public double SamplerFactor { get; init; } = 1;

    /// <summary>Mean shear-wave velocity of the top 12 m, for Cetin's stress reduction.</summary>
    public double Vs12MS { get; init; } = 175;
}
