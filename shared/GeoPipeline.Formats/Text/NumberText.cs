using System.Globalization;

namespace GeoPipeline.Formats.Text;

/// <summary>Finite numbers as files write them: with an exponent, leading zeros, U+2212 as minus, and either decimal mark.</summary>
internal static class NumberText
{
    private const int LongestNumber = 64;
    private const int ExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>Parses with a point as the decimal mark and no grouping, so that <c>1,5</c> fails.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        (TryParsePlain(text, out value, out var mark) && mark != ',') || (!text.Contains(',') && TryParseGeneral(text, '.', out value));

    /// <summary>Parses with a known decimal mark. The other mark may group thousands, in proper groups of three.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, char decimalMark, out double value) =>
        (TryParsePlain(text, out value, out var mark) && (mark == decimalMark || mark == default))
        || TryParseGeneral(text, decimalMark, out value);

    /// <summary>
    /// Takes the last <c>.</c> or <c>,</c> as the decimal mark and returns it (NUL if there is none), so that the caller can check
    /// that all numbers of a file agree.
    /// </summary>
    public static bool TryParseEither(ReadOnlySpan<char> text, out double value, out char mark)
    {
        if (TryParsePlain(text, out value, out mark))
            return true;
        var last = text.LastIndexOfAny('.', ',');
        mark = last < 0 ? default : text[last];
        return TryParseGeneral(text, last < 0 ? '.' : mark, out value);
    }

    /// <summary>The words that mean "not measured".</summary>
    public static bool IsMissing(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        return text is "" or "-" || Is(text, "NaN") || Is(text, "NA") || Is(text, "N/A") || Is(text, "#N/A") || Is(text, "null");

        static bool Is(ReadOnlySpan<char> text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);
    }

    // Fifteen digits and a power of ten up to 22 are exact doubles, so one multiplication or division rounds correctly (Clinger 1990).
    private static bool TryParsePlain(ReadOnlySpan<char> text, out double value, out char mark)
    {
        (value, mark) = (0, default);
        var start = text is ['-' or '+', ..] ? 1 : 0;
        var (mantissa, markAt, end) = (0L, -1, start);
        for (; end < text.Length; end++)
        {
            var digit = (uint)(text[end] - '0');
            if (digit <= 9)
                mantissa = mantissa * 10 + digit;
            else if (text[end] is '.' or ',' && markAt < 0)
                (markAt, mark) = (end, text[end]);
            else
                break;
        }
        if (end - start - (markAt < 0 ? 0 : 1) is 0 or > ExactDigits)
            return false;
        var exponent = markAt < 0 ? 0 : markAt + 1 - end;
        if (end < text.Length)
        {
            if (text[end] is not ('e' or 'E')
                || !short.TryParse(text[(end + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var written))
                return false;
            exponent += written;
            if (Math.Abs(exponent) >= PowersOfTen.Length)
                return false;
        }
        value = exponent <= 0 ? mantissa / PowersOfTen[-exponent] : mantissa * PowersOfTen[exponent];
        if (text[0] == '-' && mantissa != 0)
            value = -value;
        return true;
    }

    private static bool TryParseGeneral(ReadOnlySpan<char> text, char decimalMark, out double value)
    {
        value = 0;
        text = text.Trim();
        if (text.Length is 0 or > LongestNumber)
            return false;
        Span<char> plain = stackalloc char[LongestNumber];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c == decimalMark)
                plain[length++] = '.';
            else if (c == '\u2212')
                plain[length++] = '-';
            else if (char.IsAsciiDigit(c) || c is '-' or '+' or 'e' or 'E')
                plain[length++] = c;
            else if (!GroupsThousands(text, i, decimalMark))
                return false;
        }
        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    private static bool GroupsThousands(ReadOnlySpan<char> text, int at, char decimalMark)
    {
        if (text[at] is not ('.' or ',' or '\'' or '\u2019' or '\u00A0' or '\u202F' or '\u2009') || text[..at].Contains(decimalMark))
            return false;
        var before = at - 1 - text[..at].LastIndexOfAnyExceptInRange('0', '9');
        var after = text[(at + 1)..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var found ? found : text.Length - at - 1;
        var isFirstGroup = !text[..at].Contains(text[at]);
        return before is >= 1 and <= 3 && after == 3 && !(isFirstGroup && text[at - before] == '0');
    }
}
