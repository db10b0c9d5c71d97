using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Reliability;

public class ReliabilityTests
{
    private const string Sand = "top_m: 3, bottom_m: 5, qc_mpa: { mean: 6, cov: 0.2 }, fs_kpa: 20, sigma_v_eff_kpa: 45, sigma_v_kpa: 74";
    private const string Sounding = "depth_m,qc_mpa,fs_kpa\n3,5,25\n3.2,6,28\n3.4,5.5,24\n3.6,6.2,31\n";

    public static TheoryData<string> Cases => AcceptanceCase.In("reliability");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact]
    public async Task The_example_runs_and_its_report_shows_every_part()
    {
        using var campaign = new TestCampaign().WithFolder("examples/reliability");
        var run = await campaign.Run();
        Assert.Equal(0, run.Status);
        Assert.All(
            ["Probability of liquefaction, %", "95 % interval", "Importance, %", "Return period, yr", "like with like"],
            text => Assert.Contains(text, run.Report));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_location_without_a_surface_PGA_or_a_water_table_is_told_once_with_or_without_liquefaction(bool enabled)
    {
        using var campaign = new TestCampaign($$"""
            scenarios: [{ id: rock, magnitude: 6.6, rock_pga_g: 0.2 }, { id: surface, magnitude: 6.6, pga_g: 0.2 }]
            liquefaction: { enabled: {{enabled}} }
            reliability: { samples: 1000, layers: [{ location: A, {{Sand}} }] }
            """).With("S.csv", Sounding);
        var run = await campaign.Run();

        var problems = run.Rows("problems").ToLookup(row => row.Text("code"), row => $"{row.Text("subject")}/{row.Text("scenario")}");
        Assert.Equal(["A/rock", "S/rock"], problems["no_surface_pga"].Order());
        Assert.Equal(["S/"], problems["water_depth_assumed"]);
        Assert.Equal(["surface", "surface"], run.Rows("reliability_layers").Select(row => row.Text("scenario")));
    }

    [Fact]
    public async Task A_failed_site_stops_only_what_is_on_rock()
    {
        using var campaign = new TestCampaign($$"""
            scenarios: [{ id: rock, magnitude: 6.6, rock_pga_g: 0.2 }, { id: surface, magnitude: 6.6, pga_g: 0.2 }]
            sites: [{ id: plot, profile: { from: S } }]
            reliability:
              samples: 1000
              layers: [{ location: A, {{Sand}} }]
              hazard: { curves: [{ magnitude: 6.6, rock_pga_g: [0.1, 0.3], annual_rate: [0.01, 0.001] }] }
            """).With("S.csv", "depth_m,qc_mpa\n3,5\n3.2,6\n3.4,5.5\n");
        var run = await campaign.Run();

        var stopped = run.Rows("problems").Where(row => row.Text("subject") == "A" && row.Text("code") == "upstream_failed").ToList();
        Assert.Equal(["", "rock"], stopped.Select(row => row.Text("scenario")).Order());
        Assert.All(stopped, row => Assert.Contains("plot", row.Text("message")));
        Assert.Equal("surface", Assert.Single(run.Rows("reliability_layers")).Text("scenario"));
        Assert.Empty(run.Rows("reliability_hazard"));
        Assert.Contains(run.Rows("problems"), row => (row.Text("subject"), row.Text("code")) == ("S", "layer_skipped"));
    }

    [Fact]
    public async Task A_warning_of_the_site_stands_beside_the_return_periods_that_rest_on_it()
    {
        using var campaign = new TestCampaign($$"""
            sites: [{ id: plot, profile: { from: V } }]
            reliability:
              samples: 1000
              layers: [{ location: A, {{Sand}} }]
              hazard: { curves: [{ magnitude: 6.6, rock_pga_g: [0.01, 1], annual_rate: [0.1, 0.0001] }] }
            """).With("V.csv", "depth_m,vs_m_s\n2,180\n6,200\n12,220\n");
        var run = await campaign.Run();

        var warning = run.Rows("problems").First(row => row.Text("subject") == "plot").Text("code").Replace('_', ' ');
        Assert.Contains($"plot: {warning}", run.Report.Split(" · Probability of liquefaction</h4>")[1].Split("</article>")[0]);
    }

    [Fact]
    public async Task Given_layers_replace_the_sounding_and_three_ways_to_state_a_scatter_agree()
    {
        const string Rest = "fs_kpa: 20, sigma_v_eff_kpa: 45, sigma_v_kpa: 74";
        using var campaign = new TestCampaign($$"""
            scenarios: [{ id: a, magnitude: 6.6, pga_g: 0.2 }]
            reliability:
              samples: 1000
              boundaries_m: { S: [3, 4] }
              layers:
                - { location: S, top_m: 3, bottom_m: 4, qc_mpa: { mean: 6, low: 2, high: 11 }, {{Rest}} }
                - { location: S, top_m: 1, bottom_m: 2, qc_mpa: { mean: 6, cov: 0.25 }, {{Rest}} }
                - { location: s, top_m: 2, bottom_m: 3, qc_mpa: { mean: 6, sd: 1.5 }, {{Rest}} }
            """).With("S.csv", Sounding);
        var rows = (await campaign.Run()).Rows("reliability_inputs");
        Assert.Equal([1.5, 2.5, 3.5], rows.Select(row => row.Number("depth_m")));
        Assert.All(rows, row => Assert.Equal(("manifest", 0.25, 29), (row.Text("source"), row.Number("qc_cov"), row.Number("u0_kpa"))));
    }

    [Fact]
    public async Task A_location_known_by_its_statistics_takes_its_own_area_ratio()
    {
        // With u2 = 500 kPa, an area ratio of 0.6 adds 0.2 MPa to qc.
        const string Rest = "top_m: 3, bottom_m: 5, fs_kpa: 20, sigma_v_eff_kpa: 45, sigma_v_kpa: 74";
        using var campaign = new TestCampaign($$"""
            scenarios: [{ id: a, magnitude: 6.6, pga_g: 0.2 }]
            locations: { A: { area_ratio: 0.6 } }
            reliability:
              samples: 1000
              layers: [{ location: A, qc_mpa: 6, u2_kpa: 500, {{Rest}} }, { location: B, qc_mpa: 6.2, {{Rest}} }]
            """);
        var run = await campaign.Run();
        Assert.Single(run.Rows("reliability_layers").Select(row => row.Number("factor_of_safety")).Distinct());
        Assert.Empty(run.Rows("problems"));
    }

    [Fact]
    public async Task A_curve_on_rock_takes_the_national_soil_factor()
    {
        static async Task<double?> Rate(string pga)
        {
            using var campaign = new TestCampaign($$"""
                sites: [{ id: plot, ground_type: C }]
                code_spectra: { ec8: { soil_factor: 2 } }
                reliability:
                  samples: 1000
                  layers: [{ location: A, {{Sand}} }]
                  hazard: { curves: [{ magnitude: 6.6, {{pga}}, annual_rate: [0.01, 0.001] }] }
                """);
            return Assert.Single((await campaign.Run()).Rows("reliability_hazard")).Number("annual_rate");
        }

        Assert.Equal(await Rate("pga_g: [0.2, 0.6]"), await Rate("rock_pga_g: [0.1, 0.3]"));
    }

    [Fact]
    public async Task Boundaries_that_match_no_location_stop_the_run()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: a, magnitude: 6.6, pga_g: 0.2 }]
            reliability: { boundaries_m: { CPT-2: [1, 2] } }
            """).With("CPT-1.csv", Sounding);
        var run = await campaign.Run();
        Assert.Equal(2, run.Status);
        Assert.Contains("`CPT-2` matches no location. The nearest is `CPT-1`", run.Error);
    }

    [Fact]
    public async Task Too_much_work_is_refused_before_any_is_done()
    {
        using var campaign = new TestCampaign($$"""
            scenarios: [{ id: a, magnitude: 6.6, pga_g: 0.2 }]
            reliability:
              samples: 1e9
              layers: [{{string.Join(", ", Enumerable.Range(0, 201).Select(i => $"{{ location: L{i}, {Sand} }}"))}}]
            """);
        var run = await campaign.Run();
        Assert.Equal(2, run.Status);
        Assert.Contains("reliability.samples", run.Error);
    }
}
