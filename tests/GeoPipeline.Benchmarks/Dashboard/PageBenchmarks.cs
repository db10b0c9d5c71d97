using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using Perfolizer.Mathematics.OutlierDetection;

namespace GeoPipeline.Benchmarks.Dashboard;

/// <summary>Each iteration is one request over loopback, and no outlier is dropped, so the column P95 is that of single requests.</summary>
[Config(typeof(Percentiles))]
[InvocationCount(1), WarmupCount(2), IterationCount(100), Outliers(OutlierMode.DontRemove), GcForce(false)]
public class PageBenchmarks
{
    private LargeCampaign campaign = null!;
    private int turn;

    [GlobalSetup]
    public void Serve() => campaign = LargeCampaign.Served.Value.GetAwaiter().GetResult();

    [Benchmark]
    public Task<int> Campaigns() => Get("/");

    [Benchmark]
    public Task<int> Overview() => Get(campaign.Address);

    [Benchmark]
    public Task<int> PlanAndTable() => Get($"{campaign.Address}/locations?sort=settlement_mm&page={++turn % 40 + 1}");

    /// <summary>A different location every time.</summary>
    [Benchmark]
    public Task<int> Location() =>
        Get($"{campaign.Address}/location?name={Uri.EscapeDataString(campaign.Locations[++turn * 17 % campaign.Locations.Count])}");

    [Benchmark]
    public Task<int> Problems() => Get($"{campaign.Address}/problems");

    [Benchmark]
    public Task<int> Operations() => Get("/operations");

    private async Task<int> Get(string address) => (await campaign.Http.GetByteArrayAsync(address)).Length;

    private sealed class Percentiles : ManualConfig
    {
        public Percentiles() => AddColumn(StatisticColumn.P50, StatisticColumn.P95, StatisticColumn.Max);
    }
}
