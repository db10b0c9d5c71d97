using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Piles;

internal static class PileGrids
{
    public static Html Nonlinear(PileView pile)
    {
        var grid = States(pile.States.Where(state => state.Number("limit_load_kn") is not null), "The bowed pile on its p-y springs")
            .Figure("Limit load, kN", "limit_load_kn")
            .Figure("Section load, kN", "section_load_kn")
            .Figure("Peak load, kN", "peak_load_kn")
            .Number("Bow, mm", "imperfection_mm", 1)
            .Number("Deflection under load, mm", "deflection_mm", 1)
            .Figure("Moment under load, kNm", "moment_knm")
            .ToHtml();
        if (pile.States[0].Number("vogt_load_kn") is not { } loadKn)
            return grid;
        var resistance =
            pile.States[0].Number("vogt_resistance_kn") is { } kn ? $", and a design resistance of {Show.Significant(kn)} kN" : "";
        return grid.Add($"""
            <p class="note">For comparison, the closed form of Vogt and Vogt for the weakest bilinear layer, if it were endless, gives
            {Show.Significant(loadKn)} kN at a half-wave of {Show.Fixed(pile.States[0].Number("vogt_half_wave_m"), 2)} m{resistance}.</p>
            """);
    }

    public static Html Linear(PileView pile)
    {
        string Difference(TableRow state, string method) => Show.Fixed(
            pile.Rows(PileStateTables.Checks, state).Find(row => row.Text("method") == method)?.Number("difference_pct"), 2);
        return States(pile.States, "The straight pile on its initial springs: an upper bound, and how far the cross-checks lie from it")
            .Figure("Critical load, kN", "critical_load_kn")
            .Number("Effective length, m", "effective_length_m", 2)
            .Number("Slenderness", "slenderness", 1)
            .Number("Liquefied, m", "liquefied_thickness_m", 2)
            .Number("By differences, ±%", state => Difference(state, "finite_difference"))
            .Number("By energy, ±%", state => Difference(state, "energy"))
            .Text("Check asked for by", state => (state.Flag("check_en1997"), state.Flag("check_din1054")) switch
            {
                (true, _) => "EN 1997-1, DIN 1054",
                (_, true) => "DIN 1054",
                (false, _) => "neither code",
                _ => null,
            })
            .ToHtml();
    }

    public static Html Design(PileView pile)
    {
        if (pile.Designs is not [var first, ..])
            return new();
        var grid = States(pile.Designs, "Nominal curvature, EN 1992-1-1")
            .Number("λ", "slenderness", 1)
            .Number("λ limit", "slenderness_limit", 1)
            .Figure("M0Ed, kNm", "m0ed_knm")
            .Number("e2, mm", "e2_mm", 1)
            .Figure("MEd, kNm", "med_knm")
            .Figure("MRd, kNm", "mrd_knm")
            .Number("Utilisation", row => Show.Against(row.Number("utilisation"), 1, 2))
            .Number("Steel needed, mm²", "as_required_mm2", 0)
            .Markup("Result", row => row.Flag("ok") == true ? Show.Badge(Tone.Good, "holds")
                : Show.Badge(Tone.Bad, row.Number("utilisation") <= 1 ? "too few or thin bars" : "fails"));
        return grid.ToHtml().Add($"""
            <p class="note">The bars have {Show.Fixed(first.Number("as_mm2"), 0)} mm². The least allowed is
            {Show.Fixed(first.Number("as_min_mm2"), 0)} mm², in 6 or more bars of at least 16 mm.</p>
            """);
    }

    public static Html Axial(PileView pile) => new Grid(pile.Rows(PileTables.Axial)) { Caption = "The α method, in static ground" }
        .Figure("Shaft, kN", "shaft_kn")
        .Figure("Base, kN", "base_kn")
        .Figure("Own weight, kN", "weight_kn")
        .Figure("Design resistance, kN", "design_resistance_kn")
        .Figure("Greatest permanent load, kN", "max_permanent_load_kn")
        .Number("Utilisation", row => Show.Against(row.Number("utilisation"), 1, 2))
        .ToHtml();

    /// <summary>Only for typed layers: a sounding has one for each reading.</summary>
    public static Html Subgrade(PileView pile)
    {
        static string Named(TableRow row) => $"{Show.Significant(row.Number("k_kpa"))} ({row.Text("method")})";
        var rows = pile.Entry.Ground()?.Layers is null ? [] : pile.Rows(PileTables.Subgrade);
        var layers = rows.GroupBy(row => row.Text("layer"), (_, layer) => layer.OrderBy(row => row.Number("k_kpa")).ToList());
        return new Grid<List<TableRow>>(layers)
        {
            Caption = "The range that each layer's data allow, to compare with the k drawn above. The critical load goes with √k.",
            Source = PileTables.Subgrade,
            MaxRows = 20,
        }
            .Text("Layer", layer => layer[0].Text("layer"))
            .Text("Depth, m", layer => $"{layer[0].Number("top_m")} to {layer[0].Number("bottom_m")}")
            .Text("Least k, kPa", layer => Named(layer[0]))
            .Text("Greatest k, kPa", layer => Named(layer[^1]))
            .ToHtml();
    }

    private static Grid<TableRow> States(IEnumerable<TableRow> rows, string caption) =>
        new Grid(rows) { Caption = caption }.Text("Ground", PileView.NameOf);

    private static Grid<TableRow> Figure(this Grid<TableRow> grid, string heading, string column) =>
        grid.Number(heading, row => Show.Significant(row.Number(column)));
}
