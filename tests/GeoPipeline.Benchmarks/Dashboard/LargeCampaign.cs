using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Host;
using GeoPipeline.Host.Service;
using Microsoft.Extensions.Configuration;

namespace GeoPipeline.Benchmarks.Dashboard;

/// <summary>
/// The embedded service with a finished campaign of 2,000 made-up soundings of 1,000 readings. If <c>GEOPIPELINE_BENCHMARK_DATA</c> names
/// a data folder, that is served and kept, and its newest campaign is measured.
/// </summary>
internal sealed record LargeCampaign(HttpClient Http, string Address, IReadOnlyList<string> Locations)
{
    private const int Soundings = 2000, Readings = 1000;

    public static Lazy<Task<LargeCampaign>> Served { get; } = new(() => Task.Run(Serve));

    private static async Task<LargeCampaign> Serve()
    {
        var http = await StartService();
        async Task<CampaignStatus?> Newest() =>
            (await http.GetFromJsonAsync<Page<CampaignStatus>>("/api/v1/campaigns?limit=1", Json.Options))!.Items.SingleOrDefault();

        if (await Newest() is null)
            (await http.PostAsync("/api/v1/campaigns", new ByteArrayContent(Zip()))).EnsureSuccessStatusCode();
        var campaign = (await Newest())!;
        // The stream of progress ends when the campaign does.
        await http.GetStringAsync(campaign.Links.Progress);
        var rows = (await http.GetStringAsync($"{campaign.Links.Self}/tables/locations.csv")).TrimEnd().Split('\n');
        return new LargeCampaign(http, $"/campaigns/{campaign.Id}", [.. rows.Skip(1).Select(row => row.Split(',')[0])]);
    }

    private static async Task<HttpClient> StartService()
    {
        var kept = Environment.GetEnvironmentVariable("GEOPIPELINE_BENCHMARK_DATA");
        var (folder, url, stop) =
            (kept ?? Directory.CreateTempSubdirectory("geopipeline-").FullName, FreeUrl(), new CancellationTokenSource());
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new("URLS", url), new("DATA", folder)]).Build();
        var running = ServiceApp.Run(new ServiceSettings(new Settings(settings)), stop.Token);
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            stop.Cancel();
            if (Task.WaitAny([running], TimeSpan.FromSeconds(20)) == 0 && kept is null)
                Directory.Delete(folder, recursive: true);
        };
        var http = new HttpClient { BaseAddress = new Uri(url), Timeout = TimeSpan.FromMinutes(30) };
        for (; !running.IsCompleted; await Task.Delay(100))
        {
            try
            {
                await http.GetStringAsync("/health/ready");
                return http;
            }
            catch (HttpRequestException)
            {
                // It is not ready yet.
            }
        }
        throw new InvalidOperationException("The service did not start.", running.Exception);
    }

    private static string FreeUrl()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return $"http://{probe.LocalEndpoint}";
    }

    private static byte[] Zip()
    {
        var (bytes, random) = (new MemoryStream(), new Random(1));
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string path, IEnumerable<string> lines)
            {
                using var file = new StreamWriter(zip.CreateEntry(path, CompressionLevel.Fastest).Open());
                file.Write(string.Join('\n', lines));
            }

            Add("campaign.yaml",
            [
                "crs: EPSG:32634", "scenarios: [{ id: strong, magnitude: 6.6, pga_g: 0.27 }]",
                "ground: { water_depth_m: 1.5 }", "locations:",
                .. Enumerable.Range(0, Soundings).Select(i => $"  CPT-{i}: {{ x: {400_000 + i % 50 * 40}, y: {4_500_000 + i / 50 * 40} }}"),
            ]);
            for (var i = 0; i < Soundings; i++)
                Add($"CPT-{i}.csv", Sounding(meanQcMpa: 4 + 14 * random.NextDouble(), random));
        }
        return bytes.ToArray();
    }

    private static IEnumerable<string> Sounding(double meanQcMpa, Random random) => Enumerable.Range(1, Readings)
        .Select(i => (DepthM: 0.02 * i, QcMpa: meanQcMpa * (1 + 0.6 * Math.Sin(i / 45.0) + 0.2 * random.NextDouble())))
        .Select(reading => $"{reading.DepthM:0.00},{reading.QcMpa:0.000},{30 + 5 * reading.QcMpa * random.NextDouble():0.0}")
        .Prepend("depth_m,qc_mpa,fs_kpa");
}
