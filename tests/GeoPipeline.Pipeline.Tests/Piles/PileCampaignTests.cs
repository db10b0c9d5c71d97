using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Piles;

public class PileCampaignTests
{
    private const string Boring = "tests/GeoPipeline.Pipeline.Tests/Cases/piles/borehole-liquefied";
    private const string Tube = "section: { diameter_m: 0.3, wall_mm: 8 }, head: guided";

    public static TheoryData<string> Cases => AcceptanceCase.In("piles");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact] // Shatri (2022) finds 4065 kN by 100 finite differences
    public async Task The_example_reproduces_the_study_and_its_report_leads_with_the_limit_load()
    {
        using var campaign = new TestCampaign().WithFolder("examples/motorway-pile");
        var run = await campaign.Run();
        Assert.Empty(run.Rows("problems"));
        var differences = run.Rows("pile_checks").Single(row => row.Text("method") == "finite_difference");
        Assert.Equal(4065, differences.Number("critical_load_kn")!.Value, 5.0);
        Assert.InRange(run.Report.IndexOf("Limit load", StringComparison.Ordinal), 0,
            run.Report.IndexOf("Critical load", StringComparison.Ordinal));
        Assert.All(["The load path", "linear modes", "N-M curve", "Linear critical loads"],
            caption => Assert.Contains(caption, run.Report));
    }

    [Fact]
    public async Task A_large_sweep_is_split_and_what_the_soil_does_not_reach_stays_empty()
    {
        using var campaign = new TestCampaign($$"""
            piles:
              - { id: P, length_m: 3, {{Tube}}, soil: { k0_kpa: 900, layers: [{ bottom_m: 6 }] },
                  sweep: { k0_kpa: [500, 1000], length_m: { from: 1, to: 7, step: 0.01 } } }
            """);
        var run = await campaign.Run();
        var rows = run.Rows("pile_sweep");
        Assert.Equal(3, run.RunJson["provenance"]!.AsArray().Count(task => (string?)task!["kind"] == "piles.sweep"));
        Assert.Equal(2 * 601, rows.Select(row => (row.Number("length_m"), row.Number("k0_kpa"))).Distinct().Count());
        Assert.All(rows, row => Assert.Equal(row.Number("length_m") > 6, row.Number("critical_load_kn") is null));
        Assert.Equal("pile_sweep_incomplete", Assert.Single(run.Rows("problems")).Text("code"));
    }

    [Fact]
    public async Task A_scenario_without_intervals_takes_only_its_own_rows()
    {
        using var campaign = new TestCampaign().WithFolder(Boring).With("campaign.yaml", $$"""
            scenarios: [{ id: surface, magnitude: 6.8, pga_g: 0.3 }, { id: rock, magnitude: 6.8, rock_pga_g: 0.3 }]
            piles: [{ id: P, length_m: 14, {{Tube}}, soil: { from: BH-1 } }]
            """);
        var run = await campaign.Run();
        Assert.Equal(["", "surface"], run.Rows("pile_summary").Select(row => row.Text("scenario")));
        var problem = run.Rows("problems").Single(row => row.Text("code") == "upstream_failed" && row.Text("subject") == "P");
        Assert.Equal(("rock", true), (problem.Text("scenario"), problem.Text("message").Contains("BH-1")));
    }

    [Theory]
    [InlineData("", "", "static")]
    [InlineData("scenarios: [{ id: a, magnitude: 7, pga_g: 0.3 }]\nliquefaction: { enabled: false }", "", "static")]
    [InlineData("scenarios: [{ id: a, magnitude: 7, pga_g: 0.3 }]\nliquefaction: { methods: [bi2014] }", "", "static")]
    [InlineData("scenarios: [{ id: a, magnitude: 7, pga_g: 0.3 }]", ", liquefied: { depths_m: [[1, 3]] }", "static liquefied")]
    [InlineData("scenarios: [{ id: a, magnitude: 7, pga_g: 0.3 }, { id: b, magnitude: 7, pga_g: 0.2 }]", ", scenario: b",
        "static liquefied:b")]
    public async Task A_pile_has_the_states_that_apply_and_its_locations_assumptions_are_shown_once(string top, string keys, string states)
    {
        using var campaign = new TestCampaign().WithFolder(Boring)
            .With("campaign.yaml", $"{top}\npiles: [{{ id: P, length_m: 14, {Tube}, soil: {{ from: BH-1 }}{keys} }}]");
        var run = await campaign.Run();
        Assert.Equal(states.Split(' '), run.Rows("pile_summary")
            .Select(row => $"{row.Text("state")}:{row.Text("scenario")}".TrimEnd(':')));
        Assert.Equal("BH-1", run.Rows("problems").Single(row => row.Text("code") == "water_depth_assumed").Text("subject"));
        Assert.Contains("BH-1: water depth assumed", run.Report);
    }

    [Fact]
    public async Task Changing_the_multiplier_redoes_only_the_liquefied_state()
    {
        static string Manifest(double multiplier) => $$"""
            scenarios: [{ id: a, magnitude: 6.8, pga_g: 0.3 }]
            piles: [{ id: P, length_m: 14, {{Tube}}, soil: { from: BH-1 }, liquefied: { p_multiplier: {{multiplier}} },
                sweep: { length_m: [9] } }]
            """;
        using var campaign = new TestCampaign().WithFolder(Boring).With("campaign.yaml", Manifest(0));
        await campaign.Run();
        var run = await campaign.With("campaign.yaml", Manifest(0.1)).Run();
        Assert.Equal(["piles.liquefy P"], run.Computed.Where(task => task.StartsWith("piles", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_pile_with_an_error_has_no_rows_anywhere_and_its_id_stays_text()
    {
        using var campaign = new TestCampaign().WithFolder(Boring).With("campaign.yaml", $$"""
            scenarios: [{ id: a, magnitude: 6.8, pga_g: 0.3 }]
            piles: [{ id: "<b>P", length_m: 30, {{Tube}}, soil: { from: BH-1 }, axial: {}, sweep: { length_m: [9] } }]
            """);
        var run = await campaign.Run();
        Assert.Equal("pile_soil_too_short", run.Rows("problems").Single(row => row.Text("subject") == "<b>P").Text("code"));
        Assert.All(run.Tables.Where(table => table.Key.StartsWith("pile_", StringComparison.Ordinal)),
            table => Assert.DoesNotContain("<b>P", table.Value));
        Assert.DoesNotContain("<b>P", run.Report);
    }

    [Theory]
    [InlineData("section: { diameter_m: 0.3 }", "exactly one of")]
    [InlineData("section: { diameter_m: 0.3, concrete: C25/31 }", "C25/30")]
    [InlineData("section: { diameter_m: 0.3, wall_mm: 151 }", "section.wall_mm")]
    [InlineData("section: { diameter_m: 0.3, wall_mm: 8, cased: true }", "section.cased")]
    [InlineData("section: { diameter_m: 0.3, concrete: C25/30, bars: { count: 8, diameter_mm: 16, axis_distance_mm: 5 } }",
        "outside the section")]
    [InlineData("free_length_m: 11", "beyond the length")]
    [InlineData("axial_load_kn: 0", "axial_load_kn")]
    [InlineData("lateral_load_kn: 5", "cannot sway")]
    [InlineData("nonlinear: { imperfection_mm: 0 }", "nonlinear.imperfection_mm")]
    [InlineData("scenario: big", "no scenario")]
    [InlineData("soil: {}", "gives no soil")]
    [InlineData("soil: { from: A, k0_kpa: 1 }", "soil.from")]
    [InlineData("soil: { depth_m: [0, 5, 4], k_kpa: [1, 2, 3] }", "must increase")]
    [InlineData("soil: { layers: [{ bottom_m: 5, cu_kpa: 9 }, { bottom_m: 12, pu_kn_m: 5 }] }", "layers[1]")]
    [InlineData("soil: { layers: [{ bottom_m: 12, cu_kpa: 9, k_method: vesic }] }", "modulus_kpa")]
    [InlineData("soil: { layers: [{ bottom_m: 12, cu_kpa: 9, py: matlok }] }", "`matlock`")]
    [InlineData("liquefied: { depths_m: [[2, 6], [5, 8]] }", "liquefied.depths_m")]
    [InlineData("liquefied: { depths_m: [[2]] }", "two depths")]
    [InlineData("sweep: { k0_kpa: [1] }", "only for a soil")]
    [InlineData("sweep: { diameter_m: [0.01, 0.3] }", "wall_mm")]
    [InlineData("sweep: { length_m: { from: 1, to: 200, step: 0.001 } }", "100,000")]
    public async Task A_faulty_pile_stops_the_run_at_its_line(string line, string expected)
    {
        string[] sound = ["length_m: 10", "section: { diameter_m: 0.3, wall_mm: 8 }", "head: pinned", "soil: none"];
        var others = sound.Where(key => key.Split(':')[0] != line.Split(':')[0]);
        using var campaign = new TestCampaign($"piles:\n  - id: P\n    {string.Join("\n    ", others.Prepend(line))}");
        var run = await campaign.Run();
        Assert.Equal(2, run.Status);
        Assert.Contains("line 3", run.Error);
        Assert.Contains(expected, run.Error);
    }
}
