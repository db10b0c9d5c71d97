using System.Text.Json.Nodes;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Verdicts;

public class ChainTests
{
    public static TheoryData<string> Cases => AcceptanceCase.In("chain");

    [Theory, MemberData(nameof(Cases))]
    public Task Case_gives_its_reference_values(string name) => AcceptanceCase.Check(name);

    [Fact] // The shots were computed for 11.5 m at 170 m/s and 12 m at 300 m/s over 520 m/s, whose Vs30 is 249.7 m/s.
    public async Task The_default_example_carries_raw_shot_records_through_to_a_pile()
    {
        using var campaign = new TestCampaign().WithFolder("examples/harbour");
        var run = await campaign.Run();

        Assert.Equal(0, run.Status);
        var quay = run.Rows("site_verdict").Single(row => row.Text("site") == "quay" && row.Text("scenario") == "475y");
        Assert.Equal(249.7, quay.Number("vs30_m_s")!.Value, 0.07 * 249.7);
        Assert.Equal(("C", true, 1), (quay.Text("ground_type"), quay.Flag("vs30_extrapolated"), quay.Number("piles_overloaded")));
        Assert.All(["masw_summary", "code_spectra", "site_response_profile", "reliability_layers", "pile_design", "building_checks"],
            table => Assert.NotEmpty(run.Rows(table)));

        var files = run.Rows("files").ToDictionary(row => row.Text("sha256"), row => row.Text("file"));
        var behindPile = FilesBehind(run, "piles.liquefy", "P1", "475y").Select(hash => files[hash]).ToList();
        Assert.Equal(
            ["MASW-1/shot-1.dat", "MASW-1/shot-2.dat", .. Enumerable.Range(1, 7).Select(n => $"records/synthetic-{n}.AT2"),
                "soundings/CPT-01.csv"],
            behindPile.Order(StringComparer.Ordinal));

        // The line's warning is in `problems` once, and in the report beside the pile at the far end of the chain.
        Assert.Single(run.Rows("problems"), row => row.Text("code") == "masw_shallow");
        Assert.Contains("MASW-1: masw shallow", run.Report.Split("<section id=\"piles\">")[1].Split("</section>")[0]);
        Assert.Matches(@"Vs30 \d+ m/s \(extrapolated\)", run.Report.Split("</section>")[0]);
    }

    [Fact]
    public async Task An_edit_of_a_sounding_a_scenario_or_a_pile_runs_only_its_dependants_and_equals_a_fresh_run()
    {
        static string Manifest(double strongG, double loadKn) => $$"""
            scenarios: [{ id: weak, magnitude: 6, rock_pga_g: 0.1 }, { id: strong, magnitude: 7, rock_pga_g: {{strongG}} }]
            ground: { water_depth_m: 1 }
            sites: [{ id: plot, vs30_m_s: 200 }]
            reliability: { samples: 1000, boundaries_m: { A: [2, 6], B: [2, 6] } }
            piles:
              - { id: PA, length_m: 11, section: &tube { diameter_m: 0.3, wall_mm: 8 }, head: pinned, soil: { from: A },
                  axial_load_kn: 300 }
              - { id: PB, length_m: 11, section: *tube, head: pinned, soil: { from: B }, axial_load_kn: {{loadKn}} }
            buildings: [{ id: hall, site: plot, system: frame, storeys: [{ height_m: 3, mass_t: 200, stiffness_x_kn_m: 200000 }] }]
            """;
        using var campaign = new TestCampaign(Manifest(0.2, 300)).With("A.csv", Soundings.Csv(1)).With("B.csv", Soundings.Csv(2));
        var before = (await campaign.Run()).Tables;
        async Task<List<(string Kind, string Subject, string? Scenario)>> Rerun(string fresh)
        {
            var run = await campaign.Run();
            Assert.NotEqual(before, run.Tables);
            Assert.Equal(before = run.Tables, (await campaign.Run(fresh)).Tables);
            return [.. Tasks(run).Where(task => (string?)task["status"] == "computed" && (string?)task["subject"] != "report")
                .Select(task => ((string)task["kind"]!, (string)task["subject"]!, (string?)task["scenario"]))];
        }

        campaign.With("A.csv", Soundings.Csv(3));
        Assert.Equal(["A", "A.csv", "PA"], (await Rerun("sounding")).Select(task => task.Subject).Distinct().Order(StringComparer.Ordinal));

        // A location's probabilities are concluded for all of its scenarios at once, from samples that are kept.
        campaign.With("campaign.yaml", Manifest(0.3, 300));
        var shaken = await Rerun("scenario");
        Assert.All(shaken.Where(task => task.Kind != "reliability.conclude"), task => Assert.Equal("strong", task.Scenario));
        Assert.Superset(new HashSet<string> { "plot", "A", "B", "hall" }, shaken.Select(task => task.Subject).ToHashSet());

        campaign.With("campaign.yaml", Manifest(0.3, 400));
        Assert.Equal(["PB"], (await Rerun("pile")).Select(task => task.Subject).Distinct());
    }

    [Fact]
    public async Task A_water_depth_from_a_list_of_points_is_traced_to_that_file()
    {
        using var campaign = Soundings.Campaign(1, "A", "B").With("points.csv", "location,x,y,water_depth_m\nA,10,20,2.5\n");
        var run = await campaign.Run();

        var files = run.Rows("files").ToDictionary(row => row.Text("sha256"), row => row.Text("file"));
        IEnumerable<string> Behind(string id) => FilesBehind(run, "liquefaction.assess", id, "design").Select(hash => files[hash]).Order();
        Assert.Equal(["A.csv", "points.csv"], Behind("A"));
        Assert.Equal(["B.csv"], Behind("B"));
    }

    private static IEnumerable<JsonNode> Tasks(TestRun run) => run.RunJson["provenance"]!.AsArray().OfType<JsonNode>();

    /// <summary>The hashes of the input files that <c>run.json</c> leads to from one task.</summary>
    private static HashSet<string> FilesBehind(TestRun run, string kind, string subject, string scenario)
    {
        var tasks = Tasks(run).ToDictionary(task => (string)task["key"]!);
        IEnumerable<string> Reads(JsonNode task, string what) => task["reads"]![what]!.AsArray().Select(item => (string)item!);
        IEnumerable<string> Behind(JsonNode task) =>
            Reads(task, "files").Concat(Reads(task, "tasks").SelectMany(key => Behind(tasks[key])));
        return [.. Behind(tasks.Values.Single(task =>
            ((string?)task["kind"], (string?)task["subject"], (string?)task["scenario"]) == (kind, subject, scenario)))];
    }
}
