using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Buildings;

public class BuildingCampaignTests
{
    private const string Scenarios = """
        scenarios:
          - { id: rare, magnitude: 6.5, rock_pga_g: 0.3 }
          - { id: frequent, magnitude: 6.5, rock_pga_g: 0.05 }

        """;

    private const string Chain = "system: frame, storeys: [{ height_m: 3, mass_t: 100, stiffness_x_kn_m: 40000 }]";
    private const string OneStorey = "ground_type: B, storeys: [{ height_m: 3, mass_t: 100 }]";
    private const string Grid = OneStorey + ", frame: { x_m: [0, 5, 10], y_m: [0, 5]";
    private const string Forces = "TABLE:  Story Forces\nStory,Output Case,Location,P,VX\n,,,kN,kN\nRoof,Ex,Bottom,0,150\n";
    private const string Column = "{ id: C1, type: column, clear_length_m: 3, bars: { diameter_mm: 20, count: [3, 3] }, "
        + "hoops: { diameter_mm: 8, spacing_mm: 100, legs: [3, 3] }";

    public static TheoryData<string> Cases => AcceptanceCase.In("buildings");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Theory]
    [InlineData(Chain, "exactly one of `site` and `ground_type`")]
    [InlineData(Chain + ", site: nowhere", "no site `nowhere`")]
    [InlineData(OneStorey + ", scenario: rar", "nearest is `rare`")]
    [InlineData(OneStorey + ", steel: B500A", "as in B500B")]
    [InlineData(OneStorey + ", overstrength_ratio: { y: 1.6 }", "1.6 in y is out of range")]
    [InlineData(Grid + ", columns: [{ at: [D*], size_mm: [400, 400] }] }", "from A1 to C2")]
    [InlineData(Grid + ", columns: [{ storeys: [2], size_mm: [400, 400] }] }", "no storey 2")]
    [InlineData(Grid + ", beams: [{ area_m2: 0.2 }] }", "both `area_m2` and `inertia_m4`")]
    [InlineData(Grid + ", walls: [{ id: W, from: A1, to: B2, thickness_mm: 200 }] }", "one grid line")]
    [InlineData(
        Grid + ", walls: [{ id: V, from: A1, to: C1, thickness_mm: 200 }, { id: W, from: C1, to: B1, thickness_mm: 200 }] }", "`V`")]
    [InlineData(OneStorey + ", members: [" + Column + ", size_mm: [400, 400] }]", "axial_kn: is required for a column")]
    [InlineData(OneStorey + ", members: [" + Column + ", size_mm: [400, 400], axial_kn: 9, moment_knm: 5 }]", "not apply to a column")]
    [InlineData(OneStorey + ", members: [" + Column + ", size_mm: [40, 40], axial_kn: 9 }]", "cannot hold the cover")]
    [InlineData(OneStorey + ", joints: [{ id: J, direction: x, below: C9, left: B9 }]", "no member `C9`")]
    public async Task A_value_wrong_in_itself_is_a_faulty_manifest(string keys, string cause)
    {
        using var campaign = new TestCampaign($"{Scenarios}buildings: [{{ id: house, {keys} }}]");

        var run = await campaign.Run();

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public async Task A_warning_has_a_scenario_only_if_it_depends_on_one()
    {
        using var campaign = new TestCampaign($"{Scenarios}buildings: [{{ id: low, {OneStorey}, system: frame, ductility_class: DCL }}]");

        var problems = (await campaign.Run()).Rows("problems");

        Assert.Equal(
            [("period_estimated", ""), ("low_ductility", "rare")], problems.Select(row => (row.Text("code"), row.Text("scenario"))));
    }

    [Fact] // EN 1998-1, eq. 3.14: S_d = 1.2·0.3·1.3·2.5/3.3 on the plateau.
    public async Task National_spectrum_values_apply_but_importance_and_q_are_the_buildings_own()
    {
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            code_spectra: { ec8: { soil_factor: 1.3, importance_factor: 1.4, q: 2 } }
            buildings: [{ id: house, ground_type: B, scenario: rare, importance_class: III, {{Chain}} }]
            """);

        var summary = Assert.Single((await campaign.Run()).Rows("building_summary"));

        Assert.Equal(0.354545, summary.Number("sd_g")!.Value, 1e-6);
    }

    [Fact]
    public async Task A_failed_site_stops_its_buildings_and_special_ground_is_flagged()
    {
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            sites:
              - { id: marsh, vs30_m_s: 170, liquefiable: true }
              - { id: lost, profile: { from: CPT-1 } }
            buildings:
              - { id: wet, site: marsh, scenario: rare, regular_in_plan: true, {{Chain}} }
              - { id: orphan, site: lost, {{Chain}} }
            """).With("CPT-1.csv", "depth (m),qc (MPa),fs (kPa)\n1,5,50\n2,6,50\n3,7,50\n");

        var run = await campaign.Run();

        var problems = run.Rows("problems").ToLookup(row => row.Text("subject"), row => (row.Text("code"), row.Text("scenario")));
        Assert.Equal([("special_ground", "rare")], problems["wet"]);
        Assert.Equal([("upstream_failed", "rare"), ("upstream_failed", "frequent")], problems["orphan"]);
        Assert.Equal("wet", Assert.Single(run.Rows("building_summary")).Text("building"));
    }

    [Fact]
    public async Task Ground_that_liquefies_is_special_only_in_that_scenario()
    {
        var loose = string.Concat(Enumerable.Range(1, 8).Select(depth => $"{depth},3,15\n"));
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            ground: { water_depth_m: 1, unit_weight_kn_m3: 18 }
            sites: [{ id: beach, vs30_m_s: 400 }]
            buildings: [{ id: house, site: beach, {{Chain}} }]
            """).With("CPT-1.csv", "depth (m),qc (MPa),fs (kPa)\n" + loose);

        var warning = Assert.Single((await campaign.Run()).Rows("problems"), row => row.Text("code") == "special_ground");

        Assert.Equal(("house", "rare"), (warning.Text("subject"), warning.Text("scenario")));
    }

    [Fact]
    public async Task A_rejected_export_or_an_oversized_frame_drops_only_its_building()
    {
        var lines = string.Join(", ", Enumerable.Range(0, 900));
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            buildings:
              - { id: exported, system: frame, {{OneStorey}}, results: { files: [notes.txt] } }
              - { id: vast, {{OneStorey}}, frame: { x_m: [{{lines}}], y_m: [{{lines}}], columns: [{ at: [A*], size_mm: [400, 400] }] } }
              - { id: sound, ground_type: B, {{Chain}} }
            """).With("notes.txt", "Ask for the model on Monday.\n");

        var run = await campaign.Run();

        var errors =
            run.Rows("problems").Where(row => row.Text("severity") == "error").Select(row => (row.Text("subject"), row.Text("code")));
        Assert.Equal([("notes.txt", "malformed"), ("exported", "results_not_found"), ("vast", "model_too_large")], errors);
        Assert.Equal(["sound", "sound"], run.Rows("building_summary").Select(row => row.Text("building")));
    }

    [Fact]
    public async Task A_missing_export_drops_only_its_building_and_names_those_there_are()
    {
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            buildings:
              - { id: exported, system: frame, {{OneStorey}}, results: { files: [forces.csv, modes.xlsx] } }
              - { id: sound, ground_type: B, {{Chain}} }
            """).With("forces.csv", Forces);

        var run = await campaign.Run();

        var error = Assert.Single(run.Rows("problems"), row => row.Text("severity") == "error");
        Assert.Equal((1, "exported", "results_not_found"), (run.Status, error.Text("subject"), error.Text("code")));
        Assert.All(["modes.xlsx", "forces.csv"], name => Assert.Contains(name, error.Text("message")));
        Assert.Equal(["sound", "sound"], run.Rows("building_summary").Select(row => row.Text("building")));
    }

    [Fact]
    public async Task A_gravity_case_without_load_cannot_pass_the_second_order_check()
    {
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            buildings:
              - { id: house, ground_type: B, system: frame, results: { files: [forces.csv], x: Ex, gravity: Ex },
                  storeys: [{ name: Roof, height_m: 3, mass_t: 100, displacement_x_mm: 40 }] }
            """).With("forces.csv", Forces);

        var run = await campaign.Run();

        Assert.Contains("results.gravity", Assert.Single(run.Rows("problems"), row => row.Text("code") == "missing_input").Text("message"));
        Assert.Empty(run.Rows("building_checks"));
    }

    [Fact]
    public async Task Repeated_storeys_may_share_a_name_and_a_DCL_beam_needs_no_model_in_its_direction()
    {
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            buildings:
              - id: house
                ground_type: B
                scenario: frequent
                system: frame
                ductility_class: DCL
                storeys: [{ name: typical, height_m: 3, mass_t: 100, stiffness_x_kn_m: 90000, repeat: 3 }]
                members:
                  - { id: B1, type: beam, direction: y, size_mm: [300, 500], clear_length_m: 5, gravity_kn_m: 25,
                      top_bars: { diameter_mm: 16, count: 4 }, bottom_bars: { diameter_mm: 16, count: 3 },
                      hoops: { diameter_mm: 8, spacing_mm: 100, legs: 2 }, hogging_knm: 140, sagging_knm: 60 }
            """);

        var checks = (await campaign.Run()).Rows("building_checks").Where(row => row.Text("subject") == "B1");

        Assert.Equal(
            [("bending_hogging", "y"), ("bending_sagging", "y")], checks.Select(row => (row.Text("check"), row.Text("direction"))));
    }

    [Fact]
    public async Task The_report_lists_failures_first_and_keeps_ids_as_text()
    {
        using var campaign = new TestCampaign($$"""
            {{Scenarios}}
            buildings:
              - id: "<b>house</b>"
                ground_type: B
                scenario: rare
                system: frame
                storeys: [{ height_m: 3, mass_t: 100, stiffness_x_kn_m: 80000, yield_shear_x_kn: 400 }]
                neighbours: [{ id: shed, direction: x, gap_mm: 1 }]
                pushover: [{ id: "<i>push</i>", direction: x }]
            """);

        var report = (await campaign.Run()).Report;

        Assert.InRange(
            report.IndexOf("seismic_joint", StringComparison.Ordinal), 0, report.IndexOf("damage_limitation", StringComparison.Ordinal));
        Assert.All(["Mode 1, T = 0.222 s", "Drift limit", "Target displacement", "Not checked"], text => Assert.Contains(text, report));
        Assert.DoesNotContain("<b>house", report);
        Assert.DoesNotContain("<i>push", report);
    }
}
