using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Piles.Checks;

/// <summary>
/// The factors of EN 1997-1, design approach 2, the depth above which the shaft is not trusted, and a fixed adhesion factor.
/// </summary>
internal sealed record AxialSettings(
    double GammaS = 1.1, double GammaB = 1.1, double ModelFactor = 1.4, double IgnoreTopM = 1.5, double? Alpha = null);

/// <summary>The α method for bored piles in clay (O'Neill and Reese, as used by Shatri 2022). Layers without cu add nothing.</summary>
internal sealed record AxialResistance(
    double ShaftKn, double BaseKn, double? WeightKn, double DesignResistanceKn, double? Utilisation, Finding? Partial)
{
    private const double GammaG = 1.35;

    private static readonly double[] NcCuKpa = [25, 50, 100, 200];
    private static readonly double[] Nc = [6.5, 8.0, 8.7, 8.9];

    public double MaxPermanentLoadKn => DesignResistanceKn / GammaG - (WeightKn ?? 0);

    public static AxialResistance Of(Pile pile, AxialSettings settings)
    {
        var widthM = pile.Section.WidthM;
        var shaftKn = pile.Soil.Along(new(settings.IgnoreTopM, pile.TipDepthM)).Sum(crossed =>
            crossed.Layer.CuKpa is { } cu ? (settings.Alpha ?? Adhesion(cu)) * cu * Math.PI * widthM * crossed.Part.ThicknessM : 0);
        var layers = pile.Soil.Layers;
        var underBase = layers.FirstOrDefault(layer => layer.BottomM > pile.TipDepthM + DepthRange.SlackM)
            ?? (layers.Count > 0 ? layers[^1] : null);
        var baseKn =
            underBase?.CuKpa is { } baseCu ? Interpolation.Linear(NcCuKpa, Nc, baseCu) * baseCu * Math.PI * widthM * widthM / 4 : 0;

        var designKn = (shaftKn / settings.GammaS + baseKn / settings.GammaB) / settings.ModelFactor;
        var weightKn = pile.Section.WeightKnM * pile.LengthM;
        var utilisation = designKn > 0 ? (pile.AxialLoadKn + GammaG * (weightKn ?? 0)) / designKn : null;
        return new(shaftKn, baseKn, weightKn, designKn, utilisation, MissingStrength(pile, underBase));
    }

    public static double Adhesion(double cuKpa) => 0.55 - 0.1 * Math.Clamp(cuKpa / 101.3 - 1.5, 0, 1);

    private static Finding? MissingStrength(Pile pile, PileLayer? underBase)
    {
        var clay = pile.Soil.Along(pile.Embedded).Where(crossed => crossed.Layer.CuKpa is not null);
        var missingM = pile.TipDepthM - clay.Sum(crossed => crossed.Part.ThicknessM);
        var alongShaft = missingM > 1e-6 ? FormattableString.Invariant($"along {missingM:0.##} m of the shaft") : null;
        var where = underBase?.CuKpa is not null ? alongShaft : alongShaft is null ? "under the base" : alongShaft + " and under the base";
        return where is null ? null : Finding.Warning("pile_axial_partial",
            $"The ground {where} has no cu and adds no axial resistance. Give cu_kpa for clay, or add its share by another method.");
    }
}
