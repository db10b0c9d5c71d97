using GeoPipeline.Contracts.Manifests.Yaml;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Contracts.Manifests;

/// <summary>A valid manifest that still knows where each value was typed.</summary>
internal sealed class ManifestDocument
{
    private const int MostFaultsShown = 30;

    private readonly ManifestBinder binder;

    private ManifestDocument(Manifest manifest, ManifestBinder binder) => (Manifest, this.binder) = (manifest, binder);

    public Manifest Manifest { get; }

    /// <exception cref="ManifestException">With every fault found, in the order of their lines.</exception>
    public static ManifestDocument Parse(ReadOnlySpan<byte> content) => Parse(TextDecoder.Decode(content));

    public static ManifestDocument Parse(string text)
    {
        var binder = new ManifestBinder();
        var manifest = binder.Record(typeof(Manifest), YamlTree.Parse(text), "");
        ThrowIfAny(binder.Faults);
        var document = new ManifestDocument((Manifest)manifest!, binder);
        // Inner records come first, and an outer one is asked only if they hold, so that it can rely on them.
        var faults = new List<ManifestFault>();
        foreach (var (record, source) in binder.Sources)
        {
            if (record is IChecked rules && !faults.Exists(fault => fault.Key.StartsWith(source.Path, StringComparison.Ordinal)))
                rules.Check(new ManifestCheck(document, record, faults));
            if (faults.Count >= MostFaultsShown)
                break;
        }
        ThrowIfAny(faults);
        return document;
    }

    /// <summary>Whether the user typed this property's key, rather than leaving it to its default.</summary>
    public bool IsGiven(object record, string property) => Entry(record, property) is { Value: not YamlScalar { IsEmpty: true } };

    /// <summary>The section that reads a file because it names it.</summary>
    public FileClaim ClaimOn(string path) =>
        binder.NamedPaths.Where(named => Glob.MatchesPath(named.Pattern, path))
            .Select(named => named.Claim)
            .DefaultIfEmpty(FileClaim.None)
            .Min();

    /// <exception cref="ManifestException">A section names a file that the campaign does not have.</exception>
    public void RequireNamedFiles(IReadOnlyCollection<string> paths) => ThrowIfAny(
    [
        .. from named in binder.NamedPaths
           where named.Claim != FileClaim.BuildingResults // A missing export drops only its building.
           where !paths.Any(path => Glob.MatchesPath(named.Pattern, path))
           select new ManifestFault(named.Line, named.Key, $"`{named.Pattern}` matches no file. Paths start at the campaign's root."),
    ]);

    /// <summary>A fault at a property of a record, or at the record itself if <paramref name="property"/> is null.</summary>
    public ManifestFault FaultAt(object record, string? property, string message)
    {
        var source = binder.Sources.GetValueOrDefault(record);
        var path = source?.Path ?? "";
        return property is null
            ? new ManifestFault(source?.Node.Line ?? 1, path, message)
            : new ManifestFault(
                Entry(record, property)?.Line ?? source?.Node.Line ?? 1, ManifestBinder.Child(path, KeyOf(record, property)), message);
    }

    private YamlEntry? Entry(object record, string property)
    {
        var key = KeyOf(record, property);
        return binder.Sources.GetValueOrDefault(record)?.Node.Entries.FirstOrDefault(entry => entry.Key == key);
    }

    private static string KeyOf(object record, string property) =>
        ManifestKey.Of(record.GetType()).First(key => key.Property.Name == property).Name;

    private static void ThrowIfAny(List<ManifestFault> faults)
    {
        if (faults.Count > 0)
            throw new ManifestException([.. faults.OrderBy(fault => fault.Line).Take(MostFaultsShown)]);
    }
}
