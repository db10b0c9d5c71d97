using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Reliability;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Reliability;

/// <summary>The likeliest layer of each location, and the assumptions behind the probabilities.</summary>
internal sealed class ReliabilityChapter : ReportSection
{
    private const int MostRows = 40;

    public override ReportPlace Place => ReportPlace.Reliability;

    public override string Title => "Probability of liquefaction";

    public override Html Write(ReportData data) => Ran(data) is not { } section
        ? new Html()
        : Html.Of($"{Scenarios(data)}{Hazard(data, section)}{Assumptions(data, section)}");

    public override IEnumerable<string> WorstLocations(ReportData data) =>
        Likeliest(data).Concat(MostFrequent(data)).Select(row => row.Text("location")).Distinct();

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        if (Ran(data) is not { } section)
            yield break;
        foreach (var id in section.LimitStates)
            yield return ConeLimitState.Named(id).Method.Source;
        yield return new("Random variables of a layer",
            "Nataf's model; default COVs and correlations of the Golem study (Gashi), after Juang† and Mayne†",
            "Lognormal. The scatter is that of a point, and is not averaged over the layer.");
        if (data.HasRows(ReliabilityTables.Layers))
        {
            yield return new("FORM and SORM", "Improved Hasofer–Lind–Rackwitz–Fiessler search; Hohenbichler & Rackwitz (1988)",
                "One design point. They check the simulation, which gives the probability.");
        }
        if (data.HasRows(ReliabilityTables.Hazard))
            yield return new("Annual rate of liquefaction", "Kramer & Mayfield (2007)", "Hazard curves are continued past their ends.");
    }

    private static ReliabilitySection? Ran(ReportData data) =>
        data.HasRows(ReliabilityTables.Layers) || data.HasRows(ReliabilityTables.Hazard) ? data.Manifest.Reliability : null;

    // A layer just on the clay side of the cutoff can be the likeliest, and must not hide behind a dense sand.
    private static IEnumerable<TableRow> Likeliest(ReportData data) => data.Rows(ReliabilityTables.Layers)
        .OrderByDescending(row => row.Number("pl") ?? row.Number("pl_screened"))
        .DistinctBy(row => (row.Text("location"), row.Text("scenario"), row.Text("limit_state")));

    private static IEnumerable<TableRow> MostFrequent(ReportData data) => data.Rows(ReliabilityTables.Hazard)
        .OrderByDescending(row => (row.Number("pl_exposure"), row.Number("annual_rate")))
        .DistinctBy(row => (row.Text("location"), row.Text("limit_state")));

    private static Html? Scenarios(ReportData data)
    {
        if (!data.HasRows(ReliabilityTables.Layers))
            return null;
        var grid = Ranking(data, Likeliest(data), "The likeliest layer of each location", ReliabilityTables.Layers)
            .Text("Scenario", "scenario")
            .Text("Limit state", "limit_state")
            .Number("Depth, m", LayerCells.Depths)
            .Number("FS", LayerCells.FactorOfSafety)
            .Number("PL, %", row => LayerCells.Percent(row.Number("pl")))
            .Number("Screened, %", row => LayerCells.Percent(row.Number("pl_screened")))
            .Markup("Liquefaction", LayerCells.Likelihood);
        return $"""
            <p>PL is the probability that a point picked at random in a layer liquefies if the scenario happens, when the soil, the shaking
            and the method are all uncertain. The screened probability takes clay-like points as safe: read it for a layer near the
            cutoff on Ic. Each location's page shows every layer, and which variables matter.</p>
            {grid.ToHtml()}
            """;
    }

    private static Html? Hazard(ReportData data, ReliabilitySection section) => section.Hazard is not { } hazard ? null
        : Ranking(data, MostFrequent(data), "The layer of each location that liquefies most often", ReliabilityTables.Hazard)
            .WithHazard(hazard.ExposureYr)
            .ToHtml();

    private static Grid<TableRow> Ranking(ReportData data, IEnumerable<TableRow> rows, string caption, Table source) =>
        new Grid(rows) { Caption = caption, MaxRows = MostRows, Source = source, Remark = row => Remark(data, row, source) }
            .Markup("Location", row => LocationPages.Link(data, row.Text("location")));

    private static string Remark(ReportData data, TableRow row, Table source) =>
        Problems(data, row.Text("location"), source == ReliabilityTables.Hazard ? "" : row.Text("scenario")) is [_, ..] codes
            ? $"Problems: {codes}."
            : "";

    private static string Problems(ReportData data, string location, string scenario) => string.Join(", ",
        SiteSources.Of(data, location).Prepend(location).SelectMany(data.Problems)
            .Where(problem => problem.Text("scenario") is "" || problem.Text("scenario") == scenario)
            .Select(problem => problem.Text("code"))
            .Where(code => scenario is "" || code != "hazard_curve_short")
            .Distinct().Select(Show.Words));

    private static Html Assumptions(ReportData data, ReliabilitySection section)
    {
        var shaking = data.HasRows(ReliabilityTables.Layers)
            ? Html.Of($" In a scenario, the COV is {section.PgaCov} for the PGA and {section.MagnitudeCov} for the magnitude.")
            : null;
        var correlations = section.Correlation.ToCorrelations().Pairs()
            .Select(named => Html.Of($"<code>{named.Name}</code> {named.Pair.Coefficient}"));
        var factors = section.LimitStates.Select(id => Html.Of($"<li>{ModelFactor(id, section.ModelFactorOf(id))}</li>"));
        var caution = section.LimitStates.Count > 1
            ? Show.Callout(Tone.Neutral, $"The limit states are not like with like: their model factors treat the margin differently.")
            : null;
        return $"""
            <h3>Assumptions</h3>
            <p>Every variable is lognormal. Each layer has {section.Samples:N0} samples from the seed {section.Seed}.{shaking}
            The correlations are {Html.Join(correlations, ", ")}.</p>
            <ul>{factors}</ul>{caution}
            """;
    }

    private static Html ModelFactor(string id, Spread factor)
    {
        var meaning = factor != ConeLimitState.Named(id).DefaultModelFactor ? "These values are the campaign's own."
            : id == "bi2014" ? "This is the authors' own, and takes the safety margin out of their curve: FS = 1 means a PL near 16 %."
            : "This keeps the safety margin of the curve: FS = 1 means a PL near 45 %, where the method's own mapping gives 15 %.";
        return $"The model factor of <code>{id}</code> has a mean of {factor.Mean:0.###} and a COV of {factor.Cov:0.###}. {meaning}";
    }
}
