using GeoPipeline.Engineering.Concrete;

namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>A member with its reinforcement and the forces of the seismic design situation. Compression is positive.</summary>
internal abstract record Member
{
    public required string Id { get; init; }
    public required double ClearLengthM { get; init; }
    public required Hoops Hoops { get; init; }

    /// <summary>To the outside of the hoops.</summary>
    public double CoverMm { get; init; } = 30;

    /// <summary>How far a bar's centre lies inside the face.</summary>
    public double InsetMm(double barMm) => CoverMm + Hoops.DiameterMm + barMm / 2;
}

/// <summary>A beam, reinforced alike at both ends.</summary>
internal sealed record Beam(Direction Direction, double WidthMm, double DepthMm, BarRow Top, BarRow Bottom) : Member
{
    public double GravityKnM { get; init; }
    public double HoggingKnm { get; init; }
    public double SaggingKnm { get; init; }

    public double EffectiveDepthMm(BarRow row) => DepthMm - InsetMm(row.DiameterMm);

    public double SteelRatio(BarRow row) => row.AreaMm2 / (WidthMm * EffectiveDepthMm(row));
}

/// <summary>A column. Side 1 of its cage is along x; its moments come from sway in x and in y.</summary>
internal sealed record Column(PerDirection<double> SizeMm, BarCage Bars, AxialRange AxialKn) : Member
{
    public PerDirection<double> MomentKnm { get; init; }
    public bool AtBase { get; init; }

    public ConfinedCore Core => new(SizeMm.X, SizeMm.Y, Bars, Hoops, CoverMm);
}

/// <summary>The base section of a wall. The bars and hoops are those of each boundary element, whose side 1 is along the wall.</summary>
internal sealed record Wall(
    Direction Direction, double LengthMm, double ThicknessMm, double BoundaryMm, BarCage Bars, AxialRange AxialKn) : Member
{
    public required WebMesh WebVertical { get; init; }
    public required WebMesh WebHorizontal { get; init; }
    public double MomentKnm { get; init; }
    public double ShearKn { get; init; }

    public ConfinedCore Core => new(BoundaryMm, ThicknessMm, Bars, Hoops, CoverMm);
}

/// <summary>The members that meet at a joint in one direction, by their ids.</summary>
internal sealed record Joint(string Id, Direction Direction, string Below, string? Above = null, string? Left = null, string? Right = null);

internal sealed record AxialRange(double Least, double Greatest);

internal sealed record BarRow(double DiameterMm, int Count)
{
    public double AreaMm2 => Count * Reinforcement.BarAreaMm2(DiameterMm);
}

/// <summary>Bars round a rectangle. The counts are those on a face parallel to side 1 and to side 2, corners included.</summary>
internal sealed record BarCage(double DiameterMm, int Count1, int Count2)
{
    public double BarAreaMm2 => Reinforcement.BarAreaMm2(DiameterMm);

    public double AreaMm2 => (2 * (Count1 + Count2) - 4) * BarAreaMm2;
}

/// <summary>The legs are those parallel to side 1 and to side 2. A beam's vertical legs are its first.</summary>
internal sealed record Hoops(double DiameterMm, double SpacingMm, int Legs1, int Legs2 = 2)
{
    public double LegAreaMm2 => Reinforcement.BarAreaMm2(DiameterMm);

    /// <summary>A_sw/s for shear parallel to side 1.</summary>
    public double ShearSteelMm2Mm => Legs1 * LegAreaMm2 / SpacingMm;
}

/// <summary>Bars on each of a web's two faces.</summary>
internal sealed record WebMesh(double DiameterMm, double SpacingMm)
{
    public double AreaMm2Mm => 2 * Reinforcement.BarAreaMm2(DiameterMm) / SpacingMm;
}
