namespace GeoPipeline.Contracts.Sites;

internal static class SiteMembership
{
    /// <summary>The first site whose <c>locations</c> match; else the site without <c>locations</c>, if there is exactly one.</summary>
    public static TSite? SiteOf<TSite>(string locationId, IEnumerable<TSite> sites, Func<TSite, IReadOnlyList<string>?> locations)
        where TSite : class =>
        sites.FirstOrDefault(site => locations(site)?.Any(pattern => Glob.MatchesId(pattern, locationId)) == true)
        ?? (sites.Where(site => locations(site) is null).ToList() is [var only] ? only : null);
}
