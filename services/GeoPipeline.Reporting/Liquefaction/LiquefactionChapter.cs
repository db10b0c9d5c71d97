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
            section.DesignWaterDepthM is { } waterM ? $"During the earthquake the water stands at {waterM} m." : "The water stands as during each test.",
            section.Demand == DemandSource.SiteResponse ? "The stress reduction rd is that of the site response, wherever it gives one." : null,
            section.StaticShearRatio > 0 ? $"A static shear ratio of {section.StaticShearRatio} enters the methods of Idriss and Boulanger only." : null,
            section.SlopePct is { } slopePct ? $"The ground slopes at {slopePct} %." : null,
            section.FreeFace is { } face ? $"A free face {face.HeightM} m high lies {face.DistanceM} m away." : null,
            section.MinIntervalM > 0 ? $"Intervals thinner than {section.MinIntervalM} m are not shown, but count in the sums." : null,
        ];
        return $"<p>{string.Join(' ', sentences.OfType<string>())}</p>";
    }

    private static Html? Comparison(ReportData data)
    {
        var summaries = data.Rows(LiquefactionTables.Summary);
        var compared = summaries.GroupBy(row => (Location: row.Text("location"), Scenario: row.Text("scenario")))
            .Where(methods => methods.Count() > 1)
            .OrderByDescending(methods => methods.Column("lpi").Max() - methods.Column("lpi").Min())
            .ToList();
        if (compared.Count == 0)
            return null;
        static bool Differ(IEnumerable<TableRow> methods, string column) => methods.DistinctBy(row => row.Text(column)).Count() > 1;
        var grid = new Grid<IGrouping<(string Location, string Scenario), TableRow>>(compared)
        {
            Caption = "LPI by each method, the widest spread first",
            MaxRows = 30,
            Source = LiquefactionTables.Summary,
        };
        grid.Markup("Location", methods => LocationPages.Link(data, methods.Key.Location)).Text("Scenario", methods => methods.Key.Scenario);
        foreach (var id in data.Manifest.Liquefaction.Methods.Intersect(MethodsIn(summaries)))
            grid.Number(id, methods => Severities.Lpi(methods.FirstOrDefault(row => row.Text("method") == id)?.Number("lpi")));
        grid.Markup("Severity", methods => Differ(methods, "lpi_class") ? Show.Badge(Tone.Caution, "differs") : Severities.LpiBadge(methods.First()));
        return $"""
            <h3>Where the methods disagree</h3>
            <p>In {Show.Counted(compared.Count, "comparison")} at one location and scenario, the methods differ on the class of severity in
            {compared.Count(methods => Differ(methods, "lpi_class")):N0} and on the margin of EN 1998-5 in
            {compared.Count(methods => Differ(methods, "ec8_ok")):N0}. A location's page shows at which depths.</p>{grid.ToHtml()}
            """;
    }

    private static Html? Deposits(ReportData data)
    {
        var grid = new Grid(data.Rows(LiquefactionTables.Deposits)) { Source = LiquefactionTables.Deposits }
            .Text("Deposit", "deposit")
            .Number("Rating", "rating", 1)
            .Markup("Susceptibility", row => Show.Badge(
                row.Text("class") switch { "very_low" or "low" => Tone.Good, "moderate" => Tone.Caution, _ => Tone.Bad }, Show.Words(row.Text("class"))));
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
