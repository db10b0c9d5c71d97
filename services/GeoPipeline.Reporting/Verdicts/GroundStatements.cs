using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>What liquefaction and reliability found, in plain words.</summary>
internal sealed class GroundStatements(ReportData data)
{
    // The limits of the first two classes of Chen and Juang (2000): almost certainly not, and unlikely.
    private const double Negligible = 0.15;
    private const double Unlikely = 0.35;

    private const double BorderlineM = 0.1;

    private readonly ILookup<(string, string), TableRow> summaries = data.Rows(LiquefactionTables.Summary).ToLookup(KeyOf);

    private readonly ILookup<(string, string), TableRow> layers = LeadingLayers(data).ToLookup(KeyOf);

    /// <summary>The rows of the first listed limit state.</summary>
    public static IEnumerable<TableRow> LeadingLayers(ReportData data) =>
        data.Rows(ReliabilityTables.Layers).Where(row => row.Text("limit_state") == data.Manifest.Reliability!.LimitStates[0]);

    public static IEnumerable<string> LikelyToLiquefy(ReportData data) => LeadingLayers(data)
        .Where(row => row.Number("pl") >= Unlikely || row.Number("pl_screened") >= Unlikely).Select(row => row.Text("location"));

    public IEnumerable<Statement> Of(Scope scope, string scenario)
    {
        var results = scope.Locations.Select(id => summaries[(id, scenario)].ToList()).Where(methods => methods.Count > 0).ToList();
        var probabilities = scope.Locations.SelectMany(id => layers[(id, scenario)]).ToList();
        if (results.Count > 0)
            yield return Triggering([.. results.Select(methods => methods[0]).WorstFirst()]);
        if (Probability(probabilities) is { } probability)
            yield return probability;
        foreach (var statement in Doubts(results).Concat(Gaps(scope, scenario)))
            yield return statement;
    }

    private static (string, string) KeyOf(TableRow row) => (row.Text("location"), row.Text("scenario"));

    private static string Share(int count, int all) => count < all
        ? $"{count:N0} of {all:N0} locations"
        : all switch { 1 => "the one location assessed", 2 => "both locations", _ => $"all {all:N0} locations" };

    private static string Percent(double probability) =>
        probability switch { < 0.01 => "under 1\u00a0%", > 0.99 => "over 99\u00a0%", _ => $"{100 * probability:0}\u00a0%" };

    private Statement Triggering(List<TableRow> worstFirst)
    {
        var (worst, all) = (worstFirst[0], worstFirst.Count);
        if (worstFirst.Count(row => row.Number("liquefied_thickness_m") > 0) is > 0 and var liquefied)
        {
            var settlement = worstFirst.Max(row => row.Number("settlement_mm")) is { } mm ? $" Settlement reaches {mm:0}\u00a0mm." : "";
            return new(Standing.Fails, Html.Of($"""
                <strong>The ground liquefies</strong> at {Share(liquefied, all)}. Severity is {Show.Words(worst.Text("lpi_class"))} at
                {LocationPages.Link(data, worst.Text("location"))} (LPI {Severities.Lpi(worst.Number("lpi"))}).{settlement}
                """));
        }
        return worstFirst.Count(row => row.Flag("ec8_ok") != true) is > 0 and var lacking
            ? new(Standing.Fails, $"No ground liquefies, but <strong>the Eurocode's margin is lacking</strong> at {Share(lacking, all)}.")
            : new(Standing.Clear, $"The ground does not liquefy, and has the Eurocode's margin at {Share(all, all)}.");
    }

    private static Statement? Probability(List<TableRow> rows)
    {
        var (pl, screened) = (rows.Max(row => row.Number("pl")), rows.Max(row => row.Number("pl_screened")));
        if (new[] { pl, screened }.Max() is not { } greatest)
            return null;
        var standing = greatest switch { < Negligible => Standing.Clear, < Unlikely => Standing.Reserved, _ => Standing.Fails };
        var layer = pl is null || screened > pl + 0.01 ? "the worst layer, which is close to clay-like" : "the worst layer";
        return new(standing, $"The chance of liquefaction is {Percent(greatest)} in {layer}.");
    }

    /// <summary>What speaks against a location that passes by its first method.</summary>
    private IEnumerable<Statement> Doubts(List<List<TableRow>> results)
    {
        var passing = results.FindAll(methods => methods[0].Flag("ec8_ok") == true);
        var disputed = passing.FindAll(methods => methods.Exists(row => row.Flag("ec8_ok") != true));
        var borderline = passing.FindAll(methods => methods[0].Number("borderline_thickness_m") >= BorderlineM);
        Html Linked(List<List<TableRow>> locations) => Show.Some([.. locations.Select(methods => methods[0].Text("location"))], Link);
        if (disputed.Count > 0)
            yield return new(Standing.Reserved, $"Another of the chosen methods finds too little margin at {Linked(disputed)}.");
        if (borderline.Count > 0)
            yield return new(Standing.Reserved, $"Soil at {Linked(borderline)} passes only as being just clay-like. Sample it.");
    }

    private IEnumerable<Statement> Gaps(Scope scope, string scenario)
    {
        var byError = scope.Locations.Where(id => !summaries.Contains((id, scenario)))
            .ToLookup(id => data.Problems(id).Any(problem => problem.IsError() && problem.AppliesTo(scenario)));
        var untested = byError[false].Where(id => !layers[(id, scenario)].Any(row => row.Number("pl_screened") is not null)).ToList();
        if (byError[true].ToList() is [_, ..] failed)
            yield return new(Standing.Incomplete,
                $"<strong>Liquefaction is unknown</strong> at {Show.Some(failed, Link)}: see the errors.");
        if (scope is { Locations.Count: 0, Site: not null })
            yield return new(Standing.Unassessed, $"Liquefaction was not assessed: no sounding or borehole belongs to this site.");
        else if (untested.Count > 0 && !data.Manifest.Liquefaction.Enabled)
            yield return new(Standing.Unassessed, $"Liquefaction was not assessed: the manifest turns it off.");
        else if (untested.Count > 0)
            yield return new(Standing.Unassessed, $"Liquefaction was not assessed at {Show.Some(untested, Link)}: no chosen method fits.");
    }

    private Html Link(string location) => LocationPages.Link(data, location);
}
