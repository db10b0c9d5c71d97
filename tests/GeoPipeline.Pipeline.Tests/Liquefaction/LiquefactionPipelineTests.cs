using GeoPipeline.Contracts.Tables;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Liquefaction;

public class LiquefactionPipelineTests
{
    internal const string LooseSand = "depth_m,qc_mpa,fs_kpa\n2,3,15\n3,3.5,18\n4,4,20\n";

    public static TheoryData<string> Cases => AcceptanceCase.In("liquefaction");

    private static IEnumerable<string> Problems(TestRun run) =>
        run.Rows("problems").Select(row => $"{row.Text("subject")} {row.Text("scenario")} {row.Text("code")}");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact]
    public async Task Merely_reading_a_cone_without_a_water_depth_assumes_nothing()
    {
        using var campaign = new TestCampaign("locations: { WET: { water_depth_m: 1 } }")
            .With("WET.csv", LooseSand)
            .With("UNKNOWN.csv", LooseSand + "5,4,20\n");
        var run = await campaign.Run();
        Assert.Equal(["WET", "WET", "WET"], run.Rows("cpt_profile").Select(row => row.Text("location")));
        Assert.Empty(Problems(run));
    }

    [Fact]
    public async Task A_problem_of_several_scenarios_is_one_row_that_names_each_cause()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: small, magnitude: 5, pga_g: 0.5 }, { id: great, magnitude: 9, pga_g: 0.5 }]
            """).With("A.csv", LooseSand);
        var run = await campaign.Run();
        Assert.Equal(["A  outside_validity", "A  short_sounding", "A  water_depth_assumed"], Problems(run).Order());
        Assert.Matches("Magnitude 5 .*Magnitude 9 ",
            run.Rows("problems").Single(row => row.Text("code") == "outside_validity").Text("message"));
    }

    [Fact]
    public async Task Editing_one_scenario_computes_only_that_scenario_again()
    {
        static string Manifest(string pgaG) => $$"""
            scenarios: [{ id: a, magnitude: 7, pga_g: 0.2 }, { id: b, magnitude: 7, pga_g: {{pgaG}} }]
            ground: { water_depth_m: 1 }
            """;
        using var campaign = new TestCampaign(Manifest("0.3")).With("A.csv", LooseSand);
        await campaign.Run();
        var edited = await campaign.With("campaign.yaml", Manifest("0.4")).Run();
        Assert.Equal(["liquefaction.assess A", "reporting.report report", "reporting.export report"], edited.Computed);
        Assert.Equal((await campaign.Run("fresh")).Tables, edited.Tables);
    }

    [Fact]
    public async Task Editing_the_cone_factor_leaves_the_triggering_alone()
    {
        const string Manifest = "scenarios: [{ id: a, magnitude: 7, pga_g: 0.2 }]\n";
        using var campaign = new TestCampaign(Manifest).With("A.csv", LooseSand);
        await campaign.Run();
        var edited = await campaign.With("campaign.yaml", Manifest + "liquefaction: { nkt: 17 }").Run();
        Assert.Equal(["liquefaction.interpret A", "reporting.report report", "reporting.export report"], edited.Computed);
    }

    [Fact]
    public async Task A_location_without_a_surface_PGA_loses_only_that_scenario()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: rock, magnitude: 7, rock_pga_g: 0.02 }, { id: surface, magnitude: 7, pga_g: 0.02 }]
            ground: { water_depth_m: 1 }
            liquefaction: { demand: site_response }
            """).With("A.csv", LooseSand);
        var run = await campaign.Run();
        Assert.Equal(1, run.Status);
        Assert.Equal(["A rock no_surface_pga", "A surface demand_simplified"], Problems(run));
        Assert.Equal("surface", Assert.Single(run.Rows("liquefaction_summary")).Text("scenario"));
    }

    [Fact]
    public async Task The_margin_takes_the_greatest_importance_on_the_site_but_only_for_shaking_on_rock()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: rock, magnitude: 7, rock_pga_g: 0.2 }, { id: surface, magnitude: 7, pga_g: 0.2 }]
            ground: { water_depth_m: 1 }
            sites: [{ id: built, ground_type: C, locations: [A] }, { id: open, ground_type: C }]
            code_spectra: { ec8: { importance_factor: 1.1 } }
            buildings:
              - { id: hospital, site: built, importance_class: IV, system: frame, storeys: [{ height_m: 3, mass_t: 200 }] }
            """).With("A.csv", LooseSand).With("B.csv", LooseSand + "5,4,20\n");
        var rows = (await campaign.Run()).Rows("liquefaction_summary");
        Assert.Equal([1.4, 1, 1.1, 1], rows.Select(row => row.Number("importance_factor")));
        Assert.Equal(0.2 * 1.15, rows[0].Number("surface_pga_g")!.Value, 1e-9); // S of ground type C, EN 1998-1 Table 3.2.
    }

    [Fact]
    public async Task The_sites_rd_is_interpolated_in_depth_and_held_beyond_its_ends()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: rock, magnitude: 7, rock_pga_g: 0.05 }]
            ground: { water_depth_m: 0 }
            sites: [{ id: plot, profile: { layers: [{ thickness_m: 12, vs_m_s: 220 }, { vs_m_s: 800 }] } }]
            site_response: { rvt: { duration_s: 7 } }
            liquefaction: { methods: [rw1998], demand: site_response }
            """).With("A.csv", "depth_m,qc_mpa,fs_kpa\n6.1,5,25\n15,7,30\n");
        var run = await campaign.Run();
        var site = run.Rows("site_response_profile").Where(row => row.Text("motion") == "mean" && row.Number("rd") is not null).ToList();
        var curve = MathNet.Numerics.Interpolate.Linear(site.Column("depth_m"), site.Column("rd"));
        Assert.Equal(
            [curve.Interpolate(6.1), site.Column("rd")[^1]],
            run.Rows("liquefaction_profile").Column("rd"),
            (a, b) => Math.Abs(a - b) < 1e-6);
    }

    [Fact] // By hand at σ' = 100 kPa and M 7.5: CSR = 0.65·0.2·1.5·0.9, CRR = 1/24 + 10/135 + 50/145² − 1/200, MSF = 0.99964.
    public async Task A_case_table_is_checked_and_scored_while_a_faulty_one_is_rejected()
    {
        using var campaign = new TestCampaign("liquefaction: { methods: [spt-nceer], case_files: ['*.csv'] }")
            .With("hand.csv", "case,magnitude,pga_g,rd,sigma_v_kpa,sigma_v_eff_kpa,n60,liquefied\nquay,7.5,0.2,0.9,150,100,10,true\n")
            .With("other.csv", "case,vs_m_s\n1,150\n")
            .With("wrong.csv", LooseSand);
        var run = await campaign.Run();
        Assert.Equal(0.64432, Assert.Single(run.Rows("liquefaction_cases")).Number("factor_of_safety")!.Value, 1e-4);
        Assert.Equal(1, Assert.Single(run.Rows("liquefaction_skill")).Number("true_positive"));
        Assert.Equal(["wrong.csv  missing_column", "other.csv  no_method"], Problems(run));
        Assert.Equal(["cases read", "cases read", "cases rejected"],
            run.Rows("files").Select(row => $"{row.Text("kind")} {row.Text("status")}"));
    }

    [Theory]
    [InlineData("slope_pct: 1, free_face: { height_m: 3, distance_m: 30 }", "not both")]
    [InlineData("methods: [bi2014, BI2014]", "more than once")]
    [InlineData("ic_cutoff: 1.4", "ic_cutoff")]
    [InlineData("case_files: [none.csv]", "none.csv")]
    [InlineData("deposits: [{ id: beach }]", "geology")]
    public async Task A_faulty_section_stops_the_run(string keys, string message)
    {
        using var campaign = new TestCampaign($"liquefaction: {{ {keys} }}");
        var run = await campaign.Run();
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }
}
