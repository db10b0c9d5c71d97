using CsCheck;
using GeoPipeline.Engineering.Piles;

namespace GeoPipeline.Engineering.Tests.Piles;

internal static class MadePiles
{
    /// <summary>The section of Shatri (2022): EI = 12127 kNm².</summary>
    public static ConcretePileSection Study { get; } = new() { DiameterM = 0.3, FckMpa = 25, EMpa = 30500, Cased = true };

    public static Gen<PileEnd> Ends { get; } = Gen.Frequency(
        (4, Among(PileEnd.Free, PileEnd.Pinned, PileEnd.Guided, PileEnd.Fixed)),
        (1, Gen.Select(Logarithmic(10, 1e5), Logarithmic(10, 1e5), (lateral, rotation) => new PileEnd(lateral, rotation))));

    private static Gen<PileSection> Sections { get; } = Gen.Select(Gen.Int[0, 2], Logarithmic(0.1, 1.2), (kind, diameterM) => kind switch
    {
        0 => Tube(diameterM, 40 * diameterM),
        1 => (PileSection)Elastic(1e6 * Math.Pow(diameterM, 4)) with { DiameterM = diameterM },
        _ => Study with { DiameterM = diameterM, Cased = false, Bars = new(7, 40 * diameterM, 150 * diameterM) },
    });

    private static Gen<PileLayer> Layers { get; } = Gen.Select(Gen.Enum<PyModel>(), Logarithmic(3, 150), Logarithmic(0.5, 12),
        (model, cuKpa, thicknessM) => model == PyModel.ApiSand
            ? new PileLayer(thicknessM) { PhiDeg = 25 + cuKpa / 10 }
            : new PileLayer(thicknessM) { CuKpa = cuKpa, Py = model });

    /// <summary>Layered ground, any ends and section, and now and then a free length, a lateral load or another bow.</summary>
    public static Gen<Pile> Any { get; } =
        from lengthM in Logarithmic(2, 40)
        from freeShare in Sometimes(Logarithmic(0.02, 0.6))
        from section in Sections
        from head in Ends
        from tip in Ends
        from layers in Layers.Array[1, 4]
        from lateralKn in Sometimes(Logarithmic(0.1, 300))
        from bowMm in Sometimes(Logarithmic(0.1, 100))
        from mode in Among(1, 1, 1, 2, 3)
        select Of(lengthM, head, tip, Stack(layers), section) with
        {
            FreeLengthM = freeShare * lengthM,
            AxialLoadKn = 4000 * section.DiameterM * section.DiameterM,
            LateralLoadKn = double.IsFinite(head.LateralKnM) ? lateralKn : 0,
            Nonlinear = new() { ImperfectionMm = bowMm > 0 ? bowMm : null, Mode = mode },
        };

    public static Gen<double> Logarithmic(double least, double most) =>
        Gen.Int[0, 10_000].Select(step => least * Math.Pow(most / least, step / 1e4));

    public static Gen<T> Among<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    public static Pile Of(double lengthM, PileEnd head, PileEnd tip, PileSoil soil, PileSection? section = null) =>
        new() { LengthM = lengthM, Head = head, Tip = tip, Soil = soil, Section = section ?? Study };

    public static Pile Pinned(double lengthM, PileSoil soil, PileSection? section = null) =>
        Of(lengthM, PileEnd.Pinned, PileEnd.Pinned, soil, section);

    public static PileSoil Soil(params PileLayer[] layers) => new() { Layers = layers };

    public static SteelPileSection Tube(double diameterM, double wallMm) => new() { DiameterM = diameterM, WallMm = wallMm };

    public static ElasticPileSection Elastic(double eiKnm2) => new() { DiameterM = 0.3, EiKnm2 = eiKnm2 };

    public static PileEnd End(string name) => name switch
    {
        "pinned" => PileEnd.Pinned,
        "fixed" => PileEnd.Fixed,
        "guided" => PileEnd.Guided,
        _ => PileEnd.Free,
    };

    public static PileResult Linear(this Pile pile) => PileBuckling.Analyse(pile with { Nonlinear = null });

    public static double CriticalKn(this Pile pile) => (pile with { Modes = 1 }).Linear().CriticalLoadsKn[0];

    public static LoadPath Path(this Pile pile) => PileBuckling.Analyse(pile).Path!;

    public static void AssertClose(double expected, double? actual, double relative) =>
        Assert.Equal(expected, Assert.NotNull(actual), Math.Abs(relative * expected));

    private static Gen<double> Sometimes(Gen<double> values) => Gen.Frequency((2, Gen.Const(0.0)), (1, values));

    private static PileSoil Stack(PileLayer[] byThickness) => Soil([.. byThickness.Select((layer, index) =>
        layer with { BottomM = index == byThickness.Length - 1 ? 100 : byThickness.Take(index + 1).Sum(above => above.BottomM) })]);
}
