namespace GeoPipeline.Formats.Text;

/// <summary>Walks through lines that end in CR, LF or both, without copying them.</summary>
internal ref struct LineReader(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;

    /// <summary>The number of the line last read, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>Where the next line starts in the text.</summary>
    public int Position { get; private set; }

    /// <summary>Whether the line last read had a line end. A file that was cut short has none.</summary>
    public bool Terminated { get; private set; }

    /// <summary>Every line as a string, for small files.</summary>
    public static List<string> Split(ReadOnlySpan<char> text)
    {
        var lines = new List<string>();
        for (var reader = new LineReader(text); reader.Next(out var line);)
            lines.Add(line.ToString());
        return lines;
    }

    public bool Next(out ReadOnlySpan<char> line)
    {
        line = _text[Position..];
        if (line.IsEmpty)
            return false;
        Number++;
        var end = line.IndexOfAny('\r', '\n');
        Terminated = end >= 0;
        if (!Terminated)
        {
            Position = _text.Length;
            return true;
        }
        Position += end + (line[end..] is ['\r', '\n', ..] ? 2 : 1);
        line = line[..end];
        return true;
    }
}
