using GeoPipeline.Contracts.Tables;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Masw;

public class MaswTests
{
    private const string Curve = "frequency_hz,velocity_m_s\n8,270\n10,227\n14,192\n20,165\n32,152\n50,149\n";

    public static TheoryData<string> Cases => AcceptanceCase.In("masw");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact] // The records were computed for 2 m at 294 m/s and 18 m at 500 m/s over 760 m/s, whose Vs30 is 536.1 m/s.
    public async Task The_Lezhe_example_goes_from_records_to_ground_type_and_spectra()
    {
        using var campaign = new TestCampaign().WithFolder("examples/lezhe");
        var run = await campaign.Run();

        var line = Assert.Single(run.Rows("masw_summary"));
        Assert.Equal((0, "MASW-1", "good"), (run.Status, line.Text("location"), line.Text("quality")));
        Assert.InRange(536.1, line.Number("vs30_low_m_s")!.Value, line.Number("vs30_high_m_s")!.Value);
        var site = Assert.Single(run.Rows("sites"));
        Assert.Equal(536.1, site.Number("vs30_m_s")!.Value, 0.07 * 536.1);
        Assert.Equal(("B", true), (site.Text("ground_type"), site.Flag("vs30_extrapolated")));
        Assert.NotEmpty(run.Rows("code_spectra"));
        Assert.All(["data:image/png", "Longest wavelength", "Depth of investigation", "(extrapolated)"], text =>
            Assert.Contains(text, run.Report));
    }

    [Fact]
    public async Task Another_seed_repeats_the_inversion_but_not_the_picking_and_equals_a_fresh_run()
    {
        static string Manifest(int seed) => $"masw: [{{ id: L, files: [c.csv], layer_counts: [2], reversals: false, seed: {seed} }}]";
        using var campaign = new TestCampaign(Manifest(1)).With("c.csv", Curve);
        var before = (await campaign.Run()).Tables;
        var second = await campaign.With("campaign.yaml", Manifest(2)).Run();

        Assert.Equal(["masw.sample L", "masw.profile L"], second.Computed.Where(task => task.StartsWith("masw", StringComparison.Ordinal)));
        Assert.NotEqual(before["masw_band.csv"], second.Tables["masw_band.csv"]);
        Assert.Equal((await campaign.Run("fresh")).Tables, second.Tables);
    }

    [Fact]
    public async Task A_locations_entry_gives_a_line_its_water_table_and_unit_weight()
    {
        using var campaign = new TestCampaign("""
            ground: { water_depth_m: 9, unit_weight_kn_m3: 18 }
            locations: { "L*": { water_depth_m: 1.25, unit_weight_kn_m3: 20.5 } }
            masw: [{ id: L1, files: [c.csv], layer_counts: [2], reversals: false }]
            """).With("c.csv", Curve);
        var run = await campaign.Run();

        var layers = run.Rows("masw_profile");
        Assert.Equal(1.25, layers.First(layer => layer.Number("vp_m_s") >= 1500).Number("top_m"));
        Assert.Equal([20.5], layers.Column("unit_weight_kn_m3").Distinct());
        Assert.Equal("masw_shallow", Assert.Single(run.Rows("problems")).Text("code"));
    }

    [Fact]
    public async Task Too_many_layers_for_a_narrow_curve_give_way_to_three_with_a_warning()
    {
        using var campaign = new TestCampaign("masw: [{ id: L, files: [c.csv], layer_counts: [10], reversals: false }]")
            .With("c.csv", "frequency_hz,velocity_m_s\n20,165\n22,161\n24,158\n26,156\n28,154\n");
        var run = await campaign.Run();

        Assert.Contains(run.Rows("problems"), problem => problem.Text("code") == "masw_layer_counts");
        Assert.Equal("inversion", Assert.Single(run.Rows("masw_summary")).Text("basis"));
    }

    [Fact]
    public async Task One_record_serves_two_lines_and_a_files_own_source_wins()
    {
        using var campaign = WithShot("""
            masw:
              - { id: "<b>near", files: [shot.dat], invert: false }
              - { id: far, files: ["*.dat", { file: shot.dat, source_m: -30 }], source_m: -20, invert: false }
            """);
        var run = await campaign.Run();

        Assert.Equal([3, 30], run.Rows("masw_records").Column("min_offset_m"));
        Assert.Equal("read", Assert.Single(run.Rows("files")).Text("status"));
        Assert.DoesNotContain("<b>near", run.Report);
    }

    [Fact]
    public async Task A_line_without_a_curve_still_shows_its_image_and_falls_back_on_its_model()
    {
        using var campaign = WithShot("masw: [{ id: L, files: [shot.dat], min_frequency_hz: 90, model: [{ vs_m_s: 300 }] }]");
        var run = await campaign.Run();

        Assert.Equal((1, "masw_no_curve"), (run.Status, Assert.Single(run.Rows("problems")).Text("code")));
        Assert.Equal("model", Assert.Single(run.Rows("masw_summary")).Text("basis"));
        Assert.Contains("data:image/png", run.Report);
    }

    [Fact]
    public async Task A_copied_record_is_named()
    {
        using var campaign = WithShot("masw: [{ id: L, files: ['*.dat'], invert: false }]")
            .With("copy.dat", File.ReadAllBytes(Repository.PathOf("examples/lezhe/MASW-1/1.dat")))
            .With("other.dat", File.ReadAllBytes(Repository.PathOf("examples/lezhe/MASW-1/2.dat")));
        var run = await campaign.Run();

        var problem = Assert.Single(run.Rows("problems"), problem => problem.Text("code") == "masw_repeated_record");
        Assert.Contains(": copy.dat = shot.dat.", problem.Text("message"));
    }

    [Theory]
    [InlineData("", true, "[]", "column of times")]
    [InlineData("1 2 3 4 5 6 7 8\n", false, "[]", "row of channel numbers")]
    [InlineData("", true, "[1]", null)]
    [InlineData("", false, "[]", null)]
    public async Task Labels_left_in_a_matrix_are_pointed_out(string heading, bool hasTimes, string skipped, string? expected)
    {
        var rows = Enumerable.Range(0, 50).Select(t => string.Join(' ', Enumerable.Range(0, 8)
            .Select(j => hasTimes && j == 0 ? 2 * t : (int)(100 * Math.Sin(t - j)))));
        using var campaign = new TestCampaign(
                $"masw: [{{ id: L, files: [m.txt], source_m: -5, receiver_spacing_m: 2, sample_rate_hz: 500, skip_channels: {skipped} }}]")
            .With("m.txt", heading + string.Join('\n', rows));
        var run = await campaign.Run();

        var warnings = run.Rows("problems").Where(problem => problem.Text("code") == "masw_stray_labels");
        if (expected is null)
            Assert.Empty(warnings);
        else
            Assert.Contains(expected, Assert.Single(warnings).Text("message"));
    }

    [Fact]
    public async Task A_sample_interval_given_as_the_rate_is_traced_to_its_key()
    {
        using var campaign = WithShot("masw: [{ id: L, files: [shot.dat], sample_rate_hz: 2 }]");
        var run = await campaign.Run();

        Assert.Contains("sample_rate_hz", Assert.Single(run.Rows("problems")).Text("message"));
    }

    [Fact]
    public async Task Frequencies_without_a_model_add_no_rows()
    {
        using var campaign = new TestCampaign("masw: [{ id: L, files: [c.csv], invert: false, frequencies_hz: [7] }]").With("c.csv", Curve);
        var run = await campaign.Run();

        Assert.Equal([8, 10, 14, 20, 32, 50], run.Rows("masw_dispersion").Column("frequency_hz"));
    }

    [Theory]
    [InlineData("masw: { enabled: false }")]
    [InlineData("masw: [{ id: L, files: [shot.dat], enabled: false }]")]
    public async Task Records_are_ignored_when_turned_off(string manifest)
    {
        using var campaign = WithShot(manifest);
        var run = await campaign.Run();

        Assert.Equal((0, "ignored"), (run.Status, Assert.Single(run.Rows("files")).Text("status")));
        Assert.Empty(run.Rows("masw_summary"));
    }

    [Theory]
    [InlineData("{ id: L }", "`files`")]
    [InlineData("{ id: L, files: [a.csv] }, { id: L, files: [a.csv] }", "already used")]
    [InlineData("{ id: L, files: [a.csv, b.csv] }", "both picked curves")]
    [InlineData("{ id: L, files: [a.csv], layer_counts: [11] }", "layer_counts")]
    [InlineData("{ id: L, files: [a.csv], min_frequency_hz: 50, max_frequency_hz: 20 }", "min_frequency_hz")]
    [InlineData("{ id: L, files: [a.csv], receivers_m: [0, 1], receiver_spacing_m: 1 }", "receivers_m")]
    [InlineData("{ id: L, model: [{ vs_m_s: 100 }, { vs_m_s: 200 }] }", "thickness_m")]
    [InlineData("{ id: L, model: [{ thickness_m: 3, vs_m_s: 100 }] }", "half-space")]
    [InlineData("{ id: L, model: [{ vs_m_s: 0 }] }", "vs_m_s")]
    [InlineData("{ id: L, model: [{ vs_m_s: 200, poisson: 0.5 }] }", "poisson")]
    [InlineData("{ id: L, model: [{ vs_m_s: 200, vp_m_s: 280 }] }", "vp_m_s")]
    public async Task A_faulty_entry_stops_the_run_and_names_its_cause(string entries, string expected)
    {
        using var campaign = new TestCampaign($"masw: [{entries}]").With("a.csv", Curve).With("b.csv", Curve + "60,149\n");
        var run = await campaign.Run();

        Assert.Equal(2, run.Status);
        Assert.Contains(expected, run.Error);
    }

    private static TestCampaign WithShot(string manifest) =>
        new TestCampaign(manifest).With("shot.dat", File.ReadAllBytes(Repository.PathOf("examples/lezhe/MASW-1/1.dat")));
}
