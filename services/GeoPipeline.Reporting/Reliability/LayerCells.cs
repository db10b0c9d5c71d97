using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Reliability;

/// <summary>How the rows of the reliability tables are put into words.</summary>
internal static class LayerCells
{
    private const double Z95 = 1.959964;

    /// <summary>In the order of <c>reliability_variables</c>.</summary>
    public static IReadOnlyList<string> VariableNames { get; } = ["qc", "fs", "σ′", "σ", "PGA", "magnitude", "model"];

    public static string Depths(TableRow row) => $"{Show.Fixed(row.Number("top_m"), 2)}–{Show.Fixed(row.Number("bottom_m"), 2)}";

    /// <summary>A probability in per cent, never rounded to 0 or to 100.</summary>
    public static string Percent(double? probability) => probability switch
    {
        0 => "0",
        < 0.0001 => "<0.01",
        > 0.999 => ">99.9",
        < 0.01 => Show.Fixed(100 * probability, 2),
        _ => Show.Fixed(100 * probability, 1),
    };

    /// <summary>The 95 % interval of the simulation that gave <c>pl</c>.</summary>
    public static (double Low, double High)? Interval(TableRow row)
    {
        if (row.Number("pl_is") is not { } pl)
            return row.Number("pl_mc_low") is { } low ? (low, row.Number("pl_mc_high")!.Value) : null;
        var error = Z95 * row.Number("pl_is_cov")!.Value * (row.Number("beta") < 0 ? 1 - pl : pl);
        return (Math.Max(0, pl - error), Math.Min(1, pl + error));
    }

    public static string IntervalText(TableRow row) => Interval(row) is not var (low, high)
        ? Show.Absent
        : Percent(low) == Percent(high) ? Percent(low) : $"{Percent(low)}–{Percent(high)}";

    public static string FactorOfSafety(TableRow row) => row.Text("state") == "analysed" && row.Number("factor_of_safety") is null
        ? "dense"
        : Show.Against(row.Number("factor_of_safety"), limit: 1, decimals: 2);

    /// <summary>The class of an analysed layer, or why there is none.</summary>
    public static Html Likelihood(TableRow row) => row.Text("probability_class") switch
    {
        "1" => Show.Badge(Tone.Good, "almost certainly not"),
        "2" => Show.Badge(Tone.Caution, "unlikely"),
        "3" => Show.Badge(Tone.Bad, "as likely as not"),
        "4" => Show.Badge(Tone.Bad, "very likely"),
        "5" => Show.Badge(Tone.Bad, "almost certain"),
        _ => State(row),
    };

    public static Html State(TableRow row) => row.Text("state") switch
    {
        "failed" => Show.Badge(Tone.Bad, "failed"),
        "clay_like" => Show.Badge(Tone.Neutral, "clay-like"),
        var state => Show.Badge(Tone.Neutral, Show.Words(state)),
    };

    public static Grid<TableRow> WithHazard(this Grid<TableRow> grid, double exposureYr) => grid
        .Text("Limit state", "limit_state")
        .Number("Depth, m", Depths)
        .Number("Return period, yr", ReturnPeriod)
        .Number($"In {exposureYr:0.##} years, %", row => Percent(row.Number("pl_exposure")))
        .Number("Sampling error, %", row => 100 * row.Number("annual_rate_cov"), 1)
        .Number("Extrapolated, %", "extrapolated_pct", 0);

    private static string ReturnPeriod(TableRow row) => row.Number("return_period_yr") switch
    {
        > 1e6 => ">1,000,000",
        >= 10 and var years => $"{years:N0}",
        var years => Show.Significant(years, 2),
    };
}
