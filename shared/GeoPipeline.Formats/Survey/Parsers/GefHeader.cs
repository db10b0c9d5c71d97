using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>One <c>#KEY = a, b, …</c> line of a GEF header.</summary>
internal sealed record GefLine(Place Place, string Text)
{
    public string[] Fields { get; } = Text.Split(',', StringSplitOptions.TrimEntries);

    public string this[int index] => index < Fields.Length ? Fields[index] : "";

    public double? Number(int index) => NumberText.TryParse(this[index], out var value) ? value : null;

    /// <summary>A unit ends at a bracket: <c>MPa (megaPascal)</c>.</summary>
    public string Unit(int index) => this[index].Split('(')[0].Trim();
}

internal sealed class GefHeader
{
    private readonly List<(string Key, GefLine Line)> _lines = [];

    public GefLine? this[string key] => All(key).FirstOrDefault();

    /// <summary>Reads up to and including <c>#EOH</c>.</summary>
    public static GefHeader Read(ref LineReader reader)
    {
        var header = new GefHeader();
        while (reader.Next(out var line))
        {
            if (line.TrimStart() is not ['#', .. var entry])
                continue;
            var equals = entry.IndexOf('=');
            var key = (equals < 0 ? entry : entry[..equals]).Trim().ToString().ToUpperInvariant();
            if (key == "EOH")
                return header;
            if (equals >= 0)
                header._lines.Add((key, new GefLine(Place.Line(reader.Number), entry[(equals + 1)..].Trim().ToString())));
        }
        throw new FileRejectedException("malformed",
            $"Expected #EOH to end the GEF header, but the file ends at line {reader.Number}. It was probably cut short: copy it again.");
    }

    public IEnumerable<GefLine> All(string key) => _lines.Where(entry => entry.Key == key).Select(entry => entry.Line);

    /// <summary>The line of a key whose first field is <paramref name="number"/>.</summary>
    public GefLine? Numbered(string key, int number) => All(key).FirstOrDefault(line => line.Number(0) == number);
}
