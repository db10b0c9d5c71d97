using System.Globalization;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Finds the header of a table, by the names it holds and by the columns that the user states.</summary>
internal sealed class HeaderSearch
{
    private const int StatedRank = -1;

    private readonly List<(Quantity Quantity, int Position)> _numbered = [];
    private readonly List<(Quantity Quantity, string Text)> _named = [];

    public HeaderSearch(SurveyReadOptions options)
    {
        foreach (var (key, column) in options.Columns.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            if (int.TryParse(column, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= 1)
                _numbered.Add((Quantity.Find(key)!, number - 1));
            else
                _named.Add((Quantity.Find(key)!, column));
        }
    }

    /// <summary>The first grid to yield a table of readings wins. Only if none does, a list of points.</summary>
    public TableLayout? Find(IReadOnlyList<Grid> grids) =>
        grids.Select(grid => ByNames(grid, points: false)).FirstOrDefault(layout => layout is not null)
        ?? grids.Select(ByNumbers).FirstOrDefault(layout => layout is not null)
        ?? grids.Select(grid => ByNames(grid, points: true)).FirstOrDefault(layout => layout is not null);

    /// <summary>Why a file that was plainly meant to be read has no table; null if nothing suggests that it was.</summary>
    public FileRejectedException? MissingColumn(IReadOnlyList<Grid> grids)
    {
        var rows = grids.SelectMany(HeaderLikeRows, (grid, row) => (grid, row.Index, row.Cells));
        foreach (var (grid, row, cells) in rows)
        {
            var place = new Place(grid.Counted, row + 1);
            var named = Candidates(cells).Select(column => column.Quantity).ToHashSet();
            var (hasDepth, hasCone) = (named.Contains(Quantity.Depth), named.Overlaps([Quantity.Qc, Quantity.Qt]));
            var absent = _named.Where(stated => !cells.Any(cell => IsHeading(cell, stated.Text)))
                .Select(stated => WarningLog.Quote(stated.Text))
                .Concat(_numbered.Where(stated => stated.Position >= cells.Count).Select(stated => Label(stated.Position))).ToList();
            if (absent.Count > 0 && named.Count > 0)
                return Refuse(place, cells, string.Join(" or ", absent));
            if (named.Contains(Quantity.Fs) && hasDepth != hasCone && !IsSentence(grid, row))
                return Refuse(place, cells, hasDepth ? "cone resistance" : "depth");
        }
        return _named.Count + _numbered.Count == 0 ? null : new FileRejectedException("missing_column",
            $"The columns stated for this file were not found, or lack a depth or a measured value. An example: {WayOut.Columns}");

        static FileRejectedException Refuse(Place place, IReadOnlyList<Cell> cells, string what)
        {
            var found = string.Join(", ", cells.Where(cell => cell.Text.Length > 0).Take(30).Select(cell => WarningLog.Quote(cell.Text)));
            return new("missing_column",
                $"The header at {place} has no {what}; it has {found}. Say which is which, such as: {WayOut.Columns}");
        }
    }

    private static bool IsNumber(Cell cell) => cell.Number is not null || NumberText.TryParseEither(cell.Text, out _, out _);

    private static bool IsBlank(IReadOnlyList<Cell> cells) => cells.All(cell => !cell.Text.Any(char.IsLetterOrDigit));

    private static string Label(int position) => FormattableString.Invariant($"column {position + 1}");

    private static bool IsHeading(Cell cell, string text) => NameKey.Of(text) is { Length: > 0 } key
        ? key == NameKey.Of(cell.Text) || key == NameKey.Of(Heading.SplitBracket(cell.Text).Name)
        : text == cell.Text;

    private static IEnumerable<(int Index, IReadOnlyList<Cell> Cells)> HeaderLikeRows(Grid grid)
    {
        for (var row = 0; row < Math.Min(grid.RowsInReach, Grid.HeaderReach); row++)
        {
            if (grid.Names(row) is { Count: > 1 } cells && !cells.Any(IsNumber))
                yield return (row, cells);
        }
    }

    private TableLayout? ByNames(Grid grid, bool points)
    {
        foreach (var (row, cells) in HeaderLikeRows(grid))
        {
            if (TableLayout.KindOf(Candidates(cells)) is { } kind && (kind == TableKind.Facts) == points
                && _numbered.TrueForAll(stated => stated.Position < cells.Count) && !IsSentence(grid, row)
                && Lay(grid, row, null) is { } layout)
                return layout;
        }
        return null;
    }

    /// <summary>"Results from the cone" names a top and a qc, but no numbers follow it before the true header or the end.</summary>
    private bool IsSentence(Grid grid, int row)
    {
        if (!grid.SplitsWords || Candidates(grid.Names(row)).Count >= grid.Names(row).Count)
            return false;
        for (var below = row + 1; below < grid.RowsInReach; below++)
        {
            var words = grid.Names(below);
            var numbers = words.Count(IsNumber);
            if (numbers >= 2 || (numbers, words.Count) is (1, 2))
                return false;
            if (numbers == 0 && TableLayout.KindOf(Candidates(words)) is not null)
                return true;
        }
        return true;
    }

    /// <summary>Data start at the first row whose stated columns hold numbers. A header, if there is one, stands just above.</summary>
    private TableLayout? ByNumbers(Grid grid)
    {
        var positions = _numbered.Where(stated => !stated.Quantity.IsText).Select(stated => stated.Position).ToList();
        var first = positions.Count == 0 ? -1 : Enumerable.Range(0, grid.RowsInReach).FirstOrDefault(
            row => grid.Cells(row, null) is var cells && positions.TrueForAll(at => at < cells.Count && IsNumber(cells[at])), -1);
        if (first < 0)
            return null;
        var above = HeaderLikeRows(grid).Where(row => row.Index < first && !IsBlank(row.Cells) && row.Cells.Count > positions.Max()
            && !row.Cells.Any(cell => cell.Text.Contains(':', StringComparison.Ordinal))).TakeLast(2).Reverse().ToList();
        // Of the last two rows, the lower is the header unless it is the upper one's row of units.
        if (above.Count == 2 && Lay(grid, above[1].Index, null) is { } withUnits && withUnits.FirstDataRow == above[0].Index + 1)
            return withUnits with { FirstDataRow = first };
        return (above.Count > 0 ? Lay(grid, above[0].Index, first) : null) ?? Lay(grid, null, first);
    }

    private TableLayout? Lay(Grid grid, int? headerRow, int? firstDataRow)
    {
        var cells = headerRow is { } row ? grid.Names(row) : [];
        var columns = Candidates(cells);
        if (!_named.TrueForAll(stated => columns.Exists(column => column.Quantity == stated.Quantity && column.Heading.Rank == StatedRank)))
            return null;
        foreach (var (quantity, position) in _numbered)
        {
            columns.RemoveAll(column => column.Position == position && column.Heading.Rank != StatedRank);
            columns.Add(Stated(quantity, position, cells.ElementAtOrDefault(position).Text ?? ""));
        }
        if (TableLayout.KindOf(columns) is not { } kind)
            return null;
        var unitsRow = headerRow is { } header ? ApplyUnitsRow(grid, header, kind, columns) : null;
        var chosen = TableLayout.Choose(kind, columns);
        return new TableLayout(grid, kind, headerRow, firstDataRow ?? (unitsRow ?? headerRow ?? -1) + 1, chosen)
        {
            OtherTest = columns.Find(column =>
                TableLayout.IsTest(column.Quantity) && !chosen.Exists(used => used.Quantity == column.Quantity)),
            Repeated = chosen.Find(used => TableLayout.IsTest(used.Quantity) && used.Heading.Rank != StatedRank
                && columns.Exists(column => column.Position > used.Position && (column.Text, column.Heading) == (used.Text, used.Heading))),
        };
    }

    /// <summary>The next row with content is a row of units if its depth cell is a length unit. It serves names that have none.</summary>
    private static int? ApplyUnitsRow(Grid grid, int header, TableKind kind, List<NamedColumn> columns)
    {
        var row = header + 1;
        while (row < grid.RowsInReach && IsBlank(grid.Cells(row, header)))
            row++;
        var units = row < grid.RowsInReach ? grid.Cells(row, header) : [];
        var lengths = columns.Where(column => column.Quantity.IsDepth || (kind == TableKind.Facts && !column.Quantity.IsText));
        if (!lengths.Any(column => UnitFamily.Length.FactorOf(UnitUnder(column)) is not null))
            return null;
        for (var i = 0; i < columns.Count; i++)
            columns[i] = columns[i] with { Heading = columns[i].Heading with { Unit = columns[i].Heading.Unit ?? UnitUnder(columns[i]) } };
        return row;

        string UnitUnder(NamedColumn column) => units.ElementAtOrDefault(column.Position).Text?.Trim('(', ')', '[', ']', ' ') ?? "";
    }

    private List<NamedColumn> Candidates(IReadOnlyList<Cell> cells)
    {
        var columns = new List<NamedColumn>();
        for (var position = 0; position < cells.Count; position++)
        {
            var (cell, before) = (cells[position], columns.Count);
            foreach (var (quantity, _) in _named.Where(stated => IsHeading(cell, stated.Text)))
                columns.Add(Stated(quantity, position, cell.Text));
            if (columns.Count == before && Heading.Parse(cell.Text) is { } heading)
                columns.Add(new NamedColumn(position, cell.Text, heading));
        }
        return columns;
    }

    private static NamedColumn Stated(Quantity quantity, int position, string text) =>
        new(position, text.Length > 0 ? text : Label(position),
        new Heading(quantity, StatedRank, Heading.Parse(text)?.Unit ?? Heading.SplitBracket(text).Bracketed));
}
