using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Piles;

/// <summary>One pile: what it is, what limits it, and the working behind that.</summary>
internal static class PilePage
{
    private const int MostStatesDrawn = 3;

    public static Html Write(ReportData data, PileView pile)
    {
        var entry = pile.Entry;
        Html html = $"<h3>Pile {entry.Id}</h3><p>{Describe(entry)}</p>";
        if (pile.States.Count > 0)
            html.Add(Headline(pile, pile.ByCapacity.First()));
        html.Add(ProblemsSection.Beside(data, entry.Id, RestsOn(data, pile)));
        if (pile.States.Count == 0)
            return html;
        if (!pile.HasStrength)
        {
            html.Add(Show.Callout(Tone.Caution,
                $"Without bars or a steel wall the section's strength is not checked. It may crush or break well below the limit load."));
        }
        html.Add(PileGrids.Nonlinear(pile)).Add(PileGrids.Linear(pile));

        var drawn = pile.States.Take(1).Concat(pile.ByCapacity.Where(state => state.Number("liquefied_thickness_m") > 0))
            .Where(state => state.Number("critical_load_kn") != 0).ToList();
        foreach (var state in drawn.Take(MostStatesDrawn))
            html.Add($"<h4>{entry.Id}: {PileView.NameOf(state)}</h4>{PilePlots.Path(pile, state)}{PilePlots.Profiles(pile, state)}");
        if (drawn.Count > MostStatesDrawn)
            html.Add($"<p class=\"note\">Only the {MostStatesDrawn - 1} weakest liquefied states are drawn.</p>");

        return html
            .Add(Part(entry, "concrete design", $"{PileGrids.Design(pile)}{PilePlots.Interaction(pile)}"))
            .Add(Part(entry, "axial resistance", PileGrids.Axial(pile)))
            .Add(Part(entry, "correlations for k", PileGrids.Subgrade(pile)))
            .Add(Part(entry, "sweep", SweepPlot.Of(pile.Rows(PileTables.Sweep))));
    }

    /// <summary>The location and its file; and, once a scenario liquefies it, whatever gave the shaking.</summary>
    private static IEnumerable<string> RestsOn(ReportData data, PileView pile) => pile.Entry.Ground()?.From is not { } location ? [] :
    [
        location,
        .. data.Rows(SurveyTables.Locations, location).Select(row => row.Text("file")),
        .. pile.States.Any(state => state.Text("scenario").Length > 0) ? ShakingSources.Of(data, location) : [],
    ];

    private static Html Part(PileEntry entry, string title, Html content) =>
        content.IsEmpty ? content : Html.Of($"<h4>{entry.Id}: {title}</h4>{content}");

    private static Html Headline(PileView pile, TableRow state) => state.Number("limit_load_kn") is not { } limitKn
        ? Show.Callout(Tone.Caution, $"There is no limit load. The linear critical load is only an upper bound, and no design value.")
        : Show.Facts(
            ("Limit load", $"{Show.Significant(limitKn)} kN"),
            ("Governed by", state.Text("governed_by") switch
            {
                "section" => "the section's strength",
                "stability" => "loss of stability",
                "lateral" => "the lateral load alone",
                _ => "the deflection limit",
            }),
            ("Ground", PileView.NameOf(state)),
            ("Axial load", pile.Entry.AxialLoadKn is { } axialKn ? $"{axialKn} kN" : Show.Absent),
            ("Utilisation", Show.Against(state.Number("utilisation"), 1, 2)));

    private static string Describe(PileEntry entry)
    {
        var free = entry.FreeLengthM > 0 ? $", {entry.FreeLengthM} m of it above the ground" : "";
        var lateral = entry.LateralLoadKn != 0 ? $" Lateral load {entry.LateralLoadKn} kN." : "";
        return $"{Describe(entry.Section)}; {entry.LengthM} m long{free}. Head {Describe(entry.Head)}, tip {Describe(entry.Tip)}. "
            + $"{Describe(entry.Ground())}.{lateral}";
    }

    private static string Describe(PileSectionEntry section) => section switch
    {
        { WallMm: { } wallMm } => $"Steel, {1000 * section.DiameterM:0.#} × {wallMm} mm, fy {section.FyMpa} MPa",
        { Concrete: { } name } => $"Concrete {name}, diameter {section.DiameterM} m, {(section.Cased ? "cased" : "uncased")}"
            + (section.Bars is { } bars ? $", {bars.Count} bars of {bars.DiameterMm} mm" : ""),
        _ => $"Diameter {section.DiameterM} m, EI {section.EiKnm2} kNm²",
    } + (section.ShaftDiameterM is { } shaftM ? $", in a shaft of {shaftM} m" : "");

    private static string Describe(Either<EndKind, EndSprings> end) => end.Match(
        kind => Names.Of(kind),
        springs => $"on springs (sway {Describe(springs.LateralKnM, "kN/m")}, rotation {Describe(springs.RotationKnmRad, "kNm/rad")})");

    private static string Describe(Either<double, Held> spring, string unit) => spring.Match(value => $"{value} {unit}", _ => "fixed");

    private static string Describe(PileSoilEntry? soil)
    {
        var stiffness = soil switch
        {
            { DepthM: { } depthM } => $"k from a table of {depthM.Count} depths",
            { K0Kpa: not null } or { NhKnM3: not null } => $"k = {soil.K0Kpa ?? 0} + {soil.NhKnM3 ?? 0}·z kPa",
            _ => null,
        };
        string?[] parts = [stiffness, soil?.Layers is { } layers ? Show.Counted(layers.Count, "layer") : null];
        return soil is null ? "No soil"
            : soil.From is { } location ? $"Soil from {location}"
            : $"Soil: {string.Join(", and ", parts.OfType<string>())}";
    }
}
