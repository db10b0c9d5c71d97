using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>How a column's numbers are written.</summary>
internal enum DecimalRule
{
    /// <summary>A point, and no grouping.</summary>
    Point,

    /// <summary>Each number's last point or comma.</summary>
    Either,

    /// <summary>A point, and commas group thousands.</summary>
    StatedPoint,

    /// <summary>A comma, and points group thousands.</summary>
    StatedComma,
}

/// <summary>One column as the file wrote it. Only the cleaning stage converts or judges its values.</summary>
internal sealed class RawColumn(Quantity quantity, string heading, string? unit, DecimalRule decimals, int capacity)
{
    private const char NoBreakSpace = '\u00A0';

    private double[] _values = quantity.IsText ? [] : GC.AllocateUninitializedArray<double>(capacity);
    private int _count;

    public Quantity Quantity { get; } = quantity;

    public string Heading { get; } = heading;

    public string? Unit { get; } = string.IsNullOrWhiteSpace(unit) || NameKey.Of(unit).Length == 0 ? null : unit.Trim();

    /// <summary>The value by which this column says "not measured".</summary>
    public double? Void { get; set; }

    /// <summary>A number for each row; NaN where the cell held none.</summary>
    public Span<double> Values => _values.AsSpan(0, _count);

    /// <summary>The cells of a text column.</summary>
    public List<string> Texts { get; } = [];

    /// <summary>The cells of a numeric column that are neither a number nor empty.</summary>
    public List<(int Row, string Text)> Words { get; } = [];

    public (int Row, string Text)? FirstPoint { get; private set; }

    public (int Row, string Text)? FirstComma { get; private set; }

    public bool HasNumbers => Values.IndexOfAnyExcept(double.NaN) >= 0;

    public static bool TryParse(ReadOnlySpan<char> cell, DecimalRule decimals, out double value) => decimals switch
    {
        DecimalRule.Point => NumberText.TryParse(cell, out value),
        DecimalRule.Either => NumberText.TryParseEither(cell, out value, out _),
        _ => NumberText.TryParse(cell, decimals == DecimalRule.StatedComma ? ',' : '.', out value),
    };

    public void Add(ReadOnlySpan<char> cell)
    {
        if (Quantity.IsText)
        {
            // An id is repeated down thousands of rows: share one string.
            cell = cell.Trim();
            Texts.Add(Texts.Count > 0 && cell.SequenceEqual(Texts[^1]) ? Texts[^1] : cell.ToString().Replace(NoBreakSpace, ' '));
            return;
        }
        var mark = default(char);
        if (decimals == DecimalRule.Either ? NumberText.TryParseEither(cell, out var value, out mark) : TryParse(cell, decimals, out value))
        {
            if (mark == '.')
                FirstPoint ??= (_count, cell.ToString());
            else if (mark == ',')
                FirstComma ??= (_count, cell.ToString());
            Add(value);
            return;
        }
        if (!NumberText.IsMissing(cell))
            Words.Add((_count, cell.Trim().ToString()));
        Add(double.NaN);
    }

    public void Add(double value)
    {
        if (_count == _values.Length)
            Array.Resize(ref _values, Math.Max(4, 2 * _count));
        _values[_count++] = value;
    }

    /// <summary>Forgets every row from <paramref name="count"/> on.</summary>
    public void Truncate(int count)
    {
        _count = Math.Min(_count, count);
        if (Texts.Count > count)
            Texts.RemoveRange(count, Texts.Count - count);
        while (Words.Count > 0 && Words[^1].Row >= count)
            Words.RemoveAt(Words.Count - 1);
        FirstPoint = FirstPoint?.Row >= count ? null : FirstPoint;
        FirstComma = FirstComma?.Row >= count ? null : FirstComma;
    }
}
