using System.IO.Compression;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Host;
using GeoPipeline.Host.Local;
using GeoPipeline.Pipeline.Tests.Support;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace GeoPipeline.Pipeline.Tests.Framework;

public sealed class RunCommandTests : IDisposable
{
    private readonly TestCampaign campaign = Soundings.Campaign(1, "A", "B");

    public void Dispose() => campaign.Dispose();

    [Fact]
    public async Task Every_table_is_written_and_the_summary_ends_with_the_reports_path()
    {
        var run = await campaign.Run();
        Assert.Equal(0, run.Status);
        Assert.Equal(
            Catalog.Tables.Select(table => table.Header),
            run.Tables.OrderBy(table => table.Key[..^4], StringComparer.Ordinal).Select(table => table.Value.Split('\n')[0]));
        Assert.EndsWith(Path.Combine(run.Folder, "report.html"), run.Output.TrimEnd());
        Assert.DoesNotMatch("(src|href)=\"(https?:)?//", run.Report);
    }

    [Fact]
    public async Task An_unchanged_run_computes_nothing_and_mends_an_edited_table()
    {
        var first = await campaign.Run();
        var tables = first.Tables;
        File.AppendAllText(Path.Combine(first.Folder, "tables", "liquefaction_summary.csv"), "edited");

        var second = await campaign.Run();

        Assert.Empty(second.Computed);
        Assert.Equal(tables, second.Tables);
    }

    [Fact]
    public async Task Only_what_depends_on_a_changed_file_is_computed_and_a_moved_file_is_not_read_again()
    {
        await campaign.Run();
        campaign.With("B.csv", Soundings.Csv(seed: 99)).With("moved/A.csv", File.ReadAllBytes(Path.Combine(campaign.Folder, "A.csv")));
        File.Delete(Path.Combine(campaign.Folder, "A.csv"));

        var second = await campaign.Run();

        Assert.Equal(["B", "B.csv", "report"], second.Computed.Select(task => task.Split(' ')[1]).Distinct().Order(StringComparer.Ordinal));
        Assert.Equal((await campaign.Run("fresh")).Tables, second.Tables);
    }

    [Fact]
    public async Task Without_reading_tables_the_other_tables_are_the_same()
    {
        var whole = (await campaign.Run()).Tables;

        var brief = await campaign.With("campaign.yaml", Soundings.Manifest + "reading_tables: false").Run();

        Assert.Equal(whole.ExceptBy(["cpt_readings.csv", "cpt_profile.csv", "liquefaction_profile.csv"], table => table.Key), brief.Tables);
        Assert.Contains("plots against depth are left out", brief.Report);
    }

    [Fact]
    public async Task Run_json_traces_a_result_back_to_its_file()
    {
        var tasks = (await campaign.Run()).RunJson["provenance"]!.AsArray();
        var assess = tasks.Single(task => (string?)task!["kind"] == "liquefaction.assess" && (string?)task["subject"] == "A")!;
        var read = tasks.Single(task => (string?)task!["key"] == (string?)assess["reads"]!["tasks"]![0])!;

        Assert.Equal(Artifact.HashOf(File.ReadAllBytes(Path.Combine(campaign.Folder, "A.csv"))), (string?)read["reads"]!["files"]![0]);
        Assert.Contains("\"ic_cutoff\":2.6", assess["settings"]!.ToJsonString());
    }

    [Fact]
    public async Task Damaged_objects_are_noticed_and_computed_again()
    {
        var first = await campaign.Run();
        var tables = first.Tables;
        foreach (var stored in Directory.GetFiles(Path.Combine(first.Folder, ".geopipeline", "objects"), "*", SearchOption.AllDirectories))
            File.WriteAllBytes(stored, new byte[new FileInfo(stored).Length]);
        Directory.Delete(Path.Combine(first.Folder, "tables"), recursive: true);

        var second = await campaign.Run();

        Assert.Contains("damaged", second.Error);
        Assert.Equal(tables, second.Tables);
    }

