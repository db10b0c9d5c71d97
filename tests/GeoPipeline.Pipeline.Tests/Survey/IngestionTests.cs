using System.IO.Compression;
using System.Text;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Survey;

// Expected values are known from the construction of each campaign.
public class IngestionTests
{
    private const string Cone = "depth_m,qc_mpa,fs_kpa\n1,2.5,25\n2,5,50\n";
    private const string Layers = "top_m,bottom_m,soil\n0,3,sand\n";

    public static TheoryData<string> Cases => AcceptanceCase.In("formats");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact]
    public async Task Campaign_as_a_zip_gives_the_tables_of_its_folder()
    {
        var inner = Zip(("cones/B.csv", Encoding.UTF8.GetBytes(Cone + "3,7,70\n")));
        using var campaign = new TestCampaign("name: Z").With("A.csv", Cone).With("delivery.zip", inner);
        var zip = Path.Combine(campaign.Root, "campaign.zip");
        ZipFile.CreateFromDirectory(campaign.Folder, zip, CompressionLevel.Fastest, includeBaseDirectory: true);
        var output = Path.Combine(campaign.Root, "zipped");
        var zipped = await TestRun.Of("run", zip, "--out", output) with { Folder = output };
        Assert.Equal(["A.csv", "delivery.zip/cones/B.csv"], zipped.Rows("locations").Select(row => row.Text("file")));
        Assert.Equal((await campaign.Run()).Tables, zipped.Tables);
    }

    [Fact]
    public async Task Unsafe_or_damaged_archive_is_rejected_and_the_other_files_go_on()
    {
        var cone = Encoding.UTF8.GetBytes(Cone);
        var (flipped, inflated) = (Zip(("B.csv", cone)), Zip(("C.csv", cone)));
        flipped[flipped.AsSpan().IndexOf("2.5"u8)] = (byte)'3';
        // The expanded size stands 24 bytes into a member's entry in the central directory.
        BitConverter.GetBytes(3_000_000_000).CopyTo(inflated, inflated.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24);
        using var campaign = new TestCampaign("").With("A.csv", Cone)
            .With("absolute.zip", Zip(("/D.csv", cone)))
            .With("climbing.zip", Zip(("E.csv", cone), ("../F.csv", cone)))
            .With("crowded.zip", Zip([.. Enumerable.Range(0, 20_001).Select(i => ($"{i}", Array.Empty<byte>()))]))
            .With("flipped.zip", flipped).With("inflated.zip", inflated)
            .With("nested.zip", Zip(("inner.zip", Zip(("G.csv", cone)))));
        var run = await campaign.Run();
        Assert.Equal(1, run.Status);
        Assert.Equal(
        [
            "absolute.zip unsafe_archive", "climbing.zip unsafe_archive", "crowded.zip unsafe_archive", "flipped.zip malformed",
            "inflated.zip unsafe_archive", "nested.zip/inner.zip unsupported",
        ], Problems(run));
        Assert.Equal("A", Assert.Single(run.Rows("locations")).Text("location"));
    }

    [Fact]
    public async Task Unknown_system_keeps_the_coordinates_and_leaves_the_degrees_empty()
    {
        using var campaign = new TestCampaign("crs: EPSG:2227").With("A.csv", "x: 6050000.25\ny: 2100000\n" + Cone);
        var run = await campaign.Run();
        Assert.Equal(["A.csv unknown_crs"], Problems(run));
        Assert.Equal("6050000.25|EPSG:2227|", Cells(run.Rows("locations")[0], "x", "crs", "longitude_deg"));
    }

    [Fact]
    public async Task Area_ratio_that_corrects_qt_again_is_reported_for_its_location()
    {
        const string Qt = "depth_m,qt_mpa,u2_kpa\n1,2,300\n";
        using var campaign = new TestCampaign("ground: { area_ratio: 0.7 }\nlocations: { A: { area_ratio: 0.7 } }")
            .With("A.csv", Qt).With("B.csv", Qt);
        Assert.Equal(["A qt_as_qc", "A.csv qt_as_qc", "B.csv qt_as_qc"], Problems(await campaign.Run()).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task Ids_that_would_join_but_for_their_spelling_are_reported()
    {
        using var campaign = new TestCampaign("")
            .With("cone.csv", "Sounding: Fier\u00EB\n" + Cone).With("log.csv", "Borehole: Fiere\u0308\n" + Layers)
            .With("1.11.csv", Cone).With("11.1.csv", Cone)
            .With("BH-1.csv", Layers).With("points.csv", "location,water_depth_m\nbh1,0.5\n1.11,2\n");
        Assert.Equal(
            ["cone.csv similar_id", "log.csv similar_id", "points.csv similar_id"],
            Problems(await campaign.Run()).Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task Manifest_beats_the_file_which_beats_a_list_of_points_which_beats_the_defaults()
    {
        using var campaign = new TestCampaign("ground: { water_depth_m: 4 }\nlocations: { a: { water_depth_m: 1 } }")
            .With("0-points.csv", "location,water_depth_m\nA,3\nB,3\nC,3\n")
            .With("A.csv", "GWL: 2\n" + Cone).With("B.csv", "GWL: 2\n" + Cone).With("C.csv", Cone).With("D.csv", Cone);
        var run = await campaign.Run();
        Assert.Equal([1, 2, 3, 4], run.Rows("locations").Column("water_depth_m"));
    }

    [Fact]
    public async Task Degrees_alone_are_the_position_until_the_manifest_gives_another()
    {
        const string degrees = "Longitude: 19.5\nLatitude: 41.25\n";
        using var campaign = new TestCampaign("crs: EPSG:32634\nlocations: { B: { x: 500000, y: 1 } }")
            .With("A.csv", degrees + Cone).With("B.csv", degrees + Cone);
        // The central meridian of UTM zone 34 is 21° east.
        Assert.Equal(["19.5|EPSG:4326|19.5000000", "500000|EPSG:32634|21.0000000"],
            (await campaign.Run()).Rows("locations").Select(row => Cells(row, "x", "crs", "longitude_deg")));
    }

    [Fact]
    public async Task Parts_of_one_id_join_unless_they_lie_more_than_5_m_apart()
    {
        using var campaign = new TestCampaign("")
            .With("1/A.csv", "x: 100\ny: 100\n" + Cone)
            .With("2/A.csv", "x: 104\ny: 104\n" + Layers)
            .With("3/A.csv", "x: 100\ny: 96\n" + Layers);
        var run = await campaign.Run();
        Assert.Equal(["A|cpt|100|3", "A (2)|borehole|104|3"],
            run.Rows("locations").Select(row => Cells(row, "location", "kind", "y", "max_depth_m")));
        Assert.Equal(["2/A.csv duplicate_id"], Problems(run));
    }

    [Fact]
    public async Task Spt_borrows_fines_from_another_files_specimen_in_its_own_layer()
    {
        using var campaign = new TestCampaign("files: [{ match: '*.csv', location: BH }]")
            .With("spt.csv", "depth_m,n_spt\n2.9,10\n6,12\n").With("log.csv", Layers + "3,8,clay\n")
            .With("lab.csv", "depth_m,fines_pct\n2.5,12\n3.0,85\n");
        var run = await campaign.Run();
        Assert.Equal([12, double.NaN], run.Rows("spt_readings").Column("fines_pct"));
    }

    [Fact]
    public async Task Entry_offered_by_a_refusal_settles_it()
    {
        using var campaign = new TestCampaign("").With("site 2/A.csv", "depth,qc\n1,2.5\n");
        var entry = Assert.Single((await campaign.Run()).Rows("problems")).Text("message").Split('`')[1];
        var run = await campaign.With("campaign.yaml", entry).Run();
        Assert.Equal([2.5], run.Rows("cpt_readings").Column("qc_mpa"));
    }

    [Fact]
    public async Task Moving_a_file_or_changing_a_water_depth_reads_nothing_again()
    {
        using var campaign = new TestCampaign("").With("A.csv", Cone);
        await campaign.Run();
        File.Delete(Path.Combine(campaign.Folder, "A.csv"));
        var run = await campaign.With("cones/A.csv", Cone).With("campaign.yaml", "ground: { water_depth_m: 2 }").Run();
        Assert.DoesNotContain(run.Computed, task => task.StartsWith("ingestion", StringComparison.Ordinal));
        Assert.Equal("cones/A.csv|2", Cells(run.Rows("locations")[0], "file", "water_depth_m"));
    }

    [Fact]
    public async Task Every_id_or_glob_that_matches_nothing_is_quoted_in_one_warning()
    {
        using var campaign = new TestCampaign("""
            locations: { CPT1: { water_depth_m: 1 }, "cpt-*": { area_ratio: 0.7 } }
            files: [{ match: "*.cor", ignore: true }]
            sites: [{ id: s, locations: [CPT-1, BH-*], profile: { layers: [{ thickness_m: 30, vs_m_s: 200, unit_weight_kn_m3: 18 }] } }]
            """).With("CPT-1.csv", Cone);
        var message = Assert.Single((await campaign.Run()).Rows("problems"), row => row.Text("code") == "unused_override").Text("message");
        Assert.Equal(["*.cor", "CPT1", "BH-*"], message.Split('"').Where((_, index) => index % 2 == 1));
    }

    [Theory]
    [InlineData("crs: UTM 34", "EPSG")]
    [InlineData("files: [{ match: a, columns: { qcc: 2 } }]", "`qc`")]
    [InlineData("files: [{ match: a, columns: { qc: 0 } }]", "from 1")]
    [InlineData("files: [{ match: a, units: { depth: kPa } }]", "kPa")]
    public async Task Faulty_override_stops_the_run(string manifest, string named)
    {
        using var campaign = new TestCampaign(manifest);
        var run = await campaign.Run();
        Assert.Equal(2, run.Status);
        Assert.Contains(named, run.Error);
    }

    [Fact]
    public async Task Report_has_a_plan_and_a_log_and_keeps_users_text_as_text()
    {
        using var campaign = new TestCampaign("")
            .With("points.csv", "location,x,y\n<b>1,10,20\nA,40,50\n").With("A.csv", Cone)
            .With("log.csv", "location,top_m,bottom_m,description\n<b>1,0,3,<i>Soft CLAY\n");
        var report = (await campaign.Run()).Report;
        Assert.Contains("Plan of the locations.", report);
        Assert.Contains("Log of &lt;b&gt;1", report);
        Assert.Contains("&lt;i&gt;Soft CLAY", report);
        Assert.DoesNotContain("<b>1", report);
    }

    private static IEnumerable<string> Problems(TestRun run) =>
        run.Rows("problems").Select(row => $"{row.Text("subject")} {row.Text("code")}");

    private static string Cells(TableRow row, params string[] columns) => string.Join('|', columns.Select(row.Text));

    private static byte[] Zip(params (string Path, byte[] Content)[] members)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, content) in members)
            {
                using var member = archive.CreateEntry(path, CompressionLevel.NoCompression).Open();
                member.Write(content);
            }
        }
        return bytes.ToArray();
    }
}
