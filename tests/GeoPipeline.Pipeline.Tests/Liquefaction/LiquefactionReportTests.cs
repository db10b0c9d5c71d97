using System.Text.RegularExpressions;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Liquefaction;

public partial class LiquefactionReportTests
{
    [Fact]
    public async Task The_example_ranks_its_soundings_by_LPI_and_plots_each()
    {
        using var campaign = new TestCampaign().WithFolder("examples/golem");
        var run = await campaign.Run();
        var worstFirst = run.Rows("liquefaction_summary").Where(row => row.Text("method") == "bi2014")
            .OrderByDescending(row => row.Number("lpi")).Select(row => row.Text("location"));
        var ranking = run.Report[run.Report.IndexOf("Locations that liquefy", StringComparison.Ordinal)..];
        Assert.Equal(0, run.Status);
        Assert.Equal(worstFirst, LocationLink().Matches(ranking).Take(7).Select(link => link.Groups[1].Value));
        Assert.All(
            ["qt, MPa against", "Ic and soil type against", "CSR* and CRR against", "Liquefied, by method against", "Fr, % against Qtn"],
            chart => Assert.Equal(7, Regex.Count(run.Report, Regex.Escape(chart))));
    }

    [Fact] // The blow count of 30 is dense where the cone is loose: from its slice's top at 3 m to the base of the cone's last at 4.5 m.
    public async Task The_page_says_at_which_depths_two_kinds_of_test_disagree()
    {
        using var campaign = new TestCampaign("scenarios: [{ id: '<b>s', magnitude: 7, pga_g: 0.3 }]\nground: { water_depth_m: 1 }")
            .With("cone.csv", "location,depth_m,qc_mpa,fs_kpa\nA,2,3,15\nA,3,3,15\nA,4,3,15\n")
            .With("spt.csv", "location,depth_m,n_spt\nA,2,3\nA,4,30\n");
        var report = (await campaign.Run()).Report;
        Assert.Contains("on whether 1.50 m of ground liquefies, at 3.00 to 4.50 m.", report);
        Assert.DoesNotContain("<b>s", report);
    }

    [Fact]
    public async Task A_location_without_a_result_is_named_above_the_ranking()
    {
        using var campaign = new TestCampaign("scenarios: [{ id: s, magnitude: 7, pga_g: 0.3 }]\nground: { water_depth_m: 1 }")
            .With("A.csv", LiquefactionPipelineTests.LooseSand)
            .With("DEAD.csv", "depth_m,qc_mpa,fs_kpa\n4,0.01,1\n5,0.01,1\n")
            .With("DRY.csv", "depth_m,qc_mpa,fs_kpa\n0,0,0\n");
        Assert.Contains("An error left 1 location without a result: DEAD.", (await campaign.Run()).Report);
    }

    [GeneratedRegex("<a href=\"#location-[0-9a-f]+\">([^<]+)</a>")]
    private static partial Regex LocationLink();
}
