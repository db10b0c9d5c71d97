using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Contracts.Piles;

/// <summary>The tables with rows for each state of a pile.</summary>
[Definitions]
internal static class PileStateTables
{
    public static readonly Table<StateRow<PileResult>> Summary =
        Keyed<PileResult>("pile_summary", "Each pile in each state of the ground.", true)
            .Number("ei_knm2", "Bending stiffness.", row => row.Value.Pile.Section.BendingStiffnessKnm2)
            .Number("critical_load_kn", "The least linear critical load Ncr. It is an upper bound.", row => row.Value.CriticalLoadKn)
            .Number("effective_length_m", "L0 = π√(EI/Ncr).", row => row.Value.EffectiveLengthM)
            .Number("slenderness", "L0 over the radius of gyration.", row => row.Value.Slenderness)
            .Number("mode_depth_m", "Depth of the first mode's highest crest.",
                row => row.Value.Modes is [var first, ..] ? first.CrestDepthM : null)
            .Count("elements", "Elements of the linear mesh on which the loads settled.", row => row.Value.Elements)
            .Number("liquefied_thickness_m", "Liquefied ground along the pile.", row => row.Value.LiquefiedThicknessM)
            .Flag("check_en1997", "Whether EN 1997-1 asks for a buckling check.", row => row.Value.Screens.En1997)
            .Flag("check_din1054", "Whether DIN 1054 asks for a buckling check.", row => row.Value.Screens.Din1054)
            .Number("imperfection_mm", "Amplitude of the initial bow.", row => row.Value.Path?.ImperfectionMm)
            .Number("peak_load_kn", "Where the path loses its stability, unless the deflection limit comes first.",
                row => row.Value.Path?.Peak?.LoadKn)
            .Number("peak_deflection_mm", "The largest deflection at the peak.", row => row.Value.Path?.Peak?.DeflectionMm)
            .Number("section_load_kn", "Where the moment reaches the section's resistance, if before the peak.",
                row => row.Value.Path?.SectionLoadKn)
            .Number("limit_load_kn", "The lesser of the peak and section loads; else the load at the deflection limit.",
                row => row.Value.Path?.LimitLoadKn)
            .Choice("governed_by", "`stability`, `section`, `deflection` or `lateral`.", row => row.Value.Path?.GovernedBy)
            .Number("utilisation", "The axial load over the limit load, unless that is 0.", row => row.Value.Utilisation)
            .Number("deflection_mm", "The largest deflection under the axial load, beyond the bow.",
                row => row.Value.Path?.AtAxialLoad?.DeflectionMm)
            .Number("moment_knm", "The largest moment under the axial load.", row => row.Value.Path?.AtAxialLoad?.MomentKnm)
            .Number("vogt_load_kn", "The closed form of Vogt and Vogt in the worst bilinear layer.", row => row.Value.Vogt?.LoadKn)
            .Number("vogt_half_wave_m", "Its half-wave.", row => row.Value.Vogt?.HalfWaveM)
            .Number("vogt_resistance_kn", "The design resistance of a steel section with that load.", row => row.Value.Vogt?.ResistanceKn)
            .Number("axial_load_kn", "The design load N_Ed, as given.", row => row.Value.Pile.AxialLoadKn);

    public static readonly Table<StateRow<int>> Modes = Keyed<int>("pile_modes", "Each linear critical load.", true)
        .Count("mode", "From 1, in order of rising load.", row => row.Value + 1)
        .Number("critical_load_kn", "Its load.", row => row.Of.Result.CriticalLoadsKn[row.Value]);

    public static readonly Table<StateRow<(CheckMethod Method, double? LoadKn)>> Checks =
        Keyed<(CheckMethod Method, double? LoadKn)>("pile_checks", "The least critical load by other methods.", true)
            .Choice<CheckMethod>("method", "`finite_difference`, or `energy` for pinned ends.", row => row.Value.Method)
            .Number("critical_load_kn", "The load by that method.", row => row.Value.LoadKn)
            .Number("difference_pct", "How far it lies above the result.",
                row => 100 * (row.Value.LoadKn / row.Of.Result.CriticalLoadKn - 1));

