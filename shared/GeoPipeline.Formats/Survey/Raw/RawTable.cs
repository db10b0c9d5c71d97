namespace GeoPipeline.Formats.Survey;

internal enum TableKind
{
    Cone,
    Spt,
    Vs,
    Layers,
    Lab,

    /// <summary>Positions, water depths and the like, and nothing else. Any other table may carry such columns too.</summary>
    Facts,
}

/// <summary>Where in a file something stands, as a message says it: "line 12", "sheet Data, row 7".</summary>
internal readonly record struct Place(string Counted, int Number)
{
    public static Place Line(int number) => new("line", number);

    public override string ToString() => FormattableString.Invariant($"{Counted} {Number}");
}

/// <summary>Rows of one kind, as a parser hands them to the cleaning stage.</summary>
internal sealed class RawTable(TableKind kind, DecimalRule decimals, int capacity = 4)
{
    public TableKind Kind { get; } = kind;

    /// <summary>The location of rows that name none. Null leaves the naming to the caller.</summary>
    public string? Id { get; set; }

    /// <summary>Tables of different scopes stay apart even under one id: two tests in a file, two sheets of a workbook.</summary>
    public int Scope { get; set; }

    public (int Scope, string? Id) Location => (Scope, Id);

    /// <summary>What <see cref="Lines"/> counts.</summary>
    public string Counted { get; init; } = "line";

    /// <summary>For each row, its line in the file.</summary>
    public List<int> Lines { get; } = new(capacity);

    public List<RawColumn> Columns { get; } = [];

    /// <summary>The rows whose plastic limit says "non plastic".</summary>
    public HashSet<int> NonPlasticRows { get; } = [];

    public RawColumn? this[Quantity quantity]
    {
        get
        {
            foreach (var column in Columns)
            {
                if (column.Quantity == quantity)
                    return column;
            }
            return null;
        }
    }

    public Place PlaceOf(int row) => new(Counted, Lines[row]);

    public RawColumn AddColumn(Quantity quantity, string heading, string? unit = null)
    {
        Columns.Add(new RawColumn(quantity, heading, unit, decimals, capacity));
        return Columns[^1];
    }

    /// <summary>The quantity's column; if there is none, a new one that is empty in every row.</summary>
    public RawColumn Filled(Quantity quantity, string heading)
    {
        var column = this[quantity] ?? AddColumn(quantity, heading);
        while (column.Values.Length < Lines.Count)
            column.Add(double.NaN);
        return column;
    }

    public void Truncate(int count)
    {
        Lines.RemoveRange(count, Lines.Count - count);
        foreach (var column in Columns)
            column.Truncate(count);
    }
}
