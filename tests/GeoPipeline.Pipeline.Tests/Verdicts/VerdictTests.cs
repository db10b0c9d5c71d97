using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Verdicts;

/// <summary>Shaking of 0.02 g liquefies nothing, so each of these campaigns would pass but for its one flaw.</summary>
public class VerdictTests
{
    private const string Pass = "Passes the checks run";
    private const string Calm = "scenarios: [{ id: s, magnitude: 6, rock_pga_g: 0.02 }]\n";
    private const string Water = "ground: { water_depth_m: 1 }\n";
    private const string Site = "sites: [{ id: plot, vs30_m_s: 200 }]\n";
    private const string Pile = "length_m: 11, section: { diameter_m: 0.3, wall_mm: 8 }, head: pinned";

    [Theory]
    [InlineData(Calm + Water + Site, Pass, "has the Eurocode's margin")]
    [InlineData(Calm + Site, "Passes with reservations", "the water table is assumed")]
    [InlineData(Calm + Water + "sites: [{ id: plot, profile: { layers: [{ thickness_m: 10, vs_m_s: 200 }] } }]",
        "Passes with reservations", "Vs30 200 m/s (extrapolated)")]
    [InlineData(Calm + Water + "sites: [{ id: plot, profile: { from: nowhere } }]", "Incomplete", "Liquefaction is unknown")]
    [InlineData(Calm + Water + Site + "liquefaction: { enabled: false }", "Not fully assessed", "turns it off")]
    [InlineData(Calm + Water + Site + "liquefaction: { methods: [spt-bi2014] }", "Not fully assessed", "no chosen method fits")]
    [InlineData(Water + Site, "Not fully assessed", "no earthquake was assessed")]
    [InlineData(Calm + Water + Site + "piles: [{ id: P, " + Pile + ", soil: { from: A } }]", "Not fully assessed", "no load is given")]
    [InlineData(Calm + Water + Site + "piles: [{ id: P, " + Pile + ", soil: { from: Z }, axial_load_kn: 9 }]", "Incomplete", "no result")]
    [InlineData(Calm + Water + Site + "piles: [{ id: P, " + Pile + ", soil: { from: A }, axial_load_kn: 9000 }]",
        "Action needed", "overloaded even without an earthquake")]
    [InlineData(Calm + Water + Site + "buildings: [{ id: H, site: plot, system: frame, storeys: [{ height_m: 3, mass_t: 200 }] }]",
        "Passes with reservations", "no member is listed")]
    public async Task Only_a_whole_and_sound_chain_passes(string manifest, string badge, string reason)
    {
        using var campaign = new TestCampaign(manifest).With("A.csv", Soundings.Csv(1));
        var summary = SummaryOf(await campaign.Run());

        Assert.Matches($"<h3>Site plot</h3><span class=\"badge [a-z]+\">{badge}</span>", summary);
        Assert.Contains(reason, summary);
        Assert.Equal(badge == Pass, summary.Contains(Pass));
    }

    [Theory]
    [InlineData("#GEFID= 1, 1, 0\n#COLUMN= 3\n", 1)]
    [InlineData("alpha,beta\n1,2\n3,4\n", 0)]
    public async Task A_rejected_or_unrecognised_file_may_have_been_the_worst_sounding(string content, int status)
    {
        using var campaign = new TestCampaign(Calm + Water + Site).With("A.csv", Soundings.Csv(1)).With("B.csv", content);
        var run = await campaign.Run();

        Assert.Equal(status, run.Status);
        Assert.Contains("1 input file not read", SummaryOf(run));
        Assert.DoesNotContain(Pass, run.Report);
    }

    [Fact]
    public async Task A_site_without_locations_has_empty_cells_and_a_tie_goes_to_the_first_id()
    {
        using var campaign =
            new TestCampaign(Calm + Water + "sites: [{ id: plot, vs30_m_s: 200 }, { id: bare, ground_type: B, locations: [] }]")
            .With("a.csv", Soundings.Csv(1)).With("B.csv", Soundings.Csv(2));
        var run = await campaign.Run();

        Assert.Equal([("plot", "2", "0", "B", ""), ("bare", "", "", "", "")], run.Rows("site_verdict").Select(row =>
            (row.Text("site"), row.Text("locations"), row.Text("max_lpi"), row.Text("worst_location"), row.Text("piles_overloaded"))));
        Assert.Contains("no sounding or borehole belongs to this site", SummaryOf(run));
    }

    [Fact] // Loose sand under 0.3 g liquefies by any chart, and this location has no sounding for the other check to run on.
    public async Task A_high_probability_alone_needs_action()
    {
        using var campaign = new TestCampaign("""
            scenarios: [{ id: s, magnitude: 7, pga_g: 0.3 }]
            reliability:
              layers:
                - { location: L, top_m: 3, bottom_m: 5, qc_mpa: { mean: 3, cov: 0.2 }, fs_kpa: 15, sigma_v_eff_kpa: 42, sigma_v_kpa: 72 }
            """);
        var summary = SummaryOf(await campaign.Run());

        Assert.Contains("Action needed", summary);
        Assert.Contains("Design for liquefaction", summary);
    }

    private static string SummaryOf(TestRun run) => run.Report.Split("<main>")[1].Split("</section>")[0];
}
