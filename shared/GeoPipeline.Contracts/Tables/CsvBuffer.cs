using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GeoPipeline.Contracts.Tables;

/// <summary>Where a text already stands in a buffer, with its comma.</summary>
internal readonly record struct EncodedText(string? Text, int Start, int Length);

/// <summary>
/// Rows of a result table as UTF-8, in pooled memory. Every cell is followed by a comma, and a row's last becomes its line end.
/// </summary>
internal sealed class CsvBuffer : IDisposable
{
    private byte[] bytes = ArrayPool<byte>.Shared.Rent(4096);
    private int length;

    public ReadOnlyMemory<byte> Written => bytes.AsMemory(0, length);

    /// <summary>Finite values, or NaN for an empty cell.</summary>
    // Optimised from the first call: a run is over before the runtime would get round to it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Numbers(ReadOnlySpan<double> values)
    {
        var room = Room((NumberFormat.MaxLength + 1) * values.Length);
        var used = 0;
        foreach (var value in values)
        {
            if (!double.IsNaN(value))
                used += NumberFormat.Write(value, room.Slice(used, NumberFormat.MaxLength));
            room[used++] = (byte)',';
        }
        length += used;
    }

    /// <summary>Most texts repeat the one above them, such as a location's id, and are then copied rather than escaped again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Text(string? text, ref EncodedText above)
    {
        if (above.Length > 0 && ReferenceEquals(text, above.Text))
        {
            var room = Room(above.Length);
            bytes.AsSpan(above.Start, above.Length).CopyTo(room);
            // In the last column, the comma above has become a line end.
            room[above.Length - 1] = (byte)',';
        }
        else
        {
            above = new EncodedText(text, length, Encode(text ?? ""));
        }
        length += above.Length;
    }

    public void Header(Table table) => length += Encoding.UTF8.GetBytes(table.Header + "\n", Room(table.Header.Length + 1));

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

    private int Encode(string text)
    {
        if (LooksLikeFormula(text))
            text = "'" + text;
        if (text.AsSpan().ContainsAny(",\"\r\n"))
            text = $"\"{text.Replace("\"", "\"\"")}\"";
        var room = Room(3 * text.Length + 1);
        var used = Encoding.UTF8.GetBytes(text, room);
        room[used] = (byte)',';
        return used + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
