using System.Globalization;
using System.Text.RegularExpressions;
using GeoPipeline.Contracts.Tables;

namespace GeoPipeline.Pipeline.Tests.Support;

/// <summary>
/// A folder under <c>Cases/AREA</c>: a campaign, and in <c>expected.csv</c> the values that it must give, each with its outside source.
/// A line is <c>table,where,column,expected,tolerance,source</c>.
/// </summary>
internal static partial class AcceptanceCase
{
    private const string Folder = "tests/GeoPipeline.Pipeline.Tests/Cases";

    public static TheoryData<string> In(string area) =>
        [.. Directory.GetDirectories(Repository.PathOf($"{Folder}/{area}")).Select(path => $"{area}/{Path.GetFileName(path)}").Order()];

    public static async Task Check(string name)
    {
        using var campaign = new TestCampaign().WithFolder($"{Folder}/{name}");
        var run = await campaign.Run();
        var lines = File.ReadAllText(Repository.PathOf($"{Folder}/{name}/expected.csv")).ReplaceLineEndings("\n").TrimEnd().Split('\n', 2);
        var expectations = TableRow.Parse(TableRow.Index(lines[0]), lines[1] + "\n").ToList();
        if (!expectations.Exists(row => row.Text("table") == "$exit"))
            Assert.True(run.Status == 0, run.Output + run.Error);
        var tables = expectations.Select(row => row.Text("table")).Where(table => table[0] != '$').Distinct()
            .ToDictionary(table => table, run.Rows);
        Assert.All(expectations, row =>
        {
            var actual = row.Text("table") switch
            {
                "$exit" => $"{run.Status}",
                "$stderr" => run.Error,
                var table => ValueOf([.. Pick(tables[table], row.Text("where"))], row.Text("column")),
            };
            Assert.True(Holds(actual, row.Text("expected"), row.Text("tolerance")),
                $"{row.Text("table")} [{row.Text("where")}] {row.Text("column")}: "
                + $"wanted {row.Text("expected")} ({row.Text("tolerance")}), got {actual}");
        });
    }

    private static IEnumerable<TableRow> Pick(IEnumerable<TableRow> rows, string where) =>
        where.Split(';', StringSplitOptions.RemoveEmptyEntries).Aggregate(rows, (picked, condition) =>
        {
            var at = condition.IndexOfAny(['=', '~']);
            return picked.Where(row =>
                Holds(row.Text(condition[..at]), condition[(at + 1)..], condition[at] == '=' ? "exact" : "contains"));
        });

    private static string ValueOf(List<TableRow> rows, string column)
    {
        if (column == "count()")
            return $"{rows.Count}";
        if (Aggregate().Match(column) is not { Success: true } call)
            return Assert.Single(rows).Text(column);
        var values = rows.Select(row => row.Number(call.Groups[2].Value)).OfType<double>().ToList();
        var value = call.Groups[1].Value switch
        {
            "min" => values.Min(),
            "max" => values.Max(),
            "mean" => values.Average(),
            _ => values.Sum(),
        };
        return $"{value}";
    }

    private static bool Holds(string actual, string expected, string tolerance) => (tolerance, Number(actual), Number(expected)) switch
    {
        ("empty", _, _) => actual == "",
        ("contains", _, _) => actual.Contains(expected, StringComparison.OrdinalIgnoreCase),
        ("exact", { } got, { } wanted) => Math.Abs(got - wanted) <= Math.Max(1e-9, 1e-5 * Math.Abs(wanted)),
        ("exact", _, _) => actual == expected,
        ("<=", { } got, { } wanted) => got <= wanted,
        (">=", { } got, { } wanted) => got >= wanted,
        (_, { } got, { } wanted) =>
            Math.Abs(got - wanted) <= tolerance.Split('|')
                .Max(part => part.EndsWith('%') ? Math.Abs(wanted) * Number(part[..^1]) / 100 : Number(part)),
        _ => false,
    };

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : null;

    [GeneratedRegex(@"^(min|max|mean|sum)\((.+)\)$")]
    private static partial Regex Aggregate();
}
