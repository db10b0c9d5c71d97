using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>A text file with its first lines marked out, shared by the ways of cutting it into cells.</summary>
internal sealed class TextLines
{
    private const int LinesInReach = 2 * Grid.HeaderReach;
    private const int LongestLineInReach = 20_000;

    private readonly List<ReadOnlyMemory<char>> _lines = new(LinesInReach);

    public TextLines(ReadOnlyMemory<char> text)
    {
        Text = text;
        var reader = new LineReader(text.Span);
        for (var start = 0; _lines.Count < LinesInReach && reader.Next(out var line); start = reader.Position)
            _lines.Add(text.Slice(start, Math.Min(line.Length, LongestLineInReach)));
    }

    public ReadOnlyMemory<char> Text { get; }

    public int Count => _lines.Count;

    public ReadOnlySpan<char> this[int row] => _lines[row].Span;
}

internal abstract class TextGrid(TextLines lines) : Grid
{
    public override int RowsInReach => Lines.Count;

    public override int Capacity => Lines.Text.Span.Count('\n') + 1;

    protected TextLines Lines { get; } = lines;

    protected LineReader ReaderAt(int row)
    {
        var reader = new LineReader(Lines.Text.Span);
        while (reader.Number < row && reader.Position < Lines.Text.Length)
            reader.Next(out _);
        return reader;
    }
}

internal sealed class DelimitedGrid(TextLines lines, char separator) : TextGrid(lines)
{
    public override bool SplitsAtCommas => separator == ',';

    public override IReadOnlyList<Cell> Names(int row) => Lines[row].Contains(separator) ? Cells(row, header: null) : [];

    public override IReadOnlyList<Cell> Cells(int row, int? header) =>
        DelimitedRow.Split(Lines[row], separator).ConvertAll(text => new Cell(text));

    public override void Fill(int first, int? header, TableFiller filler)
    {
        for (var reader = ReaderAt(first); reader.Next(out var line);)
            filler.AddRow(new DelimitedRow(line, separator), reader.Number, reader.Terminated);
    }
}

/// <summary>Columns that are only lined up with blanks.</summary>
/// <param name="lines">The text.</param>
/// <param name="blanksBetweenNames">The fewest blanks that part two names: 2, or 1 where no name holds a blank.</param>
internal sealed class AlignedGrid(TextLines lines, int blanksBetweenNames) : TextGrid(lines)
{
    private const int MostWords = 1000;

    public override bool SplitsWords => blanksBetweenNames == 1;

    public override IReadOnlyList<Cell> Names(int row) => ToCells(Lines[row], NameSpans(Lines[row]));

    public override IReadOnlyList<Cell> Cells(int row, int? header) => Under(header is { } at ? NameSpans(Lines[at]) : [], Lines[row]);

    public override IReadOnlyList<Cell> TitleCells(int row) =>
        Lines[row].Contains(':') ? [new Cell(Lines[row].Trim().ToString())] : ToCells(Lines[row], Words(Lines[row], 2));

    public override void Fill(int first, int? header, TableFiller filler)
    {
        var names = header is { } at ? NameSpans(Lines[at]) : [];
        for (var reader = ReaderAt(first); reader.Next(out var line);)
            filler.AddRow(Under(names, line), reader.Number);
    }

    /// <summary>As many words as names are taken in order; otherwise each goes to the name it overlaps most, or lies nearest to.</summary>
    private static Cell[] Under(List<(int Start, int End)> names, ReadOnlySpan<char> line)
    {
        var words = Words(line, 1);
        if (names.Count == 0 || words.Count == names.Count)
            return ToCells(line, words);
        var cells = Enumerable.Repeat(new Cell(""), names.Count).ToArray();
        foreach (var (start, end) in words)
        {
            // Where they do not overlap this is minus the gap.
            var best = names.Index().MaxBy(name => Math.Min(end, name.Item.End) - Math.Max(start, name.Item.Start)).Index;
            cells[best] = new Cell($"{cells[best].Text} {line[start..end]}".TrimStart());
        }
        return cells;
    }

    private List<(int Start, int End)> NameSpans(ReadOnlySpan<char> line)
    {
        var names = new List<(int Start, int End)>();
        var inBracket = false;
        foreach (var (start, end) in Words(line, blanksBetweenNames))
        {
            if (names.Count > 0 && (inBracket || line[start] is '(' or '['))
                names[^1] = (names[^1].Start, end);
            else
                names.Add((start, end));
            inBracket = line[start..end].LastIndexOfAny("()[]") is >= 0 and var at ? line[start + at] is '(' or '[' : inBracket;
        }
        // A comment mark that stands alone before the names heads no column.
        if (names.Count > 0 && line[names[0].Start..names[0].End] is "#" or "//")
            names.RemoveAt(0);
        return names;
    }

    private static List<(int Start, int End)> Words(ReadOnlySpan<char> line, int blanksBetween)
    {
        var words = new List<(int Start, int End)>();
        for (var i = 0; i < line.Length && words.Count < MostWords; i++)
        {
            if (char.IsWhiteSpace(line[i]))
                continue;
            if (words.Count > 0 && i - words[^1].End < blanksBetween && line[i - 1] != '\t')
                words[^1] = (words[^1].Start, i + 1);
            else
                words.Add((i, i + 1));
        }
        return words;
    }

    private static Cell[] ToCells(ReadOnlySpan<char> line, List<(int Start, int End)> spans)
    {
        var cells = new Cell[spans.Count];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = new Cell(line[spans[i].Start..spans[i].End].ToString());
        return cells;
    }
}
