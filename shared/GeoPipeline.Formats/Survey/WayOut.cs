namespace GeoPipeline.Formats.Survey;

/// <summary>The manifest lines that settle a doubt, ready to paste into campaign.yaml.</summary>
internal static class WayOut
{
    public static string Columns => Entry("columns: { depth: 1, qc: 2, fs: 3 }, units: { depth: m, qc: MPa, fs: kPa }");

    public static string Ignore => Entry("ignore: true");

    public static string Location => Entry("location: NEW-ID");

    public static string Decimal(char mark) => Entry($"decimal: \"{mark}\"");

    public static string Units(IEnumerable<(Quantity Quantity, string Unit)> units) =>
        Entry($"units: {{ {string.Join(", ", units.Select(pair => $"{KeyOf(pair.Quantity)}: {pair.Unit}").Distinct())} }}");

    private static string KeyOf(Quantity quantity) => quantity.IsDepth ? Quantity.Depth.Key : quantity.Key;

    private static string Entry(string keys) => $"`files: [{{ match: \"{FileRejectedException.PathPlaceholder}\", {keys} }}]`";
}
