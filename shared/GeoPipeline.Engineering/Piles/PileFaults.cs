using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles;

/// <summary>Something impossible in the description of a pile.</summary>
/// <param name="Key">Where it is, as a path of manifest keys below the pile.</param>
/// <param name="Message">The cause and the way out.</param>
internal sealed record PileFault(string Key, string Message)
{
    public static PileFault? Unless(bool holds, string key, FormattableString message) =>
        holds ? null : new(key, FormattableString.Invariant(message));
}

/// <summary>The rules that a pile must meet before any number is computed.</summary>
internal static class PileFaults
{
    public static IEnumerable<PileFault> Of(Pile pile) =>
        OfMember(pile).Concat(OfSection(pile.Section)).Concat(OfSoil(pile.Soil))
            .Concat(pile.Soil.Layers.SelectMany((layer, index) => OfLayer(pile, index)))
            .OfType<PileFault>();

    public static IEnumerable<PileFault> Of(LiquefiedGround? liquefied)
    {
        if (liquefied is null)
            return [];
        var ranges = liquefied.Ranges;
        var increase = ranges.Index().All(each =>
            each.Item.TopM < each.Item.BottomM && each.Item.TopM >= (each.Index == 0 ? 0 : ranges[each.Index - 1].BottomM));
        PileFault?[] faults =
        [
            PileFault.Unless(liquefied.PMultiplier is >= 0 and <= 1, "liquefied.p_multiplier",
                $"{liquefied.PMultiplier} must be from 0 to 1."),
            PileFault.Unless(increase, "liquefied.depths_m",
                $"the depths must increase from 0 on: each range is [top, bottom], and starts below the one before."),
        ];
        return faults.OfType<PileFault>();
    }

    private static PileFault?[] OfMember(Pile pile) =>
    [
        Positive("length_m", pile.LengthM),
        NotNegative("free_length_m", pile.FreeLengthM),
        PileFault.Unless(pile.FreeLengthM <= pile.LengthM, "free_length_m",
            $"{pile.FreeLengthM} m is beyond the length of {pile.LengthM} m, which runs from head to tip and includes it."),
        PileFault.Unless(pile.Head is { LateralKnM: >= 0, RotationKnmRad: >= 0 }, "head", $"a spring must not be negative."),
        PileFault.Unless(pile.Tip is { LateralKnM: >= 0, RotationKnmRad: >= 0 }, "tip", $"a spring must not be negative."),
        Positive("axial_load_kn", pile.AxialLoadKn),
        PileFault.Unless(double.IsFinite(pile.LateralLoadKn), "lateral_load_kn", $"it must be a number."),
        PileFault.Unless(pile.LateralLoadKn == 0 || double.IsFinite(pile.Head.LateralKnM), "lateral_load_kn",
            $"a head that cannot sway passes a lateral load straight to its support. Make the head guided or free, or drop the load."),
        PileFault.Unless(pile.Modes is >= 1 and <= Pile.MostModes, "modes", $"{pile.Modes} must be from 1 to {Pile.MostModes}."),
        PileFault.Unless(pile.Nonlinear?.Mode is null or (>= 1 and <= Pile.MostModes), "nonlinear.mode",
            $"it must be from 1 to {Pile.MostModes}."),
        NotNegative("nonlinear.imperfection_mm", pile.Nonlinear?.ImperfectionMm),
        PileFault.Unless(pile.Nonlinear?.ImperfectionMm != 0 || pile.LateralLoadKn != 0, "nonlinear.imperfection_mm",
            $"a straight pile without a lateral load never deflects. Give it a bow, or leave the key out for L0/200."),
        Positive("nonlinear.max_deflection_mm", pile.Nonlinear?.MaxDeflectionMm),
    ];

    private static PileFault?[] OfSection(PileSection section) =>
    [
        Positive("section.diameter_m", section.DiameterM),
        Positive("section.shaft_diameter_m", section.ShaftDiameterM),
        .. section switch
        {
            SteelPileSection steel => OfSteel(steel),
            ConcretePileSection concrete => [.. OfConcrete(concrete), .. concrete.Bars is { } bars ? OfBars(concrete, bars) : []],
            _ => [Positive("section.ei_knm2", section.BendingStiffnessKnm2)],
        },
    ];

    private static PileFault?[] OfSteel(SteelPileSection steel) =>
    [
        Positive("section.wall_mm", steel.WallMm),
        PileFault.Unless(steel.WallMm <= 500 * steel.DiameterM * (1 + 1e-9), "section.wall_mm",
            $"{steel.WallMm} mm is more than half the diameter of {steel.DiameterM} m. A solid bar has {500 * steel.DiameterM:0.###} mm."),
        Positive("section.e_mpa", steel.EMpa),
        Positive("section.fy_mpa", steel.FyMpa),
    ];

    private static PileFault?[] OfConcrete(ConcretePileSection concrete) =>
    [
        PileFault.Unless(concrete.FckMpa is > 0 and <= 50, "section.concrete",
            $"fck of {concrete.FckMpa} MPa must be above 0 and at most 50."),
        Positive("section.e_mpa", concrete.EMpa),
        Positive("section.alpha_cc", concrete.AlphaCc),
        Positive("section.gamma_c", concrete.GammaC),
    ];

