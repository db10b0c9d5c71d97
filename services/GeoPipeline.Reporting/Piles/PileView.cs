using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Piles;

/// <summary>One pile's rows, as the report needs them.</summary>
internal sealed class PileView(ReportData data, PileEntry entry)
{
    public PileEntry Entry => entry;

    /// <summary>Its rows of <c>pile_summary</c>, the static one first. Empty if an error left it none.</summary>
    public IReadOnlyList<TableRow> States { get; } = data.Rows(PileStateTables.Summary, entry.Id);

    public IReadOnlyList<TableRow> Designs { get; } = data.Rows(PileStateTables.Design, entry.Id);

    public TableRow? Axial { get; } = data.Rows(PileTables.Axial, entry.Id) is [var row] ? row : null;

    public bool HasError => data.Problems(entry.Id).Any(problem => problem.Text("severity") == "error");

    public bool HasStrength => entry.Section is { WallMm: not null } or { Bars: not null };

    public bool FailsAxially => Axial is not null && entry.AxialLoadKn is not null && Axial.Number("utilisation") is not <= 1;

    /// <summary>The weakest first.</summary>
    public IEnumerable<TableRow> ByCapacity => States.OrderBy(state => CapacityKn(state) ?? -1);

    /// <summary>For ranking: above 1 if anything fails or is missing.</summary>
    public double Concern => Math.Max(
        HasError || FailsAxially || Designs.Any(design => design.Flag("ok") != true) ? 1.001 : 0,
        States.Select(state => CapacityKn(state) == 0 ? double.MaxValue : entry.AxialLoadKn / CapacityKn(state) ?? 0).DefaultIfEmpty()
            .Max());

    public static string NameOf(TableRow state) => state.Text("scenario") is { Length: > 0 } id ? $"liquefied, {id}" : state.Text("state");

    public IReadOnlyList<TableRow> Rows(Table table) => data.Rows(table, entry.Id);

    public List<TableRow> Rows(Table table, TableRow state) => [.. Rows(table).Where(row => IsSameState(row, state))];

    public TableRow? DesignOf(TableRow state) => Designs.FirstOrDefault(design => IsSameState(design, state));

    /// <summary>Every failed check of a state; else what was, and was not, shown to hold.</summary>
    public Html Verdict(TableRow state)
    {
        List<Html> failures = [];
        if (entry.AxialLoadKn > CapacityKn(state))
            failures.Add(Show.Badge(Tone.Bad, "overloaded"));
        else if (CapacityKn(state) == 0)
            failures.Add(Show.Badge(Tone.Bad, "no capacity"));
        if (DesignOf(state)?.Flag("ok") == false)
            failures.Add(Show.Badge(Tone.Bad, "concrete design fails"));
        if (FailsAxially && state.Text("state") == "static")
            failures.Add(Show.Badge(Tone.Bad, "axial check fails"));
        return failures.Count > 0 ? Html.Join(failures, " ")
            : state.Number("limit_load_kn") is null ? Show.Badge(Tone.Caution, "no limit load")
            : entry.AxialLoadKn is null ? Show.Badge(Tone.Neutral, "no load given")
            : HasStrength ? Show.Badge(Tone.Good, "holds") : Show.Badge(Tone.Caution, "stable; strength unchecked");
    }

    private static double? CapacityKn(TableRow state) => state.Number("limit_load_kn") ?? state.Number("critical_load_kn");

    private static bool IsSameState(TableRow a, TableRow b) =>
        a.Text("state") == b.Text("state") && a.Text("scenario") == b.Text("scenario");
}
