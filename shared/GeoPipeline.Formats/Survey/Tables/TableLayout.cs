using static GeoPipeline.Formats.Survey.Quantity;

namespace GeoPipeline.Formats.Survey;

/// <summary>A column that names a quantity.</summary>
internal sealed record NamedColumn(int Position, string Text, Heading Heading)
{
    public Quantity Quantity => Heading.Quantity;
}

/// <summary>Where a table stands in its grid, and which columns are used.</summary>
/// <param name="Grid">The grid.</param>
/// <param name="Kind">What its rows are.</param>
/// <param name="HeaderRow">Null for a table that is read by column numbers alone.</param>
/// <param name="FirstDataRow">The first row that may hold data.</param>
/// <param name="Columns">One for each quantity used.</param>
internal sealed record TableLayout(Grid Grid, TableKind Kind, int? HeaderRow, int FirstDataRow, List<NamedColumn> Columns)
{
    private static readonly Quantity[] PropertyQuantities = [.. Properties.Select(pair => pair.Quantity)];

    private static readonly Dictionary<TableKind, Quantity[]> OwnQuantities = new()
    {
        [TableKind.Cone] = [Depth, Qc, Qt, Fs, U2, .. PropertyQuantities],
        [TableKind.Spt] = [Depth, NSpt, Refusal, EnergyRatio, Uscs, .. PropertyQuantities],
        [TableKind.Vs] = [Depth, Vs, Uscs, .. PropertyQuantities],
        [TableKind.Layers] = [Top, Bottom, Soil, Description, Vs, .. PropertyQuantities],
        [TableKind.Lab] = [Depth, .. PropertyQuantities],
        [TableKind.Facts] = [],
    };

    /// <summary>A column of another kind of test, which a table of this kind cannot carry.</summary>
    public NamedColumn? OtherTest { get; init; }

    /// <summary>A measured column whose very heading stands again further right, as when tests are set side by side.</summary>
    public NamedColumn? Repeated { get; init; }

    public int TitleRows => HeaderRow ?? FirstDataRow;

    /// <summary>The column whose numbers mark the rows of data; null in a list of points.</summary>
    public NamedColumn? DepthColumn => Columns.Find(column => column.Quantity == Depth || column.Quantity == Top);

    public static bool IsTest(Quantity quantity) => quantity == Qc || quantity == NSpt || quantity == Vs;

    /// <summary>The first kind of table that these quantities make, or null.</summary>
    public static TableKind? KindOf(IEnumerable<NamedColumn> columns)
    {
        var named = columns.Select(column => column.Quantity).ToHashSet();
        var (hasDepth, hasInterval) = (named.Overlaps([Depth, Top]), named.IsSupersetOf([Top, Bottom]));
        var hasProperty = named.Overlaps(PropertyQuantities);
        return named switch
        {
            _ when hasInterval && named.Overlaps([Soil, Description]) && !named.Contains(Depth) => TableKind.Layers,
            _ when hasDepth && named.Overlaps([Qc, Qt]) => TableKind.Cone,
            _ when hasDepth && named.Contains(NSpt) => TableKind.Spt,
            _ when hasInterval && (hasProperty || named.Contains(Vs)) => TableKind.Layers,
            _ when hasDepth && named.Contains(Vs) => TableKind.Vs,
            _ when hasDepth && hasProperty => TableKind.Lab,
            _ when named.Contains(Location) && named.Overlaps([X, Longitude, Elevation, WaterDepth]) => TableKind.Facts,
            _ => null,
        };
    }

    /// <summary>Of several columns for a quantity: the better name, then one with a known unit, then the leftmost.</summary>
    public static List<NamedColumn> Choose(TableKind kind, List<NamedColumn> candidates)
    {
        var topStandsIn = kind is not (TableKind.Layers or TableKind.Facts) && !candidates.Exists(column => column.Quantity == Depth);
        return [.. candidates
            .Where(column => OwnQuantities[kind].Contains(column.Quantity) || Facts.Contains(column.Quantity)
                || column.Quantity == Location || (topStandsIn && column.Quantity == Top))
            .OrderBy(column => column.Heading.Rank).ThenBy(column => !column.Heading.HasKnownUnit).ThenBy(column => column.Position)
            .DistinctBy(column => column.Quantity)
            .OrderBy(column => column.Position)];
    }
}
