namespace GeoPipeline.Coordinator.Survey;

/// <summary>Files that travel with every delivery and hold no data. They are listed, but raise no warning.</summary>
internal static class IgnoredNames
{
    private static readonly HashSet<string> Documents = new(StringComparer.OrdinalIgnoreCase)
    {
        ".pdf", ".doc", ".docx", ".odt", ".rtf", ".ppt", ".pptx", ".md", ".dwg", ".dxf",
        ".jpg", ".jpeg", ".png", ".tif", ".tiff", ".heic", ".gif", ".bmp", ".webp", ".svg",
    };

    public static string? Reason(string path)
    {
        var segments = path.Split('/');
        var name = segments[^1];
        if (segments.Any(segment => segment is "__MACOSX" or ['.', _, ..]) || name.StartsWith("~$", StringComparison.Ordinal)
            || name.ToUpperInvariant() is "THUMBS.DB" or "DESKTOP.INI")
            return "A hidden or temporary file.";
        return Documents.Contains(Path.GetExtension(name)) ? "A document, drawing or picture." : null;
    }
}
