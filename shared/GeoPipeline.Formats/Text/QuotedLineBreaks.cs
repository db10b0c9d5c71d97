using System.Text;

namespace GeoPipeline.Formats.Text;

/// <summary>A spreadsheet saves a wrapped heading or description as a quoted cell that spans lines.</summary>
internal static class QuotedLineBreaks
{
    private const string CellEnds = "\t;,|\r\n";
    private const int LongestCell = 4000;

    /// <summary>
    /// Brings each such row onto one line. Empty lines follow it in place of its breaks, so later rows keep their numbers.
    /// </summary>
    public static ReadOnlyMemory<char> Unwrap(ReadOnlyMemory<char> content)
    {
        var text = content.Span;
        StringBuilder? unwrapped = null;
        var (copied, owed) = (0, 0);
        for (var at = 0; text[at..].IndexOf('"') is >= 0 and var ahead;)
        {
            var open = at + ahead;
            at = open + Math.Max(1, QuotedLength(text, open));
            if (!text[open..at].ContainsAny('\r', '\n'))
                continue;
            Copy(text[copied..open], unwrapped ??= new StringBuilder(text.Length), ref owed);
            var lines = LineReader.Split(text[open..at]);
            unwrapped.AppendJoin(' ', lines);
            (copied, owed) = (at, owed + lines.Count - 1);
        }
        if (unwrapped is null)
            return content;
        Copy(text[copied..], unwrapped, ref owed);
        return unwrapped.ToString().AsMemory();
    }

    /// <summary>The length of the quoted cell that opens here, or 0. A quote alone in its cell is a ditto mark.</summary>
    private static int QuotedLength(ReadOnlySpan<char> text, int open)
    {
        if ((open > 0 && !EndsCell(text, open - 1)) || EndsCell(text, open + 1))
            return 0;
        for (var i = open + 1; i < Math.Min(text.Length, open + LongestCell); i++)
        {
            if (text[i] != '"')
                continue;
            if (text[i..] is not ['"', '"', ..])
                return EndsCell(text, i + 1) ? i + 1 - open : 0;
            i++;
        }
        return 0;
    }

    private static bool EndsCell(ReadOnlySpan<char> text, int at) =>
        at == text.Length || CellEnds.Contains(text[at], StringComparison.Ordinal);

    private static void Copy(ReadOnlySpan<char> text, StringBuilder target, ref int owed)
    {
        var rowEnd = text.IndexOfAny('\r', '\n');
        if (rowEnd < 0)
        {
            target.Append(text);
            return;
        }
        target.Append(text[..rowEnd]).Append('\n', owed).Append(text[rowEnd..]);
        owed = 0;
    }
}
