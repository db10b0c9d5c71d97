using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.SiteResponse;

internal static class MadeCampaigns
{
    public const string OnRock = "scenarios: [{ id: s, magnitude: 6.5, rock_pga_g: 0.1 }]\n";

    public const string Sounding = "depth_m,qc_mpa,fs_kpa\n3.0,2.1,8\n3.5,2.3,9\n4.0,2.0,8\n";

    /// <summary>A campaign with the record <c>pulse.csv</c>: 2.5 Hz under a bell, at a peak of 0.1 g.</summary>
    public static TestCampaign WithRecord(string manifest) => new TestCampaign(manifest).With("pulse.csv", Record());

    public static string Record() => "time_s,acc_g\n" + string.Concat(Enumerable.Range(0, 600).Select(i => i * 0.01)
        .Select(t => $"{t:0.00},{0.1 * Math.Exp(-Math.Pow(t - 3, 2) * 2) * Math.Cos(5 * Math.PI * (t - 3)):0.00000000}\n"));

    public static List<string> Problems(this TestRun run) =>
        [.. run.Rows("problems").Select(row => $"{row.Text("subject")} {row.Text("code")}")];
}
