namespace GeoPipeline.Formats.Text;

/// <summary>
/// Walks through the cells of one delimited line, quoted as in CSV. Cells are trimmed; only one with <c>""</c> is copied.
/// </summary>
internal ref struct DelimitedRow(ReadOnlySpan<char> line, char separator)
{
    private ReadOnlySpan<char> _rest = line;
    private bool _finished;

    /// <summary>The separators that a table may use, in the order in which to try them.</summary>
    public static ReadOnlySpan<char> Separators => ['\t', ';', ',', '|'];

    public static List<string> Split(ReadOnlySpan<char> line, char separator)
    {
        var cells = new List<string>();
        for (var row = new DelimitedRow(line, separator); row.Next(out var cell);)
            cells.Add(cell.ToString());
        return cells;
    }

    public bool Next(out ReadOnlySpan<char> cell)
    {
        cell = default;
        if (_finished)
            return false;
        if (_rest is ['"' or ' ', ..] && TryQuoted(out cell))
            return true;
        var end = _rest.IndexOf(separator);
        cell = (end < 0 ? _rest : _rest[..end]).Trim();
        Advance(_rest, end);
        return true;
    }

    // A cell whose quotes do not close just before a separator is not quoted: it is taken as it stands.
    private bool TryQuoted(out ReadOnlySpan<char> cell)
    {
        cell = default;
        if (_rest.TrimStart(' ') is not ['"', .. var inside])
            return false;
        var (close, escaped) = (inside.IndexOf('"'), false);
        while (close >= 0 && inside[close..] is ['"', '"', .. var further])
        {
            var next = further.IndexOf('"');
            (close, escaped) = (next < 0 ? -1 : close + 2 + next, true);
        }
        if (close < 0)
            return false;
        var after = inside[(close + 1)..].TrimStart(' ');
        if (!after.IsEmpty && after[0] != separator)
            return false;
        cell = (escaped ? inside[..close].ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inside[..close]).Trim();
        Advance(after, after.IsEmpty ? -1 : 0);
        return true;
    }

    private void Advance(ReadOnlySpan<char> text, int separatorAt)
    {
        _finished = separatorAt < 0;
        _rest = text[(separatorAt + 1)..];
    }
}
