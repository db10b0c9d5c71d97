namespace GeoPipeline.Contracts.Tables;

internal enum ColumnType { Text, Number, Integer, Flag }

internal sealed record Column(string Name, ColumnType Type, string Description);

/// <summary>A result table. The CSV file, the workbook, the events and the reference all follow from its one definition.</summary>
internal abstract class Table(string name, string description)
{
    public string Name => name;

    public string Description => description;

    /// <summary>It has a few rows for each subject: they travel in events and go into the workbook.</summary>
    public bool IsSummary { get; init; }

    /// <summary>It has a row for each reading, so it makes up most of a campaign's output.</summary>
    public bool IsPerReading { get; init; }

    public abstract IReadOnlyList<Column> Columns { get; }

    public string Header => string.Join(',', Columns.Select(column => column.Name));
}

/// <summary>A table with the code that takes each cell from a row. Null, and NaN in a number, give an empty cell.</summary>
internal sealed class Table<TRow>(string name, string description) : Table(name, description)
{
    private readonly List<Column> columns = [];
    private Cell[] cells = [];

    public override IReadOnlyList<Column> Columns => columns;

    public Table<TRow> Text(string column, string meaning, Func<TRow, string?> value) =>
        Add(new(column, ColumnType.Text, meaning), new Cell(null, value));

    /// <summary>Written with seven significant digits.</summary>
    public Table<TRow> Number(string column, string meaning, Func<TRow, double?> value) =>
        Add(new(column, ColumnType.Number, meaning), new Cell(value, null));

    /// <summary>Written with all its digits, as coordinates need.</summary>
    public Table<TRow> Exact(string column, string meaning, Func<TRow, double?> value, string? format = null) =>
        Add(new(column, ColumnType.Number, meaning), new Cell(null, row => value(row) switch
        {
            null or double.NaN => null,
            var number => double.IsFinite(number.Value) ? (number.Value + 0.0).ToString(format ?? "R") : throw Infinite(column),
        }));

    public Table<TRow> Count(string column, string meaning, Func<TRow, long?> value) =>
        Add(new(column, ColumnType.Integer, meaning), new Cell(null, row => value(row) is { } count ? count.ToString() : null));

    public Table<TRow> Flag(string column, string meaning, Func<TRow, bool?> value) =>
        Add(new(column, ColumnType.Flag, meaning), new Cell(null, row => value(row) is { } flag ? flag ? "true" : "false" : null));

    /// <summary>An enum, spelled as <see cref="Names.Of"/> does.</summary>
    public Table<TRow> Choice<TEnum>(string column, string meaning, Func<TRow, TEnum?> value) where TEnum : struct, Enum =>
        Text(column, meaning, row => value(row) is { } choice ? Names.Of(choice) : null);

    public void Write(CsvBuffer csv, IEnumerable<TRow> rows)
    {
        var (above, numbers) = (new EncodedText[cells.Length], new double[cells.Length]);
        foreach (var row in rows)
            Write(csv, row, above, numbers);
    }

    // Neighbouring numbers are gathered and then formatted together, which lets the processor work on several at once.
    private void Write(CsvBuffer csv, TRow row, EncodedText[] above, double[] numbers)
    {
        var gathered = 0;
        for (var i = 0; i < cells.Length; i++)
        {
            if (cells[i].Number is { } number)
            {
                if (double.IsInfinity(numbers[gathered++] = number(row) ?? double.NaN))
                    throw Infinite(columns[i].Name);
                continue;
            }
            if (gathered > 0)
                csv.Numbers(numbers.AsSpan(0, gathered));
            gathered = 0;
            csv.Text(cells[i].Text!(row), ref above[i]);
        }
        csv.Numbers(numbers.AsSpan(0, gathered));
        csv.EndRow();
    }

    private InvalidOperationException Infinite(string column) => new($"{Name}.{column} is infinite.");

    private Table<TRow> Add(Column column, Cell cell)
    {
        columns.Add(column);
        cells = [.. cells, cell];
        return this;
    }

    private readonly record struct Cell(Func<TRow, double?>? Number, Func<TRow, string?>? Text);
}
