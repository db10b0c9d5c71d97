using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles;

/// <summary>
/// The ground around a pile. Its stiffness k is the force for a metre of pile and a metre of deflection: the coefficient of
/// subgrade reaction times the diameter. Layers may stand beside a k given here, and then add their strength.
/// </summary>
public sealed record PileSoil
{
    /// <summary>No support at any depth.</summary>
    public static PileSoil None { get; } = new();

    /// <summary>k0 of k = k0 + nh·z.</summary>
    public double? K0Kpa { get; init; }

    /// <summary>nh of k = k0 + nh·z.</summary>
    public double? NhKnM3 { get; init; }

    /// <summary>Depths, from 0 down, between which k is linear.</summary>
    public IReadOnlyList<double> DepthM { get; init; } = [];

    /// <summary>k at each of <see cref="DepthM"/>.</summary>
    public IReadOnlyList<double> KKpa { get; init; } = [];

    /// <summary>The layers, from the surface down.</summary>
    public IReadOnlyList<PileLayer> Layers { get; init; } = [];

    /// <summary>Depth of the water table.</summary>
    public double WaterDepthM { get; init; }

    /// <summary>Whether each layer is only the slice of one reading.</summary>
    internal bool FromReadings { get; init; }

    internal bool HasGradient => K0Kpa is not null || NhKnM3 is not null;

    internal bool HasTable => DepthM.Count > 0;

    internal bool IsNone => !HasGradient && !HasTable && Layers.Count == 0;

    /// <summary>The depth below which nothing is known.</summary>
    internal double BottomM =>
        Math.Min(HasTable ? DepthM[^1] : double.PositiveInfinity, Layers.Count > 0 ? Layers[^1].BottomM : double.PositiveInfinity);

    internal DepthRange RangeOf(int layer) => new(layer == 0 ? 0 : Layers[layer - 1].BottomM, Layers[layer].BottomM);

    /// <summary>Each layer that a range passes through, with the part that it passes through.</summary>
    internal IEnumerable<(PileLayer Layer, DepthRange Part)> Along(DepthRange range) => Layers
        .Select((layer, index) => (Layer: layer, Part: RangeOf(index).Within(range)))
        .Where(crossed => crossed.Part.ThicknessM > DepthRange.SlackM);
}

/// <summary>One layer. Its k is its own if given, else the soil's, else correlated from its modulus or strength.</summary>
/// <param name="BottomM">Depth of its base.</param>
public sealed record PileLayer(double BottomM)
{
    internal const double DefaultUnitWeightKnM3 = 18;
    internal const double DefaultPoisson = 0.3;
    internal const double DefaultEps50 = 0.02;

    /// <summary>Total unit weight.</summary>
    public double UnitWeightKnM3 { get; init; } = DefaultUnitWeightKnM3;

    /// <summary>Undrained shear strength.</summary>
    public double? CuKpa { get; init; }

    /// <summary>Friction angle.</summary>
    public double? PhiDeg { get; init; }

    /// <summary>Ultimate reaction, in place of the one that follows from the strength.</summary>
    public double? PuKnM { get; init; }

    /// <summary>k0 of k = k0 + nh·z.</summary>
    public double? K0Kpa { get; init; }

    /// <summary>nh of k = k0 + nh·z, with z from the ground surface.</summary>
    public double? NhKnM3 { get; init; }

    /// <summary>Young's modulus.</summary>
    public double? ModulusKpa { get; init; }

    /// <summary>Poisson's ratio.</summary>
    public double Poisson { get; init; } = DefaultPoisson;

    /// <summary>Oedometer modulus.</summary>
    public double? OedometerKpa { get; init; }

    /// <summary>Strain at half the strength, for the two curves of soft clay.</summary>
    public double Eps50 { get; init; } = DefaultEps50;

    /// <summary>The p-y curve; null for bilinear with pu or cu, else API sand with a friction angle, else linear.</summary>
    public PyModel? Py { get; init; }

    internal SubgradeMethod? KMethod { get; init; }

    internal PyModel Model =>
        Py ?? ((PuKnM ?? CuKpa) is not null ? PyModel.Bilinear : PhiDeg is not null ? PyModel.ApiSand : PyModel.Linear);
}

/// <summary>The shape of a p-y curve.</summary>
public enum PyModel
{
    /// <summary>A spring that never yields.</summary>
    Linear = 0,

    /// <summary>Elastic, then perfectly plastic.</summary>
    Bilinear = 1,

    /// <summary>The hyperbolic tangent of API RP 2GEO, static.</summary>
    ApiSand = 2,

    /// <summary>The polyline for soft clay of API RP 2GEO, static.</summary>
    ApiClay = 3,

    /// <summary>Matlock's (1970) cube root, with a straight start.</summary>
    Matlock = 4,

    /// <summary>The bilinear curve of Vogt and Vogt (2013) for micropiles in clay.</summary>
    Vogt = 5,
}
