using GeoPipeline.Engineering.Piles.Checks;

namespace GeoPipeline.Engineering.Piles;

/// <summary>An elastic pile on independent lateral springs, compressed by one force along its whole length.</summary>
public sealed record Pile
{
    internal const int DefaultModes = 3;
    internal const int MostModes = 20;
    internal const int DefaultFdSegments = 100;

    /// <summary>From head to tip.</summary>
    public required double LengthM { get; init; }

    /// <summary>The part above the ground.</summary>
    public double FreeLengthM { get; init; }

    /// <summary>The cross-section, the same at every depth.</summary>
    public required PileSection Section { get; init; }

    /// <summary>How the head is held. A cap that can sway is <see cref="PileEnd.Guided"/>, not <see cref="PileEnd.Pinned"/>.</summary>
    public required PileEnd Head { get; init; }

    /// <summary>How the tip is held, apart from the soil.</summary>
    public PileEnd Tip { get; init; } = PileEnd.Free;

    /// <summary>The ground around the pile.</summary>
    public required PileSoil Soil { get; init; }

    /// <summary>The design load N_Ed, compression positive.</summary>
    public double? AxialLoadKn { get; init; }

    /// <summary>The force H at a head that can sway. It is applied before the axial load and then held.</summary>
    public double LateralLoadKn { get; init; }

    /// <summary>How many critical loads to find, from 1 to 20.</summary>
    public int Modes { get; init; } = DefaultModes;

    /// <summary>The bow and the end of the nonlinear path; null for the linear analysis alone.</summary>
    public PathSettings? Nonlinear { get; init; } = new();

    internal int FdSegments { get; init; } = DefaultFdSegments;

    internal DesignSettings Design { get; init; } = new();

    internal double HeadDepthM => 0 - FreeLengthM;

    /// <summary>Rounded, so that 10.3 less 0.1 meets a boundary typed as 10.2.</summary>
    internal double TipDepthM => Math.Round(LengthM - FreeLengthM, 9);

    internal DepthRange Embedded => new(0, TipDepthM);
}

/// <summary>The springs that hold one end of a pile. Infinity holds it rigidly.</summary>
/// <param name="LateralKnM">Stiffness against deflection.</param>
/// <param name="RotationKnmRad">Stiffness against rotation.</param>
public readonly record struct PileEnd(double LateralKnM, double RotationKnmRad)
{
    /// <summary>Holds nothing.</summary>
    public static PileEnd Free => new(0, 0);

    /// <summary>Holds the deflection.</summary>
    public static PileEnd Pinned => new(double.PositiveInfinity, 0);

    /// <summary>Holds the rotation.</summary>
    public static PileEnd Guided => new(0, double.PositiveInfinity);

    /// <summary>Holds both.</summary>
    public static PileEnd Fixed => new(double.PositiveInfinity, double.PositiveInfinity);
}

/// <summary>How the nonlinear path starts and ends. L0 is the effective length of the linear analysis.</summary>
public sealed record PathSettings
{
    internal const double DefaultBowRadiusM = 200;

    /// <summary>Amplitude of the initial bow; null for L0/200. It may be 0 only with a lateral load.</summary>
    public double? ImperfectionMm { get; init; }

    /// <summary>The linear mode, from 1, that gives the bow its shape.</summary>
    public int Mode { get; init; } = 1;

    /// <summary>The deflection at which the path stops; null for L0/20.</summary>
    public double? MaxDeflectionMm { get; init; }

    internal double BowRadiusM { get; init; } = DefaultBowRadiusM;
}
