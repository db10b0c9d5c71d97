namespace GeoPipeline.Formats.Survey;

/// <summary>One group of an AGS 3 or AGS 4 file. Only the cells of headings that are read are kept.</summary>
internal sealed class AgsGroup(string name)
{
    private readonly List<(int Position, string Heading, AgsCells Cells)> _kept = [];
    private readonly List<(Range Range, bool Quoted)> _fields = [];

    public string Name { get; } = Normalise(name);

    public bool IsRead { get; } = AgsMapping.ReadsGroup(Normalise(name));

    /// <summary>One for each field of a row, so in AGS 4 the first is the row's descriptor.</summary>
    public List<string> Headings { get; } = [];

    public List<string> Units { get; } = [];

    public List<int> Lines { get; } = [];

    public AgsCells? this[string heading] => _kept.Find(column => column.Heading == heading).Cells;

    public string UnitOf(string heading) => Units.ElementAtOrDefault(Headings.IndexOf(heading))?.Trim() ?? "";

    public void AddHeadings(ReadOnlySpan<char> line)
    {
        foreach (var cell in Cells(line.TrimEnd(',')))
        {
            var heading = Normalise(cell);
            if (IsRead && Lines.Count == 0 && AgsMapping.ReadsHeading(heading) && this[heading] is null)
                _kept.Add((Headings.Count, heading, new AgsCells()));
            Headings.Add(heading);
        }
    }

    public List<string> Cells(ReadOnlySpan<char> line)
    {
        if (!TrySplitAsCsv(line))
            SplitAtQuotedCommas(line);
        var cells = new List<string>();
        for (var i = 0; i < _fields.Count; i++)
            cells.Add(Cell(line, i).ToString());
        return cells;
    }

    /// <summary>Whether the row has a field for each heading.</summary>
    public bool Fits(ReadOnlySpan<char> line)
    {
        if (TrySplitAsCsv(line) && _fields.Count == Headings.Count)
            return true;
        // Real files hold quotes that are not doubled: "51°44'37.5"".
        SplitAtQuotedCommas(line.TrimEnd(','));
        return _fields.Count == Headings.Count && line.TrimEnd(',') is ['"', .., '"'];
    }

    public bool TryAddRow(ReadOnlySpan<char> line, int number)
    {
        if (!Fits(line))
            return false;
        Lines.Add(number);
        foreach (var (position, _, cells) in _kept)
            cells.Add(Cell(line, position));
        return true;
    }

    /// <summary>Appends a <c>&lt;CONT&gt;</c> row to the row before, cell by cell.</summary>
    public bool TryContinueRow(ReadOnlySpan<char> line)
    {
        if (Lines.Count == 0 || !Fits(line))
            return false;
        foreach (var (position, _, cells) in _kept)
        {
            if (position > 0)
                cells.ContinueLast(Cell(line, position));
        }
        return true;
    }

    private static string Normalise(string name) => name.Trim().TrimStart('*', '?').ToUpperInvariant();

    private ReadOnlySpan<char> Cell(ReadOnlySpan<char> line, int index)
    {
        var text = line[_fields[index].Range];
        return _fields[index].Quoted && text.Contains('"') ? text.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : text;
    }

    private bool TrySplitAsCsv(ReadOnlySpan<char> line)
    {
        _fields.Clear();
        for (var start = 0; start <= line.Length; start++)
        {
            while (start < line.Length && line[start] == ' ')
                start++;
            if (start == line.Length || line[start] != '"')
            {
                var stop = line[start..].IndexOf(',') is >= 0 and var comma ? start + comma : line.Length;
                _fields.Add((start..stop, false));
                start = stop;
                continue;
            }
            var end = start + 1;
            while (end < line.Length && (line[end] != '"' || (end + 1 < line.Length && line[end + 1] == '"')))
                end += line[end] == '"' ? 2 : 1;
            if (end >= line.Length || (end + 1 < line.Length && line[end + 1] != ','))
                return false;
            _fields.Add(((start + 1)..end, true));
            start = end + 1;
        }
        return true;
    }

    private void SplitAtQuotedCommas(ReadOnlySpan<char> line)
    {
        _fields.Clear();
        if (line.Length < 2)
            return;
        foreach (var range in line[1..^1].Split("\",\""))
            _fields.Add(((range.Start.Value + 1)..(range.End.Value + 1), false));
    }
}
