namespace GeoPipeline.Engineering.Sites;

/// <summary>The two spectrum shapes of EN 1998-1, 3.2.2.2.</summary>
public enum Ec8SpectrumType
{
    /// <summary>For earthquakes above magnitude 5.5.</summary>
    Type1 = 1,

    /// <summary>For earthquakes up to magnitude 5.5.</summary>
    Type2 = 2,
}

/// <summary>The values that a ground type, or a national annex, gives to the horizontal spectra of EN 1998-1.</summary>
/// <param name="SoilFactor">S.</param>
/// <param name="TbS">Where the plateau starts.</param>
/// <param name="TcS">Where the plateau ends.</param>
/// <param name="TdS">Where the range of constant displacement starts.</param>
public sealed record Ec8Shape(double SoilFactor, double TbS, double TcS, double TdS)
{
    /// <summary>The recommended values of tables 3.2 and 3.3.</summary>
    public static Ec8Shape Recommended(Ec8SpectrumType type, GroundType ground) => (type, ground) switch
    {
        (Ec8SpectrumType.Type1, GroundType.A) => new(1.00, 0.15, 0.40, 2.0),
        (Ec8SpectrumType.Type1, GroundType.B) => new(1.20, 0.15, 0.50, 2.0),
        (Ec8SpectrumType.Type1, GroundType.C) => new(1.15, 0.20, 0.60, 2.0),
        (Ec8SpectrumType.Type1, GroundType.D) => new(1.35, 0.20, 0.80, 2.0),
        (Ec8SpectrumType.Type1, GroundType.E) => new(1.40, 0.15, 0.50, 2.0),
        (Ec8SpectrumType.Type2, GroundType.A) => new(1.00, 0.05, 0.25, 1.2),
        (Ec8SpectrumType.Type2, GroundType.B) => new(1.35, 0.05, 0.25, 1.2),
        (Ec8SpectrumType.Type2, GroundType.C) => new(1.50, 0.10, 0.25, 1.2),
        (Ec8SpectrumType.Type2, GroundType.D) => new(1.80, 0.10, 0.30, 1.2),
        (Ec8SpectrumType.Type2, GroundType.E) => new(1.60, 0.05, 0.25, 1.2),
        _ => throw new ArgumentOutOfRangeException(nameof(ground), $"EN 1998-1 has no spectrum of {type} on ground {ground}."),
    };
}