    public static readonly Table<StateRow<double>> Profile =
        Keyed<double>("pile_profile", "The head, the tip and each multiple of 0.25 m.", false)
            .Number("depth_m", "Below the ground surface; negative above it.", row => row.Value)
            .Number("k_kpa", "Initial slope of the p-y curve.", row => CurveOf(row).KKpa())
            .Number("pu_kn_m", "Ultimate reaction; empty for a linear spring.", row => CurveOf(row).PuKnM)
            .ModeShapes()
            .Number("deflection_mm", "Under the axial load, beyond the bow.", row => 1000 * DeflectionM(row))
            .Number("moment_knm", "EI·y'' under the axial load.", row => row.Of.Result.Path?.DesignState?.Moment.At(row.Value))
            .Number("reaction_kn_m", "The soil's reaction p, with the sign of the deflection.",
                row => DeflectionM(row) is { } deflectionM ? CurveOf(row).Reaction(deflectionM).PKnM : null);

    public static readonly Table<StateRow<(int Index, PathPoint Point)>> Path =
        Keyed<(int Index, PathPoint Point)>("pile_path", "Each step of the nonlinear path.", false)
            .Count("step", "From 0, which has the lateral load alone.", row => row.Value.Index)
            .Number("load_kn", "The axial load.", row => row.Value.Point.LoadKn)
            .Number("deflection_mm", "The largest deflection along the pile, beyond the bow.", row => row.Value.Point.DeflectionMm)
            .Number("moment_knm", "The largest moment along the pile.", row => row.Value.Point.MomentKnm)
            .Flag("stable", "False after the peak.", row => row.Value.Point.Stable);

    public static readonly Table<StateRow<ConcreteDesign>> Design =
        Keyed<ConcreteDesign>("pile_design", "The check of a reinforced pile by nominal curvature, EN 1992-1-1:2004.", true)
            .Number("slenderness", "λ, with the full diameter.", row => row.Value.Slenderness)
            .Number("slenderness_limit", "λlim, up to which second-order effects are left out.", row => row.Value.SlendernessLimit)
            .Number("ei_mm", "Eccentricity from imperfections.", row => row.Value.EiMm)
            .Number("m0ed_knm", "First-order design moment.", row => row.Value.M0EdKnm)
            .Number("kr", "Correction of the curvature for the axial load.", row => row.Value.Kr)
            .Number("kphi", "Correction of the curvature for creep.", row => row.Value.Kphi)
            .Number("e2_mm", "Second-order eccentricity.", row => row.Value.E2Mm)
            .Number("med_knm", "Design moment.", row => row.Value.MEdKnm)
            .Number("mrd_knm", "Moment resistance under the axial load.", row => row.Value.MRdKnm)
            .Number("nrd_kn", "Resistance to compression alone.", row => row.Value.NRdKn)
            .Number("utilisation", "MEd over M_Rd, unless that is 0.", row => row.Value.Utilisation)
            .Number("as_mm2", "Area of the bars.", row => row.Value.AsMm2)
            .Number("as_required_mm2", "The least area on the same ring that carries MEd; empty above 8 %.",
                row => row.Value.AsRequiredMm2)
            .Number("as_min_mm2", "The least area for a bored pile, 9.8.5.", row => row.Value.AsMinMm2)
            .Flag("ok", "MEd ≤ M_Rd, with the least area and at least 6 bars of at least 16 mm.", row => row.Value.Ok);

    public static readonly Table<StateRow<DepthRange>> Liquefied =
        Keyed<DepthRange>("pile_liquefied", "Each range along a pile that was taken as liquefied, after thin seams were bridged.", false)
            .Number("top_m", "Depth of its top.", row => row.Value.TopM)
            .Number("bottom_m", "Depth of its base, or of the tip.", row => row.Value.BottomM);

    private static Table<StateRow<T>> Keyed<T>(string name, string description, bool isSummary) =>
        new Table<StateRow<T>>(name, description) { IsSummary = isSummary }
            .Text("pile", "The pile's id.", row => row.Of.Pile)
            .Choice<GroundState>("state", "`static` or `liquefied`.", row => row.Of.Ground)
            .Text("scenario", "The scenario that liquefies the ground; empty for the static state and for typed depths.",
                row => row.Of.Scenario);

    private static Table<StateRow<double>> ModeShapes(this Table<StateRow<double>> table)
    {
        foreach (var index in Enumerable.Range(0, Pile.MostModes))
        {
            table.Number($"mode_{index + 1}", $"Shape of mode {index + 1}, with a largest value of 1; empty if it was not asked for.",
                row => row.Of.Result.Modes.ElementAtOrDefault(index)?.Shape.At(row.Value));
        }
        return table;
    }

    private static IPyCurve CurveOf(StateRow<double> row) => row.Of.Result.Soil.At(row.Value);

    private static double? DeflectionM(StateRow<double> row) => row.Of.Result.Path?.DesignState?.Deflection.At(row.Value);
}
