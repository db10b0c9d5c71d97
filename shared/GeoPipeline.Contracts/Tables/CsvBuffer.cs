using System.Buffers;
using System.Globalization;
using System.Text;

namespace GeoPipeline.Contracts.Tables;

/// <summary>Rows of a result table as UTF-8, in pooled memory. Every cell is followed by a comma, and a row's last becomes its line end.</summary>
internal sealed class CsvBuffer : IDisposable
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n");

    private byte[] bytes = ArrayPool<byte>.Shared.Rent(4096);
    private int length;

    public ReadOnlyMemory<byte> Written => bytes.AsMemory(0, length);

    /// <summary>False for an infinity, which no table may hold.</summary>
    public bool TryNumber(double value)
    {
        var room = Room(NumberFormat.MaxLength + 1);
        var used = double.IsFinite(value) ? NumberFormat.Write(value, room) : 0;
        room[used] = (byte)',';
        length += used + 1;
        return !double.IsInfinity(value);
    }

    public void Exact(double value, string? format)
    {
        if (double.IsInfinity(value))
            throw new InvalidOperationException("A table cannot hold an infinite value.");
        Text(double.IsNaN(value) ? null : (value + 0.0).ToString(format ?? "R", CultureInfo.InvariantCulture));
    }

    public void Count(long? value)
    {
        var room = Room(24);
        var used = 0;
        value?.TryFormat(room, out used, provider: CultureInfo.InvariantCulture);
        room[used] = (byte)',';
        length += used + 1;
    }

    public void Text(string? text)
    {
        text ??= "";
        if (LooksLikeFormula(text))
            text = "'" + text;
        if (text.AsSpan().ContainsAny(NeedQuotes))
            text = $"\"{text.Replace("\"", "\"\"")}\"";
        var room = Room(3 * text.Length + 1);
        var used = Encoding.UTF8.GetBytes(text, room);
        room[used] = (byte)',';
        length += used + 1;
    }

    public void EndRow() => bytes[length - 1] = (byte)'\n';

    /// <summary>
    /// Whether a spreadsheet would run this text; it is then written after an apostrophe.
    /// Apostrophes already there are looked past, so that taking one off always gives the text back.
    /// </summary>
    public static bool LooksLikeFormula(ReadOnlySpan<char> text) =>
        text.TrimStart('\'') is ['=' or '+' or '-' or '@' or '\t' or '\r', _, ..] rest
        && !(double.TryParse(rest, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number));

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(bytes);
        (bytes, length) = ([], 0);
    }

    private Span<byte> Room(int needed)
    {
        if (bytes.Length - length < needed)
            Grow(needed);
        return bytes.AsSpan(length);
    }

    private void Grow(int needed)
    {
        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(4 * bytes.Length, length + needed));
        Written.CopyTo(larger);
        ArrayPool<byte>.Shared.Return(bytes);
        bytes = larger;
    }
}