    [Fact]
    public async Task Old_results_are_freed_but_those_of_the_run_before_are_kept()
    {
        var counts = new List<int>();
        foreach (var seed in new[] { 11, 12, 13 })
        {
            var run = await campaign.With("B.csv", Soundings.Csv(seed)).Run();
            counts.Add(Directory.GetFiles(Path.Combine(run.Folder, ".geopipeline", "objects"), "*", SearchOption.AllDirectories).Length);
        }
        Assert.Equal(counts[1], counts[2]);
        Assert.Empty((await campaign.With("B.csv", Soundings.Csv(12)).Run()).Computed);
    }

    [Fact]
    public async Task Results_inside_the_campaign_are_not_read_as_input_from_a_folder_or_a_zip()
    {
        var tables = (await campaign.Run("campaign/out")).Tables;
        var zip = Path.Combine(campaign.Root, "campaign.zip");
        ZipFile.CreateFromDirectory(campaign.Folder, zip, CompressionLevel.Fastest, includeBaseDirectory: true);

        Assert.Equal(tables, (await campaign.Run("campaign/out")).Tables);
        var zipped = Path.Combine(campaign.Root, "zipped");
        Assert.Equal(tables, (await TestRun.Of("run", zip, "--out", zipped) with { Folder = zipped }).Tables);
    }

    [Fact]
    public async Task A_file_that_cannot_be_opened_is_rejected_and_stops_no_other()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need privileges on Windows.");
        File.CreateSymbolicLink(Path.Combine(campaign.Folder, "gone.csv"), "nowhere");
        Directory.CreateSymbolicLink(Path.Combine(campaign.Folder, "loop"), campaign.Folder);

        var run = await campaign.Run();

        Assert.Equal(1, run.Status);
        Assert.Equal(["read", "read", "rejected"], run.Rows("files").Select(row => row.Text("status")));
    }

    [Fact]
    public async Task A_second_run_into_a_folder_in_use_is_refused()
    {
        using var first = OutputFolder.Claim(Path.Combine(campaign.Root, "out"), campaign.Folder);
        var second = await campaign.Run();
        Assert.Equal(2, second.Status);
        Assert.Contains("Another geopipeline is writing", second.Error);
    }

    [Fact]
    public async Task A_faulty_manifest_exits_2_and_writes_nothing()
    {
        var run = await campaign.With("campaign.yaml", "scenario: []").Run();
        Assert.Equal(2, run.Status);
        Assert.StartsWith("campaign.yaml, line 1: ", run.Error);
        Assert.False(Directory.Exists(run.Folder));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(2, "run")]
    [InlineData(2, "run", "no-such-folder", "--out", "unused")]
    [InlineData(2, "fly")]
    [InlineData(0, "--help")]
    [InlineData(0, "run", "--help")]
    [InlineData(0, "--version")]
    public async Task Usage_errors_exit_2(int status, params string[] args) => Assert.Equal(status, (await TestRun.Of(args)).Status);

    [Fact]
    public async Task The_example_command_writes_a_campaign_and_never_overwrites()
    {
        var folder = Path.Combine(campaign.Root, "example");
        Assert.Equal(0, (await TestRun.Of("example", folder)).Status);
        Assert.Equal(
            File.ReadAllText(Repository.PathOf($"examples/{Examples.Default}/campaign.yaml")),
            File.ReadAllText(Path.Combine(folder, "campaign.yaml")));
        Assert.Equal(2, (await TestRun.Of("example", folder)).Status);
    }

    [Fact]
    public async Task MassTransit_does_not_report_to_its_vendor()
    {
        await using var pipeline = await LocalPipeline.Start(
            Path.Combine(campaign.Root, "state"), Settings.FromEnvironment(), CancellationToken.None);
        Assert.False(pipeline.Services.GetRequiredService<IOptions<UsageTelemetryOptions>>().Value.Enabled);
    }
}
