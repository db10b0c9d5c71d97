namespace GeoPipeline.Contracts.Manifests;

/// <param name="Line">From 1.</param>
/// <param name="Key">Where in the manifest, such as <c>scenarios[0].pga_g</c>; empty for the file as a whole.</param>
/// <param name="Message">The cause and the way out.</param>
internal sealed record ManifestFault(int Line, string Key, string Message)
{
    public override string ToString() => $"{Manifest.FileName}, line {Line}: {(Key.Length > 0 ? Key + ": " : "")}{Message}";
}

/// <summary>The manifest is faulty, so nothing is analysed.</summary>
internal sealed class ManifestException(IReadOnlyList<ManifestFault> faults) : Exception(string.Join('\n', faults))
{
    public ManifestException(int line, string message) : this([new ManifestFault(line, "", message)])
    {
    }

    public IReadOnlyList<ManifestFault> Faults => faults;
}
