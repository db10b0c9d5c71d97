using System.Reflection;
using System.Text;
using System.Text.Json.Serialization;

namespace GeoPipeline.Contracts;

/// <summary>How C# names are spelled in the manifest, the tables and JSON.</summary>
internal static class Names
{
    /// <summary>Every capital starts a word, so that units survive: <c>Vs30MS</c> is <c>vs30_m_s</c>.</summary>
    public static string SnakeCase(string name)
    {
        var text = new StringBuilder(name.Length + 4);
        foreach (var letter in name)
        {
            if (char.IsUpper(letter) && text.Length > 0)
                text.Append('_');
            text.Append(char.ToLowerInvariant(letter));
        }
        return text.ToString();
    }

    /// <summary>An enum value in snake case, or as its <see cref="JsonStringEnumMemberNameAttribute"/> spells it.</summary>
    public static string Of<TEnum>(TEnum value) where TEnum : struct, Enum => Spelling<TEnum>.Names[value];

    public static TEnum Parse<TEnum>(string name) where TEnum : struct, Enum => Spelling<TEnum>.Names.First(pair => pair.Value == name).Key;

    public static IEnumerable<(string Name, object Value)> Members(Type enumType) =>
        enumType.GetFields(BindingFlags.Public | BindingFlags.Static).Select(member =>
            (member.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name ?? SnakeCase(member.Name), member.GetValue(null)!));

    /// <summary>A count with its noun, for a message: "1 error", "2 errors".</summary>
    public static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>The known name that takes the fewest edits to reach, for "did you mean".</summary>
    public static string? Nearest(string typed, IEnumerable<string> known)
    {
        var word = typed[..Math.Min(typed.Length, 100)].ToLowerInvariant();
        // A name that only lacks its unit is nearer than any misspelling.
        return known.MinBy(name => name.StartsWith(word + "_", StringComparison.Ordinal) ? 0.5 : Edits(word, name.ToLowerInvariant()));
    }

    // Levenshtein distance, with a swap of neighbours as one edit.
    private static int Edits(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }

    private static class Spelling<TEnum> where TEnum : struct, Enum
    {
        public static readonly Dictionary<TEnum, string> Names =
            Members(typeof(TEnum)).ToDictionary(member => (TEnum)member.Value, member => member.Name);
    }
}
