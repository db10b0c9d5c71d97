namespace GeoPipeline.Contracts;

/// <summary>Paths inside a campaign: relative, with forward slashes.</summary>
internal static class CampaignPath
{
    /// <summary>Whether a path from a manifest, an archive or a client is absolute or climbs, on any operating system.</summary>
    public static bool Escapes(string path) =>
        path.StartsWith('/') || path.StartsWith('\\') || (path is [var drive, ':', ..] && char.IsAsciiLetter(drive))
        || path.Contains('\0') || path.Split('/', '\\').Contains("..");

    /// <summary>A user's id as part of the name of a file that we write. Different ids can give one name.</summary>
    public static string SafeName(string id, string keptMarks = "-_") => string.Concat(id.Take(60).Select(
        (letter, i) => char.IsLetterOrDigit(letter) || keptMarks.Contains(letter) || (letter == '.' && i > 0) ? letter : '_'));
}
