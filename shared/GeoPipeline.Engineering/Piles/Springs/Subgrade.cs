using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Piles.Springs;

internal enum SubgradeMethod
{
    Vesic,
    Biot,
    Carter,
    MeyerhofBaike,
    Selvadurai,
    KloppelGlock,
    Glick,
    Poulos,
    Terzaghi,
    Bowles,
    Broms,
    Din1054,
    Gudehus,
    Davisson,
    Widjaja,
}

/// <summary>Correlations for k, as collected by Shatri (2022). Where a range is published, its lower end is used.</summary>
internal static class Subgrade
{
    private static readonly double[] ApiPhiDeg = [25, 30, 35, 40];
    private static readonly double[] ApiNhKnM3 = [5400, 11000, 22000, 45000];

    /// <summary>Null where the layer lacks what the method needs.</summary>
    public static double? KKpa(SubgradeMethod method, PileLayer layer, Pile pile)
    {
        var (es, nu, widthM) = (layer.ModulusKpa, layer.Poisson, pile.Section.WidthM);
        var q = 1 - nu * nu;
        double RelativeStiffness() => es is null ? 0 : es.Value * Math.Pow(widthM, 4) / pile.Section.BendingStiffnessKnm2;
        return method switch
        {
            SubgradeMethod.Vesic => 0.65 * es / q * Math.Pow(RelativeStiffness(), 1.0 / 12),
            SubgradeMethod.Biot => 0.95 * es / q * Math.Pow(RelativeStiffness() / q, 0.108),
            SubgradeMethod.Carter => es / q * Math.Pow(RelativeStiffness(), 1.0 / 12) * widthM,
            SubgradeMethod.MeyerhofBaike => es / q,
            SubgradeMethod.Selvadurai => 0.65 * es / q,
            SubgradeMethod.KloppelGlock => 2 * es / (1 + nu),
            SubgradeMethod.Glick => Glick(es, nu, pile.TipDepthM / widthM),
            SubgradeMethod.Poulos or SubgradeMethod.Bowles => 0.8 * es,
            SubgradeMethod.Terzaghi => 0.74 * es,
            SubgradeMethod.Broms => 0.48 * es,
            SubgradeMethod.Din1054 => layer.OedometerKpa * Math.Max(1, widthM),
            SubgradeMethod.Gudehus => 0.3 * layer.OedometerKpa,
            SubgradeMethod.Davisson => 67 * layer.CuKpa,
            SubgradeMethod.Widjaja => 50 * layer.CuKpa,
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
    }

    /// <summary>The correlation that stands in when a layer names none.</summary>
    public static double? DefaultKKpa(PileLayer layer, Pile pile) =>
        layer.ModulusKpa is not null ? KKpa(SubgradeMethod.Vesic, layer, pile)
        : KKpa(layer.OedometerKpa is not null ? SubgradeMethod.Din1054 : SubgradeMethod.Davisson, layer, pile);

    /// <summary>The growth of k with depth in sand, from the table of API RP 2GEO.</summary>
    public static double SandNhKnM3(double phiDeg) => Interpolation.Linear(ApiPhiDeg, ApiNhKnM3, phiDeg);

    /// <summary>Every correlation that the layers' data allow. Layers count from 1.</summary>
    public static IEnumerable<(int Layer, SubgradeMethod Method, double KKpa)> Compare(Pile pile) =>
        from index in Enumerable.Range(0, pile.Soil.Layers.Count)
        from method in Enum.GetValues<SubgradeMethod>()
        let k = KKpa(method, pile.Soil.Layers[index], pile)
        where k is not null
        select (index + 1, method, k.Value);

    private static double? Glick(double? es, double nu, double embeddedWidths)
    {
        // The expression passes through a pole at about 0.6 widths and is negative below it.
        var shape = 2 * Math.Log(2 * embeddedWidths) - 0.443;
        return shape > 0 ? 22.4 * es * (1 - nu) / ((1 + nu) * (3 - 4 * nu) * shape) : null;
    }
}
