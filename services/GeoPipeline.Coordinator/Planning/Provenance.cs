using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>Works out what a task reads from the artifacts in its input: each is an input file, or was made by another task.</summary>
internal sealed class Provenance(IEnumerable<StoredFile> files)
{
    private const string Marker = "\"sha256\":\"";
    private const int HashLength = 64;

    private readonly HashSet<string> fileHashes = [.. files.Select(file => file.Content.Sha256)];
    private readonly Dictionary<string, string> makers = [];
    private readonly Dictionary<string, List<string>> contributors = [];

    public void Note(TaskRecord task)
    {
        foreach (var sha256 in HashesIn(task.Result ?? ""))
            makers.TryAdd(sha256, task.Key);
    }

    /// <summary>Says that a task's output is copied into every input that names this artifact.</summary>
    public void NoteBeside(Artifact artifact, TaskRecord task)
    {
        contributors.TryAdd(artifact.Sha256, []);
        contributors[artifact.Sha256].Add(task.Key);
    }

    public TaskReads ReadsOf(TaskRecord task, IEnumerable<string> alsoAfter)
    {
        var hashes = HashesIn(task.Input).Distinct().ToList();
        var copied = hashes.SelectMany(hash => contributors.GetValueOrDefault(hash) ?? []).Concat(alsoAfter);
        return new([.. hashes.Select(makers.GetValueOrDefault).OfType<string>().Concat(copied).Distinct()],
            [.. hashes.Where(fileHashes.Contains)]);
    }

    // Quotes inside a JSON string are escaped, so the marker can only be an artifact's own key.
    private static IEnumerable<string> HashesIn(string json)
    {
        for (var at = 0;
            (at = json.IndexOf(Marker, at, StringComparison.Ordinal)) >= 0 && at + Marker.Length + HashLength <= json.Length;
            at += Marker.Length)
            yield return json.Substring(at + Marker.Length, HashLength);
    }
}
