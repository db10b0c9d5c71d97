namespace GeoPipeline.Formats.Survey;

/// <summary>What a column's heading or a title's label says.</summary>
/// <param name="Quantity">The quantity that it names.</param>
/// <param name="Rank">Lower for a name that is preferred.</param>
/// <param name="Unit">The unit as written, known or not; null if there is none.</param>
internal sealed record Heading(Quantity Quantity, int Rank, string? Unit)
{
    private const int LongestHeading = 120;
    private const int LongestUnitKey = 8;

    private static readonly Dictionary<string, (Quantity Quantity, int Rank)>.AlternateLookup<ReadOnlySpan<char>> Names = IndexNames();

    public bool HasKnownUnit => Unit is not null && Quantity.FactorOf(Unit) is not null;

    /// <summary>The whole key must be a name, or two of one quantity in a row, then perhaps a unit. Part of a key never matches.</summary>
    public static Heading? Parse(string cell)
    {
        if (cell.Length is 0 or > LongestHeading)
            return null;
        var key = NameKey.Of(cell);
        if (Match(key) is { } bare)
            return new Heading(bare.Quantity, bare.Rank, null);
        var (name, bracketed) = SplitBracket(cell);
        for (var split = key.Length - 1; split > 0 && split >= key.Length - LongestUnitKey; split--)
        {
            if (Match(key.AsSpan(0, split)) is { } found && found.Quantity.Units.HasKey(key[split..]))
                return new Heading(found.Quantity, found.Rank,
                    found.Quantity.Units.Spellings.First(unit => NameKey.Of(unit) == key[split..]));
        }
        return bracketed is not null && Match(NameKey.Of(name)) is { } named ? new Heading(named.Quantity, named.Rank, bracketed) : null;
    }

    /// <summary>Splits <c>Channel 2 [MPa]</c> into the name and what its bracket holds.</summary>
    public static (string Name, string? Bracketed) SplitBracket(string cell)
    {
        var open = cell.AsSpan().IndexOfAny("([{");
        if (open <= 0 || cell.AsSpan().TrimEnd(": ") is not [.., ')' or ']' or '}'] trimmed)
            return (cell, null);
        var inside = trimmed[(open + 1)..^1].Trim();
        return (cell[..open], NameKey.Of(inside).Length == 0 ? null : inside.ToString());
    }

    private static (Quantity Quantity, int Rank)? Match(ReadOnlySpan<char> key)
    {
        if (Names.TryGetValue(key, out var whole))
            return whole;
        for (var split = 1; split < key.Length; split++)
        {
            if (Names.TryGetValue(key[..split], out var first) && Names.TryGetValue(key[split..], out var second)
                && first.Quantity == second.Quantity)
                return (first.Quantity, Math.Min(first.Rank, second.Rank));
        }
        return null;
    }

    private static Dictionary<string, (Quantity, int)>.AlternateLookup<ReadOnlySpan<char>> IndexNames()
    {
        var index = new Dictionary<string, (Quantity, int)>(StringComparer.Ordinal);
        foreach (var quantity in Quantity.Named)
        {
            foreach (var (rank, names) in quantity.Names.Split("; ").Index())
            {
                foreach (var name in names.Split(' '))
                    index.Add(name, (quantity, rank));
            }
        }
        return index.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
