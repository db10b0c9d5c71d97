using GeoPipeline.Pipeline.Tests.Support;
using static GeoPipeline.Pipeline.Tests.SiteResponse.MadeCampaigns;

namespace GeoPipeline.Pipeline.Tests.SiteResponse;

public class SiteTests
{
    public static TheoryData<string> Cases => AcceptanceCase.In("site-response");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact] // EN 1998-1, eqs. 3.2 to 3.5 and 3.9 by hand, with ag = 1.2 × 0.1 g
    public async Task National_annex_values_shape_the_horizontal_spectra_and_the_surface_pga()
    {
        using var campaign = new TestCampaign(OnRock + """
            sites: [{ id: a, ground_type: C }]
            code_spectra:
              periods_s: [0.05, 0.1, 1, 4, 5]
              ec8: { importance_factor: 1.2, soil_factor: 1.5, tb_s: 0.1, tc_s: 0.5, td_s: 2.5 }
            """);
        var run = await campaign.Run();

        var spectra = run.Rows("code_spectra").ToLookup(row => row.Text("kind"), row => row.Number("sa_g"));
        Assert.Equal([0.315, 0.45, 0.225, 0.03515625, null], spectra["elastic_horizontal"]);
        Assert.Equal(0.324, spectra["elastic_vertical"].First());
        var shaking = Assert.Single(run.Rows("site_shaking"));
        Assert.Equal((0.15, "ec8_soil_factor"), (shaking.Number("surface_pga_g"), shaking.Text("pga_source")));
    }

    [Fact]
    public async Task A_location_in_no_site_has_no_surface_pga_under_a_rock_scenario()
    {
        using var campaign = new TestCampaign(OnRock + "ground: { water_depth_m: 0 }\nsites: [{ id: a, ground_type: D, locations: [in*] }]")
            .With("inside.csv", Sounding).With("outside.csv", Sounding);
        var run = await campaign.Run();

        Assert.Equal(1, run.Status);
        Assert.Single(run.Problems(), "outside no_surface_pga");
        Assert.Equal(["inside"], run.Rows("liquefaction_summary").Select(row => row.Text("location")).Distinct());
        Assert.Contains("The ground may be S2", run.Report);
    }

    [Fact]
    public async Task A_profile_comes_from_a_location_and_a_site_without_one_fails_alone()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: rock, magnitude: 6.5, rock_pga_g: 0.1 }, { id: surface, magnitude: 6.5, pga_g: 0.2 }]
            liquefaction: { enabled: false }
            sites: [{ id: good, profile: { from: hole } }, { id: bad, vs30_m_s: 300, profile: { from: lost } }]
            """).With("hole.csv", "depth_m,vs_m_s\n5,100\n10,250\n");
        var run = await campaign.Run();

        Assert.Equal(["bad upstream_failed", "good vs30_extrapolated"], run.Problems());
        Assert.Equal(200, Assert.Single(run.Rows("sites")).Number("vs30_m_s")); // 30 / (5/100 + 25/250)
        Assert.Equal(["good rock", "good surface", "bad surface"],
            run.Rows("site_shaking").Select(row => $"{row.Text("site")} {row.Text("scenario")}"));
    }

    [Fact]
    public async Task Check_finds_a_profile_from_nowhere_and_counts_only_the_sites_that_would_run()
    {
        using var campaign = WithRecord(OnRock + """
            sites:
              - { id: soil, profile: { layers: [{ thickness_m: 10, vs_m_s: 200 }, { vs_m_s: 800 }] } }
              - { id: rock, profile: { layers: [{ vs_m_s: 900 }] } }
              - { id: typo, profile: { from: MASW-l } }
            """);
        var check = await TestRun.Of("check", campaign.Folder);

        Assert.Equal(1, check.Status);
        Assert.All(["`MASW-l`", "code spectra of 2 site(s)", "Site response of 1 site(s) to 1 record(s) in 1 scenario(s)"],
            text => Assert.Contains(text, check.Output));
    }

    [Fact]
    public async Task A_density_given_as_a_unit_weight_is_questioned()
    {
        using var campaign = new TestCampaign(
            "sites: [{ id: a, profile: { layers: [{ thickness_m: 9, vs_m_s: 200, unit_weight_kn_m3: 1.8 }, { vs_m_s: 760 }] } }]");

        Assert.Equal(["a implausible_value"], (await campaign.Run()).Problems());
    }

    [Theory]
    [InlineData("sites: [{ id: a }]", "needs a `profile`")]
    [InlineData("sites: [{ id: a, profile: { layers: [{ vs_m_s: 200 }, { vs_m_s: 800 }] } }]", "thickness_m")]
    [InlineData("sites: [{ id: a, profile: { layers: [{ vs_m_s: -200 }] } }]", "-200")]
    [InlineData("code_spectra: { ec8: { q: 0.9 } }", "0.9")]
    [InlineData("code_spectra: { ktp: { kr: 1 } }", "intensity")]
    [InlineData("sites: [{ id: a, ground_type: D }]\ncode_spectra: { ec8: { tc_s: 0.1 } }", "on ground D")]
    [InlineData("site_response: { pga_floor: 1.1 }", "pga_floor")]
    [InlineData("site_response: { motions: [lost.AT2] }", "lost.AT2")]
    [InlineData("site_response: { curves: { own: { strain_pct: [1, 0.1], modulus_ratio: [1, 1], damping_pct: [1, 1] } } }",
        "0.1 follows 1")]
    [InlineData("site_response: { curves: { own: { strain_pct: [0.1, 1], modulus_ratio: [1], damping_pct: [1, 1] } } }", "modulus_ratio")]
    public async Task A_faulty_manifest_is_refused_with_its_cause(string section, string cause)
    {
        using var campaign = new TestCampaign(OnRock + section);
        var run = await campaign.Run();

        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }
}
