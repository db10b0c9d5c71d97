using GeoPipeline.Engineering.Concrete;

namespace GeoPipeline.Engineering.Piles;

/// <summary>
/// A circular cross-section: <see cref="ConcretePileSection"/>, <see cref="SteelPileSection"/> or <see cref="ElasticPileSection"/>.
/// </summary>
public abstract record PileSection
{
    /// <summary>Outer diameter.</summary>
    public required double DiameterM { get; init; }

    /// <summary>The width on which the soil acts, where it is not the diameter: the grout around a micropile.</summary>
    public double? ShaftDiameterM { get; init; }

    internal double WidthM => ShaftDiameterM ?? DiameterM;

    internal abstract double BendingStiffnessKnm2 { get; }

    internal virtual double? RadiusOfGyrationM => null;

    internal virtual double? WeightKnM => null;
}

/// <summary>A section of which only the stiffness is known. It has no area, weight or strength.</summary>
public sealed record ElasticPileSection : PileSection
{
    /// <summary>Bending stiffness.</summary>
    public required double EiKnm2 { get; init; }

    internal override double BendingStiffnessKnm2 => EiKnm2;
}

/// <summary>A steel tube, or a solid bar if the wall is half the diameter.</summary>
public sealed record SteelPileSection : PileSection
{
    internal const double DefaultEMpa = 210_000;
    internal const double DefaultFyMpa = 355;

    /// <summary>Wall thickness.</summary>
    public required double WallMm { get; init; }

    /// <summary>Young's modulus.</summary>
    public double EMpa { get; init; } = DefaultEMpa;

    /// <summary>Yield strength.</summary>
    public double FyMpa { get; init; } = DefaultFyMpa;

    internal BucklingCurve BucklingCurve { get; init; } = BucklingCurve.C;

    internal double AreaM2 => Math.PI * (DiameterM * DiameterM - BoreM * BoreM) / 4;

    internal double SquashLoadKn => 1000 * FyMpa * AreaM2;

    internal override double BendingStiffnessKnm2 => 1000 * EMpa * SecondMomentM4;

    internal override double? RadiusOfGyrationM => Math.Sqrt(SecondMomentM4 / AreaM2);

    internal override double? WeightKnM => 78.5 * AreaM2;

    private double BoreM => DiameterM - WallMm / 500;

    private double SecondMomentM4 => Math.PI * (Math.Pow(DiameterM, 4) - Math.Pow(BoreM, 4)) / 64;

    /// <summary>The moment at first yield; negative beyond the squash load.</summary>
    internal double YieldMomentKnm(double axialKn) => (1000 * FyMpa - axialKn / AreaM2) * 2 * SecondMomentM4 / DiameterM;
}

/// <summary>Solid concrete, with the stiffness of the uncracked gross section. Only with bars has it a strength.</summary>
public sealed record ConcretePileSection : PileSection
{
    internal const double DefaultAlphaCc = 0.85;

    /// <summary>Characteristic cylinder strength, up to 50 MPa.</summary>
    public required double FckMpa { get; init; }

    /// <summary>Young's modulus; null for Ecm of EN 1992-1-1.</summary>
    public double? EMpa { get; init; }

    /// <summary>The coefficient for long-term effects on the strength.</summary>
    public double AlphaCc { get; init; } = DefaultAlphaCc;

    /// <summary>The partial factor on the concrete.</summary>
    public double GammaC { get; init; } = ConcreteClass.GammaC;

    /// <summary>Whether the pile is precast or has a permanent casing. If not, its design diameter and strength are reduced.</summary>
    public bool Cased { get; init; }

    /// <summary>The longitudinal bars.</summary>
    public PileBars? Bars { get; init; }

    internal double AreaM2 => Math.PI * DiameterM * DiameterM / 4;

    internal override double BendingStiffnessKnm2 => 1000 * (EMpa ?? ConcreteClass.EcmMpa(FckMpa)) * Math.PI * Math.Pow(DiameterM, 4) / 64;

    internal override double? RadiusOfGyrationM => DiameterM / 4;

    internal override double? WeightKnM => 25 * AreaM2;
}

/// <summary>Equal bars, evenly spaced on a circle.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="DiameterMm">Diameter of one bar.</param>
/// <param name="AxisDistanceMm">From the pile's surface to a bar's centre.</param>
/// <param name="FykMpa">Characteristic yield strength.</param>
public sealed record PileBars(int Count, double DiameterMm, double AxisDistanceMm, double FykMpa = PileBars.DefaultFykMpa)
{
    internal const double DefaultFykMpa = 500;
}

/// <summary>The column curves of EN 1993-1-1, Table 6.1.</summary>
internal enum BucklingCurve
{
    A0,
    A,
    B,
    C,
    D,
}
