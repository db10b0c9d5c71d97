using System.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Reduces a heading or a unit to what matters: lower case, no accents, letters and digits only.</summary>
internal static class NameKey
{
    private const string Accented = "àáâãäåāąçćčďđèéêëēęěìíîïīıłñńňòóôõöøōőřśšşșťţțùúûüūůűýÿźżž²³₂";
    private const string Plain = "aaaaaaaacccddeeeeeeeiiiiiilnnnoooooooorsssstttuuuuuuuyyzzz232";

    public static string Of(ReadOnlySpan<char> text)
    {
        var key = new StringBuilder(text.Length);
        foreach (var written in text)
        {
            var c = char.ToLowerInvariant(written);
            if (char.IsAsciiLetterOrDigit(c))
                key.Append(c);
            else if (c == '%')
                key.Append("pct");
            else if (c is '°' or 'º')
                key.Append("deg");
            else if (c is 'φ' or 'ϕ')
                key.Append("phi");
            else if (Accented.IndexOf(c, StringComparison.Ordinal) is >= 0 and var index)
                key.Append(Plain[index]);
            else if (char.IsLetterOrDigit(c))
                key.Append(c);
        }
        return key.ToString();
    }
}
