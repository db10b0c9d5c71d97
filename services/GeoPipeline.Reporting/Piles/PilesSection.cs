using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Piles;

/// <summary>Leads with each pile's limit load and what governs it: the linear critical load can be three times as high.</summary>
internal sealed class PilesSection : ReportSection
{
    private const int MostPages = 12;

    public override ReportPlace Place => ReportPlace.Piles;

    public override string Title => "Piles";

    public override Html Write(ReportData data)
    {
        var piles = data.Manifest.Piles.Select(entry => new PileView(data, entry)).OrderByDescending(pile => pile.Concern).ToList();
        var html = Overview(piles).ToHtml();
        if (piles.Exists(pile => pile.States.Count > 1))
            html.Add(Show.Callout(Tone.Neutral,
                $"In liquefied ground a pile only loses support. Lateral spreading and inertia are not included."));
        if (piles.Count > MostPages)
            html.Add($"<p class=\"note\">Of {piles.Count:N0} piles, the worst {MostPages} are set out here. The tables have all.</p>");
        foreach (var pile in piles.Take(MostPages))
            html.Add(PilePage.Write(data, pile));
        return html;
    }

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        var states = data.Rows(PileStateTables.Summary);
        (bool Used, MethodSource Method)[] methods =
        [
            (states.Count > 0, PileMethods.Linear),
            (data.HasRows(PileStateTables.Path), PileMethods.Nonlinear),
            (data.Manifest.Piles.Any(pile => pile.Ground() is { Layers: not null } or { From: not null }), PileMethods.Springs),
            (data.Manifest.Piles.Any(pile => pile.Ground()?.From is not null), PileMethods.FromReadings),
            (states.Any(state => state.Text("state") == "liquefied"), PileMethods.Liquefied),
            (states.Any(state => state.Number("vogt_load_kn") is not null), PileMethods.Vogt),
            (data.HasRows(PileTables.Axial), PileMethods.Axial),
            (data.HasRows(PileTables.Interaction), PileMethods.Concrete),
        ];
        return methods.Where(each => each.Used).Select(each => each.Method);
    }

    private static Grid<(PileView Pile, TableRow? State)> Overview(List<PileView> piles) =>
        new Grid<(PileView Pile, TableRow? State)>(piles.SelectMany(pile => pile.States.DefaultIfEmpty().Select(state => (pile, state))))
        {
            Caption = "Limit loads, the worst pile first. No partial factor is applied to the soil.",
            Source = PileStateTables.Summary,
        }
            .Text("Pile", row => row.Pile.Entry.Id)
            .Text("Ground", row => row.State is null ? null : PileView.NameOf(row.State))
            .Number("Limit load, kN", row => Show.Significant(row.State?.Number("limit_load_kn")))
            .Text("Governed by", row => row.State?.Text("governed_by"))
            .Number("Axial load, kN", row => Show.Significant(row.Pile.Entry.AxialLoadKn, 4))
            .Number("Utilisation", row => Show.Against(row.State?.Number("utilisation"), 1, 2))
            .Markup("Result", row => row.State is null ? Show.Badge(Tone.Bad, "not analysed") : row.Pile.Verdict(row.State));
}
