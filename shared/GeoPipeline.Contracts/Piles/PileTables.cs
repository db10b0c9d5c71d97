using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Piles.Solver;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Contracts.Piles;

/// <summary>The tables of a pile that do not depend on the state of the ground.</summary>
[Definitions]
internal static class PileTables
{
    public static readonly Table<AxialRow> Axial =
        new Table<AxialRow>("pile_axial", "Axial resistance in clay, static.") { IsSummary = true }
            .Text("pile", "The pile's id.", row => row.Pile)
            .Number("shaft_kn", "Shaft resistance, unfactored.", row => row.Axial.ShaftKn)
            .Number("base_kn", "Base resistance, unfactored.", row => row.Axial.BaseKn)
            .Number("weight_kn", "The pile's own weight W; empty, and taken as 0, for a section that is only a stiffness.",
                row => row.Axial.WeightKn)
            .Number("design_resistance_kn", "Rd, with the partial and model factors.", row => row.Axial.DesignResistanceKn)
            .Number("max_permanent_load_kn", "Rd/1.35 − W.", row => row.Axial.MaxPermanentLoadKn)
            .Number("utilisation", "(N_Ed + 1.35 W)/Rd.", row => row.Axial.Utilisation);

    public static readonly Table<SubgradeRow> Subgrade =
        new Table<SubgradeRow>("pile_subgrade", "k by every correlation that a layer's data allow.")
            .Text("pile", "The pile's id.", row => row.Pile)
            .Count("layer", "From 1, downward.", row => row.Layer)
            .Choice<SubgradeMethod>("method", "The correlation, as `k_method` names it.", row => row.Method)
            .Number("k_kpa", "The force for a metre of pile and a metre of deflection.", row => row.KKpa)
            .Number("top_m", "Depth of the layer's top.", row => row.Range.TopM)
            .Number("bottom_m", "Depth of the layer's base.", row => row.Range.BottomM);

    public static readonly Table<InteractionRow> Interaction =
        new Table<InteractionRow>("pile_interaction", "The N-M curve of a reinforced pile.")
            .Text("pile", "The pile's id.", row => row.Pile)
            .Number("load_kn", "Axial compression, from 0 to N_Rd.", row => row.AxialKn)
            .Number("mrd_knm", "Moment resistance under it.", row => row.MomentKnm);

    public static readonly Table<SweepRow> Sweep = new Table<SweepRow>("pile_sweep", "Each combination of a sweep.")
        .Text("pile", "The pile's id.", row => row.Pile)
        .Number("length_m", "From head to tip.", row => row.Variant.LengthM)
        .Number("diameter_m", "Outer diameter.", row => row.Variant.Section.DiameterM)
        .Number("k0_kpa", "The soil's k0, if it is given in that form.",
            row => row.Variant.Soil is { HasGradient: true } soil ? soil.K0Kpa ?? 0 : null)
        .Number("nh_kn_m3", "The soil's nh, if it is given in that form.",
            row => row.Variant.Soil is { HasGradient: true } soil ? soil.NhKnM3 ?? 0 : null)
        .Number("critical_load_kn", "The least linear critical load in static ground.", row => row.CriticalLoadKn)
        .Number("effective_length_m", "π√(EI/Ncr).", row => row.CriticalLoadKn is { } loadKn
            ? LinearBuckling.EffectiveLengthM(row.Variant.Section.BendingStiffnessKnm2, loadKn)
            : null);
}
