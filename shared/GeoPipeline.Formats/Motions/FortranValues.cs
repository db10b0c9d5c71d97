using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Motions;

/// <summary>Values as Fortran writes them: several to a line, in fields that touch when they are full.</summary>
internal static class FortranValues
{
    /// <summary>Reads up to <paramref name="count"/> values after the header. What follows them is not looked at.</summary>
    public static SampleList Read(MotionText text, int headerLines, int count, int? fieldWidth = null)
    {
        if (count > SampleList.MaxPoints)
            throw MotionFault.TooLong();
        var samples = new SampleList(text);
        for (var index = headerLines; index < text.Lines.Count && samples.Count < count; index++)
        {
            var fields = SplitAtBlanksAndSigns(text.Lines[index]);
            if (fieldWidth is { } width && fields.Exists(field => field.AsSpan().Count('.') > 1))
                fields = [.. text.Lines[index].TrimEnd().Chunk(width).Select(field => new string(field).Trim())];
            foreach (var field in fields.Take(count - samples.Count))
            {
                // Without its point, a value in a fixed field would have decimals that only the format statement knows.
                if (!NumberText.TryParse(field.Replace('D', 'E'), out var value) || (fieldWidth > 0 && value != 0 && !field.Contains('.')))
                    throw samples.NotANumber(field, index + 1);
                samples.Add(value, field, index + 1);
            }
        }
        return samples;
    }

    private static List<string> SplitAtBlanksAndSigns(string line)
    {
        var fields = new List<string>();
        foreach (var word in MotionText.Words(line))
        {
            var start = 0;
            for (var i = 1; i < word.Length; i++)
            {
                if (word[i] is '-' or '+' && char.IsAsciiDigit(word[i - 1]) && StartsNumber(word.AsSpan(i + 1)))
                {
                    fields.Add(word[start..i]);
                    start = i;
                }
            }
            fields.Add(word[start..]);
        }
        return fields;
    }

    /// <summary>Digits with no point after them are not a value but an exponent whose E did not fit, as in 0.1234-100.</summary>
    private static bool StartsNumber(ReadOnlySpan<char> text) => text.TrimStart("0123456789") is ['.', ..];
}
