using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering;

namespace GeoPipeline.Coordinator.Survey;

/// <summary>An id or glob that matches nothing is usually misspelt, and the value that it carries would be lost in silence.</summary>
internal static class UnusedOverrides
{
    public static IEnumerable<Finding> Find(Manifest manifest, IReadOnlyList<string> paths, IEnumerable<string> surveyedIds)
    {
        List<string> ids = [.. surveyedIds, .. manifest.Reliability?.Layers.Select(layer => layer.Location) ?? []];
        List<string> unused =
        [
            .. manifest.Files.Where(entry => !paths.Any(path => Glob.MatchesPath(entry.Match, path)))
                .Select(entry => $"\"{entry.Match}\" under files"),
            .. UnusedIds(manifest.Locations.Keys, "locations"),
            .. UnusedIds(manifest.Sites.SelectMany(site => site.Locations ?? []).Distinct(), "sites"),
        ];
        return unused.Count == 0
            ? []
            : [Finding.Warning("unused_override", $"Nothing matches {string.Join("; ", unused)}. Correct or remove each.")];

        IEnumerable<string> UnusedIds(IEnumerable<string> patterns, string key) => patterns
            .Where(pattern => !ids.Exists(id => Glob.MatchesId(pattern, id)))
            .Select((pattern, index) =>
                $"\"{pattern}\" under {key}{(index < 5 && Names.Nearest(pattern, ids) is { } id ? $" (the nearest id is {id})" : "")}");
    }
}
