using System.Globalization;
using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Gives their meaning to the words that stand in numeric columns (<c>50/10</c>, <c>NP</c>), and reports the rest.</summary>
internal static partial class CellWords
{
    public static void Resolve(RawTable table, WarningLog warnings)
    {
        if (table[Quantity.NSpt] is { } blows)
            ResolveRefusals(table, blows);
        ResolveNonPlastic(table);
        foreach (var column in table.Columns)
        {
            foreach (var (row, text) in column.Words)
            {
                if (Meaning(column.Quantity, text) is { } value)
                    column.Values[row] = value;
                else
                    warnings.Add("bad_value", table.PlaceOf(row), NotANumber(column.Heading, text));
            }
            column.Words.Clear();
        }
    }

    public static FormattableString NotANumber(string heading, string text) =>
        $"{WarningLog.Quote(heading)} holds {WarningLog.Quote(text)}, which is not a number and is left out. Correct it in the file.";

    public static double? FirstNumber(string text) => Number().Match(text) is { Success: true } match ? Parse(match.Value) : null;

    /// <summary>One to three numbers are degrees, minutes and seconds; a minus, S or W negates the whole.</summary>
    public static double? Degrees(string text)
    {
        var parts = Number().Matches(text).Select(match => Parse(match.Value)).Take(4).ToList();
        if (parts.Count is 0 or > 3 || parts.Skip(1).Any(part => part > 60))
            return null;
        var degrees = parts.Select((part, index) => part / Math.Pow(60, index)).Sum();
        return Negated().IsMatch(text) ? -degrees : degrees;
    }

    private static double Parse(string number) => double.Parse(number.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double? Meaning(Quantity quantity, string text)
    {
        if (quantity == Quantity.Longitude || quantity == Quantity.Latitude)
            return Degrees(text);
        if (quantity == Quantity.Refusal)
            return NameKey.Of(text) switch { "true" or "yes" or "y" => 1, "false" or "no" or "n" => 0, _ => null };
        if (quantity.Units == UnitFamily.Percent && text.EndsWith('%')
            && NumberText.TryParseEither(text.AsSpan()[..^1], out var pct, out _))
            return pct;
        return null;
    }

    private static void ResolveRefusals(RawTable table, RawColumn blows)
    {
        var refusals = blows.Words.FindAll(word => RefusalWord().IsMatch(word.Text));
        if (refusals.Count == 0)
            return;
        var flags = table.Filled(Quantity.Refusal, blows.Heading);
        foreach (var (row, text) in refusals)
        {
            blows.Values[row] = FirstNumber(text) ?? double.NaN;
            flags.Values[row] = 1;
        }
        var rows = refusals.Select(word => word.Row).ToHashSet();
        blows.Words.RemoveAll(word => rows.Contains(word.Row));
        flags.Words.RemoveAll(word => rows.Contains(word.Row));
    }

    private static void ResolveNonPlastic(RawTable table)
    {
        foreach (var quantity in (ReadOnlySpan<Quantity>)[Quantity.PlasticLimit, Quantity.PlasticityIndex, Quantity.LiquidLimit])
        {
            if (table[quantity] is not { } column)
                continue;
            foreach (var (row, _) in column.Words.Where(word => quantity != Quantity.LiquidLimit && IsNonPlastic(word)))
                table.NonPlasticRows.Add(row);
            column.Words.RemoveAll(IsNonPlastic);
        }

        static bool IsNonPlastic((int Row, string Text) word) => NameKey.Of(word.Text) is "np" or "nonplastic";
    }

    [GeneratedRegex("[0-9]{1,12}(?:[.,][0-9]+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"^[-\u2212SW]|[SW]$", RegexOptions.IgnoreCase)]
    private static partial Regex Negated();

    // 50/10, 50/75mm, 50 for 140 mm, >50, 50+, R, refusal. Three increments (4/6/9) are not a refusal.
    [GeneratedRegex("""^(?:[0-9]+ ?(?:/|for) ?[0-9.,]+ ?(?:mm|cm|m|in|"|'')?|[>≥] ?[0-9]+|[0-9]+ ?[+R]|R|ref\.?|refusal)$""",
        RegexOptions.IgnoreCase)]
    private static partial Regex RefusalWord();
}
