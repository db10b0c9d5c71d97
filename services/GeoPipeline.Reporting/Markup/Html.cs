using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GeoPipeline.Reporting.Markup;

/// <summary>
/// HTML or SVG, written as an interpolated string: <c>Html row = $"&lt;td&gt;{id}&lt;/td&gt;"</c>. The literal parts are markup, and every
/// hole is escaped unless it is <see cref="Html"/> itself, so a user's text cannot become markup by oversight. Quote every attribute.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Html
{
    private readonly StringBuilder text;

    public Html() => text = new StringBuilder();

    public Html(int literalLength, int formattedCount) => text = new StringBuilder(literalLength + 8 * formattedCount);

    public bool IsEmpty => text.Length == 0;

    /// <summary>Lets a conditional or a lambda give markup, where the compiler would otherwise make a plain string.</summary>
    public static Html Of(Html markup) => markup;

    public static Html Text(string? text) => $"{text}";

    /// <summary>One of our own messages or descriptions, with what stands in backticks set as code.</summary>
    public static Html Prose(string text) => text.Count('`') % 2 == 1
        ? Text(text)
        : Join(text.Split('`').Select((part, i) => i % 2 == 1 ? Of($"<code>{part}</code>") : Text(part)));

    public static Html Join(IEnumerable<Html> parts, string separator = "")
    {
        var joined = new Html();
        foreach (var part in parts)
            joined.Add($"{(joined.IsEmpty ? "" : separator)}{part}");
        return joined;
    }

    /// <summary>A stylesheet or script of ours, from this assembly's resources.</summary>
    public static Html Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name));
        var html = new Html();
        html.text.Append(reader.ReadToEnd());
        return html;
    }

    public Html Add(Html more)
    {
        text.Append(more.text);
        return this;
    }

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Html? markup) => text.Append(markup?.text);

    // Not generic: each type of hole would be compiled anew, in a process that lives for a second.
    public void AppendFormatted(object? value, string? format = null)
    {
        if (value is not IEnumerable<Html> parts)
        {
            AppendFormatted(value is IFormattable number ? number.ToString(format, CultureInfo.InvariantCulture) : value?.ToString());
            return;
        }
        foreach (var part in parts)
            Add(part);
    }

    public void AppendFormatted(string? value)
    {
        var plain = value.AsSpan();
        if (!plain.ContainsAny("<>&\"'"))
        {
            text.Append(plain);
            return;
        }
        foreach (var letter in plain)
        {
            _ = letter switch
            {
                '<' => text.Append("&lt;"),
                '>' => text.Append("&gt;"),
                '&' => text.Append("&amp;"),
                '"' => text.Append("&quot;"),
                '\'' => text.Append("&#39;"),
                _ => text.Append(letter),
            };
        }
    }

    public byte[] ToUtf8() => Encoding.UTF8.GetBytes(text.ToString());

    public override string ToString() => text.ToString();
}
