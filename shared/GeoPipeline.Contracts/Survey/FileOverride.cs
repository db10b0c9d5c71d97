using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Contracts.Survey;

internal sealed record FileOverride : IChecked
{
    [Key("A path or glob (`*`, `?`, `**`) in any letter case. Without a `/` it is tried on the file's name alone.", Path = FileClaim.None)]
    public required string Match { get; init; }

    [Key("For each quantity, its column: a header's text, or a number from 1. With numbers no header is needed.",
        KeyChoices = typeof(Quantities), Min = 1, Max = 1000)]
    public IReadOnlyDictionary<string, Either<int, string>>? Columns { get; init; }

    [Key("For each quantity, its unit, in place of the file's own. `depth` covers `top` and `bottom`.", KeyChoices = typeof(Quantities))]
    public IReadOnlyDictionary<string, string>? Units { get; init; }

    [Key("The decimal mark. The other mark then groups thousands.", Choices = typeof(DecimalMarks))]
    public string? Decimal { get; init; }

    [Key("Further values that mean \"not measured\", as the file writes them.", MaxItems = 100)]
    public IReadOnlyList<double>? Missing { get; init; }

    [Key("The id of the file's location, in place of the one that it declares or its name.")]
    public string? Location { get; init; }

    [Key("Leaves the file unread.")]
    public bool? Ignore { get; init; }

    /// <summary>The entries that match a path, merged.</summary>
    public static FileOverride For(string path, IEnumerable<FileOverride> entries) => entries
        .Where(entry => Glob.MatchesPath(entry.Match, path))
        .Aggregate(new FileOverride { Match = path }, (earlier, later) => earlier with
        {
            Columns = Merge(earlier.Columns, later.Columns),
            Units = Merge(earlier.Units, later.Units),
            Decimal = later.Decimal ?? earlier.Decimal,
            Missing = later.Missing ?? earlier.Missing,
            Location = later.Location ?? earlier.Location,
            Ignore = later.Ignore ?? earlier.Ignore,
        });

    public SurveyReadOptions ToOptions() => new()
    {
        Columns = Columns?.ToDictionary(column => column.Key, column => $"{column.Value.Value}") ?? [],
        Units = Units?.ToDictionary() ?? [],
        DecimalMark = Decimal?[0],
        Missing = Missing ?? [],
    };

    public void Check(ManifestCheck check)
    {
        var options = ToOptions();
        foreach (var (key, unit) in options.Units)
        {
            if (Quantity.Find(key) is not { } quantity || quantity.FactorOf(unit) is not null)
                continue;
            check.Fault(nameof(Units), quantity.Units.Spellings.Count == 0
                ? $"`{key}` takes no unit. Remove `{unit}`."
                : $"`{unit}` is not a unit of `{key}`. The nearest is `{Names.Nearest(unit, quantity.Units.Spellings)}`; "
                    + $"the choices are {string.Join(", ", quantity.Units.Offered)}.");
        }
        foreach (var (key, column) in Columns ?? Enumerable.Empty<KeyValuePair<string, Either<int, string>>>())
        {
            if (column.Value is string text && Formats.Text.NumberText.TryParse(text, out _))
                check.Fault(nameof(Columns), $"`{key}: {text}` is not a column. Give a header's text, or a whole number from 1 to 1000.");
        }
        if (Location is not null && string.IsNullOrWhiteSpace(Location))
            check.Fault(nameof(Location), "is blank. Give the location an id, or remove the key.");
    }

    // Sorted, so that the order in which the keys were typed is no part of a task's key.
    private static SortedDictionary<string, T> Merge<T>(IReadOnlyDictionary<string, T>? earlier, IReadOnlyDictionary<string, T>? later)
    {
        var merged = new SortedDictionary<string, T>(StringComparer.Ordinal);
        foreach (var (key, value) in new[] { earlier, later }.SelectMany(map => map?.AsEnumerable() ?? []))
            merged[key] = value;
        return merged;
    }

    private sealed class Quantities : IChoices
    {
        public IEnumerable<string> Choices => Quantity.Named.Select(quantity => quantity.Key);
    }

    private sealed class DecimalMarks : IChoices
    {
        public IEnumerable<string> Choices => [".", ","];
    }
}
