using GeoPipeline.Formats.Motions;
using GeoPipeline.Pipeline.Tests.Support;
using static GeoPipeline.Pipeline.Tests.SiteResponse.MadeCampaigns;

namespace GeoPipeline.Pipeline.Tests.SiteResponse;

public class ResponseTests
{
    private const string Sand = OnRock + "sites: [{ id: a, profile: { layers: [{ thickness_m: 8, vs_m_s: 200 }, { vs_m_s: 760 }] } }]\n";

    [Fact] // A layer like its half-space only delays the wave, here by 20 m / 1000 m/s: two samples.
    public async Task The_exported_surface_record_can_be_read_again_and_is_the_delayed_input()
    {
        using var campaign = WithRecord(OnRock + """
            sites:
              - id: a/b
                profile: { layers: [{ thickness_m: 20, vs_m_s: 1000, damping_pct: 0 }, { vs_m_s: 1000, damping_pct: 0 }] }
            site_response: { motions: [{ file: pulse.csv, scale: 2 }] }
            """);
        var run = await campaign.Run();

        var input = AccelerogramReader.Read(File.ReadAllBytes(Path.Combine(campaign.Folder, "pulse.csv"))).Record;
        var surface = AccelerogramReader.Read(File.ReadAllBytes(Path.Combine(run.Folder, "motions", "a_b_s_pulse.csv"))).Record;
        Assert.Equal(0.01, surface.TimeStepS);
        Assert.Equal(input.Scaled(2).AccelerationG, surface.AccelerationG[2..602], (a, b) => Math.Abs(a - b) < 1e-7);
    }

    [Fact]
    public async Task A_run_that_does_not_converge_is_named_and_may_not_lower_the_demand()
    {
        using var campaign = WithRecord(OnRock + """
            sites:
              - id: a
                profile:
                  layers: [{ thickness_m: 2, vs_m_s: 150, sublayers: 1 }, { thickness_m: 60, vs_m_s: 150, damping_pct: 25 }, { vs_m_s: 760 }]
            site_response: { max_iterations: 1, tolerance_pct: 0.01 }
            """);
        var run = await campaign.Run();

        var problem = Assert.Single(run.Rows("problems"), row => row.Text("code") == "not_converged");
        Assert.Matches(@"pulse still changed by [\d.]+ % at 1 m, at a peak strain of [\d.]+ %", problem.Text("message"));
        var shaking = Assert.Single(run.Rows("site_shaking"));
        Assert.Equal((0, 0.135, "ec8_floor"), (run.Status, shaking.Number("surface_pga_g"), shaking.Text("pga_source")));
    }

    [Fact]
    public async Task A_response_that_cannot_run_leaves_no_surface_pga()
    {
        using var campaign = WithRecord(OnRock + "sites: [{ id: a, profile: { layers: [{ thickness_m: 4000, vs_m_s: 100 }] } }]");
        var run = await campaign.Run();

        Assert.Contains("a site_response_failed", run.Problems());
        Assert.Null(Assert.Single(run.Rows("site_shaking")).Number("surface_pga_g"));
    }

    [Theory] // At 213 m/s every resonance falls between two bins of the record. At 250 m/s, Vs/4H is a bin.
    [InlineData(213, "a undamped_column")]
    [InlineData(250, "a site_response_failed")]
    public async Task An_undamped_column_on_a_fixed_base_is_never_passed_in_silence(int vsMS, string problem)
    {
        using var campaign = WithRecord(OnRock + $$"""
            sites: [{ id: a, profile: { layers: [{ thickness_m: 20, vs_m_s: {{vsMS}}, damping_pct: 0 }, { vs_m_s: 760 }] } }]
            site_response: { input: within }
            """);
        Assert.Contains(problem, (await campaign.Run()).Problems());
    }

    [Fact]
    public async Task Records_get_distinct_ids_and_a_glob_skips_the_vertical_ones()
    {
        const string Vertical = "PEER\nMade, UP\nACCELERATION IN UNITS OF G\n3 0.01 NPTS, DT\n0.0 0.1 0.0\n";
        using var campaign = WithRecord(Sand + "site_response: { motions: ['*.csv', '*.AT2', taken.AT2] }")
            .With("sub/pulse.csv", Record()).With("mean.csv", Record()).With("skipped.AT2", Vertical).With("taken.AT2", Vertical);
        var run = await campaign.Run();

        Assert.Equal(
            ["mean (2) true", "pulse true", "skipped false", "pulse (2) true", "taken true"],
            run.Rows("motions").Select(row => $"{row.Text("motion")} {row.Text("in_suite")}"));
        Assert.True(File.Exists(Path.Combine(run.Folder, "motions", "a_s_pulse (2).csv")));
    }

    [Fact]
    public async Task A_copied_record_in_the_suite_is_named()
    {
        using var campaign = WithRecord(OnRock).With("same.csv", Record()).With("other.csv", Record().Replace(",-", ","));
        var run = await campaign.Run();

        Assert.Equal(["same motion_repeated"], run.Problems().Where(problem => problem.Contains("repeated")));
    }

    [Fact]
    public async Task A_new_record_costs_only_its_own_run()
    {
        using var campaign = WithRecord(Sand);
        await campaign.Run();
        var again = await campaign.With("second.csv", Record().Replace(",-", ",")).Run();

        Assert.Single(again.Computed, "site_response.run a");
        Assert.Equal((await campaign.Run("fresh")).Tables, again.Tables);
    }

    [Fact]
    public async Task Randomised_profiles_give_statistics_only()
    {
        using var campaign = WithRecord(Sand + "site_response: { randomise: { realisations: 60, ln_std: 0.1 }, periods_s: [0, 0.2] }");
        var run = await campaign.Run();

        var runs = run.Rows("site_response_runs");
        Assert.Equal(Enumerable.Range(1, 60), runs.Select(row => (int)row.Number("realisation")!));
        Assert.Equal(runs.Average(row => row.Number("surface_pga_g"))!.Value,
            run.Rows("site_response_summary")[0].Number("mean_pga_g")!.Value, 1e-6);
        Assert.Equal(["mean", "median", "p84", "max"], run.Rows("site_response_spectra").Select(row => row.Text("motion")).Distinct());
        Assert.False(Directory.Exists(Path.Combine(run.Folder, "motions")));
    }

    [Fact]
    public async Task The_example_runs_without_a_problem_and_draws_its_plots()
    {
        using var campaign = new TestCampaign().WithFolder("examples/burrel");
        var run = await campaign.Run();

        Assert.Empty(run.Problems());
        Assert.All(["Vs, m/s", "PSA, g", "Surface / input", "PGA, g", "Peak strain, %", "CSR"],
            title => Assert.Contains($">{title}</text>", run.Report));
    }
}