    private static PileFault?[] OfBars(ConcretePileSection concrete, PileBars bars)
    {
        var ringMm = 500 * concrete.DiameterM - bars.AxisDistanceMm;
        return
        [
            PileFault.Unless(bars.Count >= 2, "section.bars.count", $"a ring needs at least 2 bars."),
            Positive("section.bars.diameter_mm", bars.DiameterMm),
            Positive("section.bars.fyk_mpa", bars.FykMpa),
            PileFault.Unless(bars.AxisDistanceMm >= bars.DiameterMm / 2 && ringMm > 0, "section.bars.axis_distance_mm",
                $"{bars.AxisDistanceMm} mm puts the bars outside the section. Keep it between half a bar and the pile's radius."),
            PileFault.Unless(ringMm <= 0 || bars.Count * bars.DiameterMm <= Math.Tau * ringMm, "section.bars.count",
                $"{bars.Count} bars of {bars.DiameterMm} mm do not fit on a ring of radius {ringMm:0.#} mm. Use fewer, or a wider pile."),
            PileFault.Unless(concrete.Cased || ReinforcedCircle.UncasedDiameterM(concrete.DiameterM) > 0, "section.diameter_m",
                $"nothing is left of {concrete.DiameterM} m after the allowance of 20 mm for an uncased pile."),
        ];
    }

    private static PileFault?[] OfSoil(PileSoil soil) =>
    [
        NotNegative("soil.k0_kpa", soil.K0Kpa),
        NotNegative("soil.nh_kn_m3", soil.NhKnM3),
        PileFault.Unless(double.IsFinite(soil.WaterDepthM), "soil.water_depth_m", $"it must be a number."),
        PileFault.Unless(!(soil.HasGradient && soil.HasTable), "soil",
            $"give k by k0_kpa and nh_kn_m3 or by depth_m and k_kpa, not by both."),
        PileFault.Unless(soil.DepthM.Count == soil.KKpa.Count, "soil.k_kpa",
            $"there are {soil.KKpa.Count} values for {soil.DepthM.Count} depths. Give one k for each depth."),
        PileFault.Unless(!soil.HasTable || soil.DepthM[0] == 0, "soil.depth_m",
            $"the table must start at the ground surface, with a depth of 0."),
        .. soil.DepthM.Zip(soil.DepthM.Skip(1), (above, below) =>
            PileFault.Unless(below > above, "soil.depth_m", $"the depths must increase, but {below} follows {above}.")),
        .. soil.KKpa.Select(kKpa => NotNegative("soil.k_kpa", kKpa)),
    ];

    private static PileFault?[] OfLayer(Pile pile, int index)
    {
        var (layer, range) = (pile.Soil.Layers[index], pile.Soil.RangeOf(index));
        var key = FormattableString.Invariant($"soil.layers[{index}]");
        return
        [
            PileFault.Unless(range.BottomM > range.TopM, key + ".bottom_m",
                $"the depths must increase, but {range.BottomM} follows {range.TopM}."),
            Positive(key + ".unit_weight_kn_m3", layer.UnitWeightKnM3),
            NotNegative(key + ".cu_kpa", layer.CuKpa),
            NotNegative(key + ".pu_kn_m", layer.PuKnM),
            NotNegative(key + ".k0_kpa", layer.K0Kpa),
            NotNegative(key + ".nh_kn_m3", layer.NhKnM3),
            NotNegative(key + ".modulus_kpa", layer.ModulusKpa),
            NotNegative(key + ".oedometer_kpa", layer.OedometerKpa),
            Positive(key + ".eps50", layer.Eps50),
            PileFault.Unless(layer.PhiDeg is null or (> 0 and <= 60), key + ".phi_deg", $"{layer.PhiDeg} must be above 0 and at most 60."),
            PileFault.Unless(layer.Poisson is >= 0 and <= 0.5, key + ".poisson", $"{layer.Poisson} must be from 0 to 0.5."),
            UndefinedSpring(pile, layer, key),
        ];
    }

    private static PileFault? UndefinedSpring(Pile pile, PileLayer layer, string key)
    {
        if (layer is { Model: PyModel.Vogt, CuKpa: null })
            return new(key + ".py", "this curve needs the layer's cu_kpa.");
        if (layer is { Model: not PyModel.Linear, PuKnM: null, CuKpa: null, PhiDeg: null })
            return new(key + ".py", "this curve needs a strength: give the layer pu_kn_m, cu_kpa or phi_deg.");
        var needsK = layer.Model is PyModel.Linear or PyModel.Bilinear or PyModel.ApiSand;
        if (!needsK || SpringProfile.StiffnessOf(layer, pile) is not null)
            return null;
        return layer.KMethod switch
        {
            null => new(key, "the layer leaves k undefined. Give it k0_kpa, nh_kn_m3, modulus_kpa, oedometer_kpa, cu_kpa or phi_deg."),
            SubgradeMethod.Davisson or SubgradeMethod.Widjaja => new(key + ".k_method", "this correlation needs the layer's cu_kpa."),
            SubgradeMethod.Din1054 or SubgradeMethod.Gudehus =>
                new(key + ".k_method", "this correlation needs the layer's oedometer_kpa."),
            _ when layer.ModulusKpa is null => new(key + ".k_method", "this correlation needs the layer's modulus_kpa."),
            _ => new(key + ".k_method", "this correlation does not hold for so short a pile. Choose another."),
        };
    }

    private static PileFault? Positive(string key, double? value) =>
        value is null or (> 0 and < double.PositiveInfinity) ? null : PileFault.Unless(false, key, $"{value} must be greater than 0.");

    private static PileFault? NotNegative(string key, double? value) =>
        value is null or (>= 0 and < double.PositiveInfinity) ? null : PileFault.Unless(false, key, $"{value} must not be negative.");
}
