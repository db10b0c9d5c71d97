using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Formats.Survey;

/// <summary>The rows of one table that belong to one location.</summary>
internal sealed record TableRows(RawTable Table, int[] Rows);

/// <summary>One location's rows of one kind, from all the tables that have some, seen as a single table.</summary>
internal sealed class LocationRows
{
    private readonly List<TableRows> _pieces;

    public LocationRows(List<TableRows> all, TableKind kind)
    {
        _pieces = all.FindAll(piece => piece.Table.Kind == kind);
        Count = _pieces.Sum(piece => piece.Rows.Length);
    }

    public int Count { get; }

    public static T[] Pick<T>(T[] column, int[] rows)
    {
        var picked = GC.AllocateUninitializedArray<T>(rows.Length);
        for (var i = 0; i < rows.Length; i++)
            picked[i] = column[rows[i]];
        return picked;
    }

    public bool Has(Quantity quantity) => Find(quantity) is not null;

    public RawColumn? Find(Quantity quantity) =>
        _pieces.Select(piece => piece.Table[quantity]).FirstOrDefault(column => column is not null);

    /// <summary>The first of the quantities that each table has; NaN where it has none.</summary>
    public double[] Numbers(Quantity quantity, Quantity? otherwise = null)
    {
        var (numbers, next) = (GC.AllocateUninitializedArray<double>(Count), 0);
        foreach (var (table, rows) in _pieces)
        {
            var target = numbers.AsSpan(next, rows.Length);
            next += rows.Length;
            if ((table[quantity] ?? (otherwise is null ? null : table[otherwise])) is not { Values: var source })
            {
                target.Fill(double.NaN);
                continue;
            }
            for (var i = 0; i < rows.Length; i++)
                target[i] = source[rows[i]];
        }
        return numbers;
    }

    public string[] Texts(Quantity quantity) =>
        [.. _pieces.SelectMany(piece => piece.Rows.Select(row => piece.Table[quantity]?.Texts[row] ?? ""))];

    /// <summary>The property columns that hold a value in the given rows.</summary>
    public Dictionary<SoilProperty, double[]> Properties(int[] rows) => Quantity.Properties
        .Where(pair => Has(pair.Quantity))
        .Select(pair => KeyValuePair.Create(pair.Property, Pick(Numbers(pair.Quantity), rows)))
        .Where(pair => !Array.TrueForAll(pair.Value, double.IsNaN))
        .ToDictionary();

    public Place PlaceOf(int row)
    {
        var piece = 0;
        while (row >= _pieces[piece].Rows.Length)
            row -= _pieces[piece++].Rows.Length;
        return _pieces[piece].Table.PlaceOf(_pieces[piece].Rows[row]);
    }
}
