using System.Collections.ObjectModel;

namespace GeoPipeline.Formats.Survey;

/// <summary>
/// What a file does not say about itself. Quantities go by their manifest keys: <c>depth</c>, <c>qc</c>, <c>fs</c> and so on.
/// </summary>
public sealed record SurveyReadOptions
{
    /// <summary>For a table in text or in a workbook, a quantity's column: its heading, or its number from 1.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>A quantity's unit, which replaces the file's own. <c>depth</c> covers <c>top</c> and <c>bottom</c>.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The decimal mark, a point or a comma. The other then groups thousands.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Further values that mean "not measured", as the file writes them.</summary>
    public IReadOnlyList<double> Missing { get; init; } = [];

    internal string? UnitOf(Quantity quantity) =>
        Units.GetValueOrDefault(quantity.Key) ?? (quantity.IsDepth ? Units.GetValueOrDefault(Quantity.Depth.Key) : null);

    internal void Validate()
    {
        if (Columns.Keys.Concat(Units.Keys).FirstOrDefault(key => Quantity.Find(key) is null) is { } unknown)
            throw new ArgumentException($"\"{unknown}\" is not a quantity.");
        foreach (var (key, unit) in Units)
        {
            if (Quantity.Find(key)!.FactorOf(unit) is null)
                throw new ArgumentException($"\"{unit}\" is not a unit of {key}.");
        }
        if (DecimalMark is not (null or '.' or ','))
            throw new ArgumentException("The decimal mark is a point or a comma.");
    }
}
