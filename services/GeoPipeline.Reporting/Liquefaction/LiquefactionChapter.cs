using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>The settings, how far the methods disagree across the campaign, and the deposits and case tables.</summary>
internal sealed class LiquefactionChapter : ReportSection
{
    private static readonly MethodSource ConeInterpretation = new(
        "Cone interpretation",
        "Ic and Vs: Robertson (2009). Unit weight: Robertson & Cabal (2010). Dr: Baldi et al. (1986). φ: Kulhawy & Mayne (1990)",
        "Correlations for young, uncemented silica soil, with hydrostatic water. Ic describes behaviour, not grading.");

    public override ReportPlace Place => ReportPlace.Liquefaction;

    public override string Title => "Liquefaction";

    public override Html Write(ReportData data) => $"{Basis(data)}{Comparison(data)}{Deposits(data)}{Cases(data)}";

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        var onLocations = MethodsIn(data.Rows(LiquefactionTables.Summary)).Select(TriggeringMethods.Named).ToList();
        if (data.HasRows(LiquefactionTables.Cone))
            yield return ConeInterpretation;
        foreach (var method in onLocations.Union(MethodsIn(data.Rows(LiquefactionTables.Cases)).Select(TriggeringMethods.Named)))
            yield return method.Source with { Name = $"{method.Source.Name}, {method.Id}" };
        if (onLocations.Any(method => method.Test != TestKind.Cone))
            yield return SampleScreen.Source;
        if (onLocations.Count > 0)
            yield return ProfileSums.Source;
        if (data.HasRows(LiquefactionTables.Deposits))
            yield return Deposit.Source;
    }

    private static IEnumerable<string> MethodsIn(IEnumerable<TableRow> rows) => rows.Select(row => row.Text("method")).Distinct();

    private static Html? Basis(ReportData data)
    {
        if (!data.HasRows(LiquefactionTables.Summary))
            return null;
        var section = data.Manifest.Liquefaction;
        string?[] sentences =
        [
            $"Ground counts as liquefied below a factor of safety of {section.FsLimit}, and as clay-like above Ic = {section.IcCutoff}.",
            section.DesignWaterDepthM is { } waterM ? $"The design water table is at {waterM} m." : "The water is as in each test.",
            section.Demand == DemandSource.SiteResponse ? "Wherever the site response gives an rd, that is used." : null,
            section.StaticShearRatio > 0 ? $"The methods that have a Kα take α = {section.StaticShearRatio}." : null,
            section.SlopePct is { } slopePct ? $"The ground slopes at {slopePct} %." : null,
            section.FreeFace is { } face ? $"A free face {face.HeightM} m high lies {face.DistanceM} m away." : null,
            section.MinIntervalM > 0 ? $"Intervals thinner than {section.MinIntervalM} m are not shown, but count in the sums." : null,
        ];
        return $"<p>{string.Join(' ', sentences.OfType<string>())}</p>";
    }

    private static Html? Comparison(ReportData data)
    {
        var compared = data.Rows(LiquefactionTables.Summary)
            .GroupBy(row => (row.Text("location"), row.Text("scenario")), (_, methods) => methods.WorstFirst().ToList())
            .Where(methods => methods.Count > 1)
            .OrderByDescending(methods => methods[0].Number("lpi") - methods[^1].Number("lpi"))
            .ToList();
        if (compared.Count == 0)
            return null;
        static bool Differ(List<TableRow> methods, string column) => methods.DistinctBy(row => row.Text(column)).Count() > 1;
        var grid = new Grid<List<TableRow>>(compared) { Caption = "Widest spread first", MaxRows = 30, Source = LiquefactionTables.Summary }
            .Markup("Location", methods => LocationPages.Link(data, methods[0].Text("location")))
            .Text("Scenario", methods => methods[0].Text("scenario"))
            .Number("Least LPI", methods => Severities.Lpi(methods[^1].Number("lpi")))
            .Markup("by", methods => $"{Severities.LpiBadge(methods[^1])} {methods[^1].Text("method")}")
            .Number("Greatest LPI", methods => Severities.Lpi(methods[0].Number("lpi")))
            .Markup("by", methods => $"{Severities.LpiBadge(methods[0])} {methods[0].Text("method")}");
        var facts = Show.Facts(
            ("Differ on the class of severity", $"{compared.Count(methods => Differ(methods, "lpi_class")):N0} of {compared.Count:N0}"),
            ("Differ on the EC8 margin", $"{compared.Count(methods => Differ(methods, "ec8_ok")):N0} of {compared.Count:N0}"));
        return $"""
            <h3>Where the methods disagree</h3>
            <p>The methods are compared at each location, in each scenario. A location's page shows the depths at which they differ.</p>
            {facts}{grid.ToHtml()}
            """;
    }

    private static Html? Deposits(ReportData data)
    {
        var grid = new Grid(data.Rows(LiquefactionTables.Deposits)) { Source = LiquefactionTables.Deposits }
            .Text("Deposit", "deposit")
            .Number("Rating", "rating", 1)
            .Markup("Susceptibility", row => Show.Badge(
                row.Text("class") switch { "very_low" or "low" => Tone.Good, "moderate" => Tone.Caution, _ => Tone.Bad },
                Show.Words(row.Text("class"))));
        return data.HasRows(LiquefactionTables.Deposits) ? Html.Of($"<h3>Deposits, rated by their description</h3>{grid.ToHtml()}") : null;
    }

    private static Html? Cases(ReportData data)
    {
        if (!data.HasRows(LiquefactionTables.Cases))
            return null;
        var skill = new Grid(data.Rows(LiquefactionTables.Skill))
        {
            Caption = "Scores. On cases that a method was fitted to they are in-sample, and overstate its skill on new ground.",
            Source = LiquefactionTables.Skill,
        };
        skill.Text("File", "file").Text("Method", "method").Number("Cases", "cases", 0)
            .Number("Missed", "false_negative", 0).Number("False alarms", "false_positive", 0)
            .Number("Accuracy, %", row => 100 * row.Number("accuracy"), 1).Number("Recall, %", row => 100 * row.Number("recall"), 1);
        var points = new Grid(data.Rows(LiquefactionTables.Cases)) { Caption = "Results", MaxRows = 20, Source = LiquefactionTables.Cases }
            .Text("File", "file").Text("Case", "case").Text("Method", "method").Text("State", row => Show.Words(row.Text("state")))
            .Number("CSR*", "csr_star", 3).Number("CRR", "crr", 3)
            .Number("FS", row => Show.Against(row.Number("factor_of_safety"), data.Manifest.Liquefaction.FsLimit, 2))
            .Text("Observed", row => row.Flag("observed_liquefied") is { } liquefied ? liquefied ? "liquefied" : "not liquefied" : null);
        return $"<h3>Case tables</h3>{skill.ToHtml()}{points.ToHtml()}";
    }
}
