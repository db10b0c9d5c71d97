using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Copies a table's rows into raw columns. Data run from the first to the last row with a numeric depth.</summary>
internal sealed class TableFiller
{
    private static readonly HashSet<string> Totals =
        ["total", "totals", "grandtotal", "sum", "mean", "average", "min", "max", "minimum", "maximum"];

    private readonly RawSurvey _survey;
    private readonly RawTable _table;
    private readonly (int Position, RawColumn Column)[] _columns;
    private readonly RawColumn? _depth;
    private readonly int _commaHeaderWidth;
    private int _rowsToKeep;
    private (int Line, int Count) _overflow;

    private TableFiller(TableLayout layout, RawSurvey survey)
    {
        _survey = survey;
        _table = new RawTable(layout.Kind, RuleOf(survey.Options), layout.Grid.Capacity) { Counted = layout.Grid.Counted };
        var depthUnit = DepthUnit(layout, survey.Options);
        _columns = [.. layout.Columns.Select(column => (column.Position, _table.AddColumn(column.Quantity, column.Text, UnitOf(column))))];
        _depth = layout.DepthColumn is { } depth ? _table[depth.Quantity] : null;
        _commaHeaderWidth = layout is { Grid.SplitsAtCommas: true, HeaderRow: { } header } && survey.Options.DecimalMark is not '.'
            ? layout.Grid.Names(header).Count
            : 0;

        string? UnitOf(NamedColumn column) => NameKey.Of(column.Heading.Unit).Length > 0 ? column.Heading.Unit
            : column.Quantity.Units.Required && Quantity.Facts.Contains(column.Quantity) ? depthUnit : null;
    }

    public static DecimalRule RuleOf(SurveyReadOptions options) =>
        options.DecimalMark switch { '.' => DecimalRule.StatedPoint, ',' => DecimalRule.StatedComma, _ => DecimalRule.Either };

    public static string? DepthUnit(TableLayout layout, SurveyReadOptions options) =>
        layout.DepthColumn is { } depth ? options.UnitOf(depth.Quantity) ?? depth.Heading.Unit : null;

    public static RawTable Read(TableLayout layout, RawSurvey survey)
    {
        if (layout is { OtherTest: { } other, HeaderRow: { } header })
        {
            survey.Warnings.Add("unread_column", new Place(layout.Grid.Counted, header + 1),
                $"{WarningLog.Quote(other.Text)} is not read, as a table holds one kind of test. Give it a table of its own, with a depth.");
        }
        if (layout is { Repeated: { } repeated, HeaderRow: { } row })
        {
            survey.Warnings.Add("unread_column", new Place(layout.Grid.Counted, row + 1),
                $"{WarningLog.Quote(repeated.Text)} heads several columns, and only the first is read. Give each test a table of its own.");
        }
        var filler = new TableFiller(layout, survey);
        layout.Grid.Fill(layout.FirstDataRow, layout.HeaderRow, filler);
        return filler.Finish();
    }

    public void AddRow(IReadOnlyList<Cell> cells, int line)
    {
        foreach (var (position, column) in _columns)
        {
            var cell = position < cells.Count ? cells[position] : default;
            if (cell.Number is { } number && !column.Quantity.IsText)
                column.Add(cell.IsPercentage && column.Quantity.Units == UnitFamily.Percent ? Math.Round(100 * number, 10) : number);
            else
                column.Add(cell.Text);
        }
        EndRow(line);
    }

    public void AddRow(DelimitedRow cells, int line, bool terminated)
    {
        var (position, isShort) = (-1, false);
        var cell = ReadOnlySpan<char>.Empty;
        foreach (var (wanted, column) in _columns)
        {
            for (; position < wanted && !isShort; position++)
                isShort = !cells.Next(out cell);
            column.Add(cell);
        }
        if (isShort && !terminated && HoldsData(_table.Lines.Count))
        {
            _survey.Warnings.Add("truncated", Place.Line(line), $"the last line is cut short and is left out. Copy the file again.");
            return;
        }
        while (position < _commaHeaderWidth && cells.Next(out cell))
        {
            if (++position == _commaHeaderWidth && !cell.IsEmpty && !cell.TrimStart('-').ContainsAnyExceptInRange('0', '9'))
                _overflow = (_overflow.Count == 0 ? line : _overflow.Line, _overflow.Count + 1);
        }
        EndRow(line);
    }

