using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace GeoPipeline.Formats.Text;

/// <summary>Bytes to text: UTF-16 or UTF-8 by the byte-order mark, else UTF-8 if valid, else Windows-1252.</summary>
internal static class TextDecoder
{
    private const byte DosEndOfFile = 0x1A;
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static string Decode(ReadOnlySpan<byte> content) => Detect(ref content).GetString(content);

    /// <summary>The opening of a file, for recognising it cheaply. The last character may be cut in two.</summary>
    public static string DecodeStart(ReadOnlySpan<byte> content, int maxBytes = 4096)
    {
        var length = Math.Min(content.Length, maxBytes);
        for (var step = 0; step < 3 && length > 0 && length < content.Length && (content[length] & 0xC0) == 0x80; step++)
            length--;
        return Decode(content[..length]);
    }

    /// <summary>Decodes into a pooled buffer, so that reading thousands of files leaves no large strings behind.</summary>
    public static RentedText Rent(ReadOnlySpan<byte> content)
    {
        var encoding = Detect(ref content);
        var buffer = ArrayPool<char>.Shared.Rent(encoding.GetMaxCharCount(content.Length));
        return new RentedText(buffer, encoding.GetChars(content, buffer));
    }

    private static Encoding Detect(ref ReadOnlySpan<byte> content)
    {
        (var encoding, var markLength) = content switch
        {
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            // Some Windows programs write UTF-16 without a mark. No other text has a zero in every second byte.
            [> 0, 0, > 0, 0, > 0, 0, > 0, 0, ..] => (Encoding.Unicode, 0),
            [0, > 0, 0, > 0, 0, > 0, 0, > 0, ..] => (Encoding.BigEndianUnicode, 0),
            _ => (Utf8.IsValid(content) ? Encoding.UTF8 : Windows1252, 0),
        };
        content = content[markLength..];
        if (encoding is not UnicodeEncoding)
            content = content.TrimEnd(DosEndOfFile);
        return encoding;
    }
}

/// <summary>Decoded text that is valid until it is disposed.</summary>
internal readonly struct RentedText(char[] buffer, int length) : IDisposable
{
    public ReadOnlyMemory<char> Memory => buffer.AsMemory(0, length);

    public void Dispose() => ArrayPool<char>.Shared.Return(buffer);
}
