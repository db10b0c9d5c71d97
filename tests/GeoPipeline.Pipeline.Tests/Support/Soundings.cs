namespace GeoPipeline.Pipeline.Tests.Support;

/// <summary>Made-up cone soundings in loose sand, for tests of the pipeline rather than of its numbers.</summary>
internal static class Soundings
{
    public const string Manifest = """
        name: Test
        scenarios: [{ id: design, magnitude: 6.5, pga_g: 0.25 }]
        ground: { water_depth_m: 1 }

        """;

    public static string Csv(int seed, int readings = 60)
    {
        var random = new Random(seed);
        return "depth_m,qc_mpa,fs_kpa\n" + string.Concat(Enumerable.Range(1, readings).Select(i =>
            $"{12.0 * i / readings:0.####},{3 + 4 * random.NextDouble():0.###},{20 + 20 * random.NextDouble():0.#}\n"));
    }

    /// <summary>A sounding for each id. Campaigns with different seeds share no task.</summary>
    public static TestCampaign Campaign(int seed, params IEnumerable<string> ids) =>
        ids.Index().Aggregate(new TestCampaign(Manifest), (campaign, id) => campaign.With($"{id.Item}.csv", Csv(1000 * seed + id.Index)));

    public static IEnumerable<string> Ids(string prefix, int count) =>
        Enumerable.Range(1, count).Select(number => $"{prefix}-{number:000}");
}
