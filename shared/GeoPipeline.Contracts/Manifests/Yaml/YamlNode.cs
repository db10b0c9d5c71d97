namespace GeoPipeline.Contracts.Manifests.Yaml;

/// <summary>YAML as typed, with the line of every node.</summary>
internal abstract record YamlNode(int Line)
{
    /// <summary>The number of nodes here and below, an alias counting as all that it stands for.</summary>
    public long Size { get; init; } = 1;

    public int Height { get; init; }
}

internal sealed record YamlScalar(int Line, string Text, bool Quoted) : YamlNode(Line)
{
    public bool IsEmpty => !Quoted && Text is "" or "~" or "null" or "Null" or "NULL";
}

internal sealed record YamlList(int Line, IReadOnlyList<YamlNode> Items) : YamlNode(Line);

internal sealed record YamlEntry(int Line, string Key, YamlNode Value);

internal sealed record YamlMap(int Line, IReadOnlyList<YamlEntry> Entries) : YamlNode(Line);
