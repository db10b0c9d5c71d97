namespace GeoPipeline.Reporting.Dashboard;

internal static class Addresses
{
    public static string Campaign(string campaignId) => $"/campaigns/{campaignId}";

    // In the query, because an id may hold a slash or be `..`.
    public static string Location(string campaignId, string location) =>
        $"{Campaign(campaignId)}/location?name={Uri.EscapeDataString(location)}";

    /// <summary>A file of the results, by its path in the output folder.</summary>
    public static string Download(string campaignId, string path) =>
        $"/api/v1/campaigns/{campaignId}/{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}";
}