    private bool HoldsData(int row) => _depth is null
        ? _table.Columns.Exists(column => !column.Quantity.IsText && (!double.IsNaN(column.Values[row]) || IsAngleInWords(column, row)))
        : !double.IsNaN(_depth.Values[row]) || HasMistypedDepth(row);

    /// <summary>A first or last reading at "1.O" or "2 m" has to be reported, where a row that says "Mean" is only a note.</summary>
    private bool HasMistypedDepth(int row) => WordAt(_depth!, row) is { } depth && depth.Any(char.IsDigit)
        && _table.Columns.Exists(column => column != _depth && !column.Quantity.IsText
            && (!double.IsNaN(column.Values[row]) || (char.IsDigit(depth[0]) && WordAt(column, row) is [>= '0' and <= '9', ..])));

    private static string? WordAt(RawColumn column, int row) => column.Words is [.., var last] && last.Row == row ? last.Text : null;

    private static bool IsAngleInWords(RawColumn column, int row) =>
        column.Quantity.Units == UnitFamily.Angle && WordAt(column, row) is { } text && CellWords.Degrees(text) is not null;

    private void EndRow(int line)
    {
        _survey.Cancellation.ThrowIfCancellationRequested();
        _table.Lines.Add(line);
        if (HoldsData(_table.Lines.Count - 1))
            _rowsToKeep = _table.Lines.Count;
        else if (_rowsToKeep == 0 && _table[Quantity.Location]?.Texts[^1] is null or "")
            _table.Truncate(0);
    }

    private RawTable Finish()
    {
        _table.Truncate(_rowsToKeep);
        DropTotals();
        if (_table[Quantity.Location] is { Texts: var ids })
        {
            for (var row = 1; row < ids.Count; row++)
                ids[row] = ids[row].Length > 0 ? ids[row] : ids[row - 1];
        }
        RequireOneDecimalMark();
        return _table;
    }

    /// <summary>A sheet's last rows may sum up its columns, with their label where the ids stand.</summary>
    private void DropTotals()
    {
        while (_table[Quantity.Location]?.Texts is [.., var previous, var id] && id != previous && Totals.Contains(NameKey.Of(id)))
        {
            _survey.Warnings.Add("bad_value", _table.PlaceOf(_table.Lines.Count - 1),
                $"the row {WarningLog.Quote(id)} is taken to sum up the table, and is left out. If it is a location, rename it.");
            _table.Truncate(_table.Lines.Count - 1);
        }
    }

    private void RequireOneDecimalMark()
    {
        var point = _table.Columns.Select(column => column.FirstPoint).Where(first => first is not null).MinBy(first => first!.Value.Row);
        var comma = _table.Columns.Select(column => column.FirstComma).Where(first => first is not null).MinBy(first => first!.Value.Row);
        if ((point, comma) is ({ } withPoint, { } withComma))
        {
            var examples = $"{withComma.Text} at {_table.PlaceOf(withComma.Row)} and {withPoint.Text} at {_table.PlaceOf(withPoint.Row)}";
            throw new FileRejectedException("ambiguous_decimal",
                $"The numbers use two marks: {examples}. State the decimal mark; the other groups thousands: {WayOut.Decimal(',')}");
        }
        if (_overflow.Count == 0)
            return;
        var cause = "the row has more numbers than the header has names, as when decimal commas stand in a comma-separated file";
        var advice = $"Save it with semicolons or decimal points; or, if the further cells mean nothing, add: {WayOut.Decimal('.')}";
        if (point is null)
            throw new FileRejectedException("ambiguous_decimal", $"At line {_overflow.Line}: {cause}. {advice}");
        if (2 * _overflow.Count < _table.Lines.Count)
            _survey.Warnings.Add("bad_value", Place.Line(_overflow.Line), $"{cause}. Check the row.", _overflow.Count);
    }
}
