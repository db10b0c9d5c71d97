namespace GeoPipeline.Contracts;

/// <summary>
/// The manifest's patterns: <c>?</c> is one character, <c>*</c> any run within a folder, <c>**</c> any run. Letter case is ignored.
/// </summary>
internal static class Glob
{
    /// <summary>A pattern without a slash is tried on the file's name alone.</summary>
    public static bool MatchesPath(string pattern, string path)
    {
        var wanted = pattern.Replace('\\', '/').AsSpan();
        var name = wanted.Contains('/') ? path : path.AsSpan(path.LastIndexOf('/') + 1);
        return Matches(wanted.StartsWith("./") ? wanted[2..] : wanted, name, slashEndsStar: true);
    }

    public static bool MatchesId(string pattern, string id) => Matches(pattern, id, slashEndsStar: false);

    // Tracks every position of the text that the pattern so far can reach, so no pattern takes more than its length times the text's.
    private static bool Matches(ReadOnlySpan<char> pattern, ReadOnlySpan<char> text, bool slashEndsStar)
    {
        if (!pattern.ContainsAny('*', '?'))
            return pattern.Equals(text, StringComparison.OrdinalIgnoreCase);
        var reached = text.Length < 512 ? stackalloc bool[text.Length + 1] : new bool[text.Length + 1];
        reached[0] = true;
        while (!pattern.IsEmpty)
        {
            var step = pattern.StartsWith("**/") ? 3 : pattern.StartsWith("**") ? 2 : 1;
            if (step == 3)
                SkipFolders(text, reached);
            else if (pattern[0] == '*')
                SkipRun(text, reached, stopAtSlash: step == 1 && slashEndsStar);
            else
                TakeOne(text, reached, pattern[0], slashEndsStar);
            pattern = pattern[step..];
        }
        return reached[^1];
    }

    private static void SkipFolders(ReadOnlySpan<char> text, Span<bool> reached)
    {
        var first = reached.IndexOf(true);
        for (var i = first + 1; first >= 0 && i < reached.Length; i++)
            reached[i] |= text[i - 1] == '/';
    }

    private static void SkipRun(ReadOnlySpan<char> text, Span<bool> reached, bool stopAtSlash)
    {
        for (var i = 1; i < reached.Length; i++)
            reached[i] |= reached[i - 1] && !(stopAtSlash && text[i - 1] == '/');
    }

    private static void TakeOne(ReadOnlySpan<char> text, Span<bool> reached, char wanted, bool slashEndsStar)
    {
        for (var i = text.Length; i > 0; i--)
        {
            var fits = wanted == '?'
                ? !(slashEndsStar && text[i - 1] == '/')
                : char.ToUpperInvariant(wanted) == char.ToUpperInvariant(text[i - 1]);
            reached[i] = reached[i - 1] && fits;
        }
        reached[0] = false;
    }
}
