using System.Security.Cryptography;
using System.Text.RegularExpressions;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Verdicts;

public partial class ReportTests
{
    [Fact]
    public async Task It_opens_with_ranked_locations_and_ends_with_hashes_marked_settings_and_a_place_to_sign()
    {
        using var campaign = Soundings.Campaign(1, "A", "B").With("campaign.yaml", Soundings.Manifest + "liquefaction: { fs_limit: 1.1 }");
        var run = await campaign.Run();

        var summary = run.Report.Split("</section>")[0].Split("<table>")[1];
        var worstFirst = run.Rows("liquefaction_summary").OrderByDescending(row => row.Number("lpi")).Select(row => row.Text("location"));
        Assert.Equal(worstFirst, Links().Matches(summary).Take(2).Select(link => link.Groups[2].Value));
        string[] hashed = [Path.Combine(campaign.Folder, "campaign.yaml"), Path.Combine(run.Folder, "tables", "files.csv")];
        var signature = run.Report.Split("<section id=\"signature\">")[1];
        Assert.All(hashed, path => Assert.Contains(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path))), signature));
        Assert.Contains("fs_limit <strong>1.1</strong>", run.Report);
        Assert.Contains("<span class=\"assumed\">ic_cutoff 2.6*</span>", run.Report);
        Assert.Contains("area ratio is taken as 0.8", run.Report);
    }

    [Fact]
    public async Task A_large_campaign_says_what_it_left_out_and_the_flag_gives_every_location_a_page()
    {
        string[] ids = [.. Soundings.Ids("C", 20), "index", "a b", "a_b"];
        using var campaign = Soundings.Campaign(1, ids);
        var few = await campaign.Run();
        Assert.Contains("The other 3 are in the tables", few.Report);
        Assert.Equal(20, few.Report.Split("<article").Length - 1);

        var all = await campaign.Run("out", "--all-locations");
        var folder = Path.Combine(all.Folder, "locations");
        var links = Links().Matches(File.ReadAllText(Path.Combine(folder, "index.html"))).Skip(1).ToList();
        Assert.Equal(ids.Order(), links.Select(link => link.Groups[2].Value).Order());
        Assert.All(links,
            link => Assert.Contains($"<h1>{link.Groups[2]}</h1>", File.ReadAllText(Path.Combine(folder, link.Groups[1].Value))));
        Assert.All(Links().Matches(all.Report).Select(link => link.Groups[1].Value), address => Assert.True(
            address[0] == '#' ? all.Report.Contains($"id=\"{address[1..]}\"") : File.Exists(Path.Combine(all.Folder, address)), address));

        await campaign.Run();
        Assert.Empty(Directory.GetFiles(folder));
    }

    [Fact]
    public async Task Users_text_stays_text()
    {
        using var campaign = new TestCampaign("""
            name: <script>name</script>
            scenarios: [{ id: <script>s, magnitude: 6.5, pga_g: 0.25 }]
            sites: [{ id: <script>site, ground_type: C }]
            files: [{ match: A.csv, location: <script>A }]
            """).With("A.csv", Soundings.Csv(1));
        var report = (await campaign.Run()).Report;

        Assert.DoesNotContain("<script", report);
        Assert.Contains("Site &lt;script&gt;site", report);
    }

    [GeneratedRegex("<a href=\"([^\"]*)\">([^<]*)</a>")]
    private static partial Regex Links();
}
