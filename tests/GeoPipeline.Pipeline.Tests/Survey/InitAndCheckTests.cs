using System.Text.RegularExpressions;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Survey;

public partial class InitAndCheckTests
{
    private const string Cone = "depth_m,qc_mpa,fs_kpa\n1,2.5,25\n2,5,50\n";

    [Fact]
    public async Task Init_invents_nothing_and_its_suggestions_make_a_working_manifest()
    {
        using var campaign = new TestCampaign().With("CPT's #1.csv", "x: 375300\ny: 4566200\n" + Cone)
            .With("bare.csv", "depth,qc,fs\n1,2,20\n");
        Assert.Equal(0, (await TestRun.Of("init", campaign.Folder)).Status);
        var written = File.ReadAllText(Path.Combine(campaign.Folder, "campaign.yaml"));
        Assert.Empty(ManifestDocument.Parse(written).Manifest.Scenarios);
        Assert.Contains($"$schema={ManifestSchema.FileName}", written);
        Assert.Equal((await TestRun.Of("schema")).Output, File.ReadAllText(Path.Combine(campaign.Folder, ManifestSchema.FileName)));

        var run = await campaign.With("campaign.yaml", Suggestion().Replace(written, "")).Run();
        Assert.Equal(0, run.Status);
        Assert.Equal(2, run.Rows("liquefaction_summary").Count);
        Assert.DoesNotContain(run.Rows("problems"), row => row.Text("code") is "unused_override" or "unrecognised");
    }

    [Fact]
    public async Task Init_never_overwrites()
    {
        using var campaign = new TestCampaign("name: Mine");
        Assert.Equal(2, (await TestRun.Of("init", campaign.Folder)).Status);
        Assert.Equal("name: Mine", File.ReadAllText(Path.Combine(campaign.Folder, "campaign.yaml")));
    }

    [Fact]
    public async Task Check_says_what_would_run_writes_nothing_and_exits_as_run_does()
    {
        using var campaign = new TestCampaign("scenarios: [{ id: a, magnitude: 6.5, pga_g: 0.2 }]").With("A.csv", Cone);
        var clean = await TestRun.Of("check", campaign.Folder);
        Assert.Equal(0, clean.Status);
        Assert.Contains("liquefaction", clean.Output);
        Assert.Equal(2, Directory.GetFileSystemEntries(campaign.Folder).Length);

        var refused = await TestRun.Of("check", campaign.With("B.gef", "#GEFID= 1").Folder);
        Assert.Equal(1, refused.Status);
        Assert.Contains("error: B.gef", refused.Output);
        Assert.Equal(2, (await TestRun.Of("check", campaign.With("campaign.yaml", "scenaros: []").Folder)).Status);
    }

    [GeneratedRegex("^# (?!yaml-language-server)", RegexOptions.Multiline)]
    private static partial Regex Suggestion();
}
