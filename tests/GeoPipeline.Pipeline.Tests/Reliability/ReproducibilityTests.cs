using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Host;
using GeoPipeline.Host.Local;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Pipeline.Tests.Support;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Workers.Reliability;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Pipeline.Tests.Reliability;

public class ReproducibilityTests
{
    private const string Sand = "top_m: 3, bottom_m: 5, qc_mpa: { mean: 6, cov: 0.2 }, fs_kpa: 20, sigma_v_eff_kpa: 45, sigma_v_kpa: 74";

    // Three blocks, the last ending within a vector, and shaking so weak that importance sampling runs: every kind of sum is split.
    private const string ThreeBlocks = $$"""
        scenarios: [{ id: weak, magnitude: 6, pga_g: 0.04 }]
        reliability:
          limit_states: [juang2012]
          samples: 2000003
          layers: [{ location: A, {{Sand}} }]
          hazard: { curves: [{ magnitude: 6.6, pga_g: [0.05, 0.5], annual_rate: [0.1, 0.001] }] }
        """;

    [Fact]
    public async Task One_thread_four_threads_and_a_second_delivery_to_other_workers_write_the_same_bytes()
    {
        using var campaign = new TestCampaign(ThreeBlocks);
        var (alone, _) = await Tasks(campaign, threads: 1);
        var (together, store) = await Tasks(campaign, threads: 4);

        // Each task again, last first, on a handler that has seen nothing of the campaign.
        var redelivered = together.AsEnumerable().Reverse().AsParallel().AsOrdered().Select(task =>
        {
            var handler = Catalog.Implementations<ITaskHandler>(typeof(SampleHandler).Assembly)
                .Single(handler => handler.Kind.Name == task.Kind);
            using var context = new TaskContext(new ReadOnlyStorage(store), CancellationToken.None);
            return Json.Text(handler.Execute(task.Input, context));
        }).Reverse().ToList();

        // A result holds a task's rows, and the hashes of its sums to their last bit.
        Assert.Equal(3, alone.Count(task => task.Kind == "reliability.sample"));
        Assert.Contains("importance_sampling", alone[^1].Result);
        Assert.Contains(",2000003,", alone[^1].Result);
        Assert.Equal(alone.Select(task => task.Result), together.Select(task => task.Result));
        Assert.Equal(alone.Select(task => task.Result), redelivered);
    }

    [Fact]
    public async Task Other_layers_and_scenarios_change_no_row_and_repeat_no_sampling()
    {
        static string Manifest(string scenarios, string layers) => $$"""
            scenarios: [{ id: a, magnitude: 6.6, pga_g: 0.2 }{{scenarios}}]
            reliability: { samples: 2000, layers: [{{layers}}{ location: B, {{Sand}} }] }
            """;

        using var campaign = new TestCampaign(Manifest("", ""));
        var before = (await campaign.Run()).Tables["reliability_layers.csv"].Split('\n')[1];
        campaign.With("campaign.yaml", Manifest(", { id: b, magnitude: 7, pga_g: 0.3 }", $"{{ location: A, {Sand}, u2_kpa: 9 }}, "));

        var (again, fresh) = (await campaign.Run(), await campaign.Run("fresh"));
        Assert.Contains(before, fresh.Tables["reliability_layers.csv"].Split('\n'));
        Assert.Equal(fresh.Tables, again.Tables);
        Assert.Single(again.Computed, "reliability.sample B");
    }

    private static async Task<(List<TaskRecord> Tasks, IObjectStore Store)> Tasks(TestCampaign campaign, int threads)
    {
        var cancellation = TestContext.Current.CancellationToken;
        var settings = new Settings(new ConfigurationBuilder().AddInMemoryCollection([new("CONCURRENCY", $"{threads}")]).Build());
        using var source = CampaignSource.Open(campaign.Folder, settings.Limits);
        var state = Directory.CreateDirectory(Path.Combine(campaign.Root, $"state-{threads}")).FullName;
        await using var pipeline = await LocalPipeline.Start(state, settings, cancellation);
        var ended = await pipeline.Run(source, await CheckedCampaign.Of(source, cancellation), new(), _ => { }, cancellation);
        var ledger = pipeline.Services.GetRequiredService<TaskLedger>();
        var results = (await ledger.Outcomes(ended.Id, cancellation)).ToDictionary(task => task.Key, task => task.Result);
        var tasks = (await ledger.List(ended.Id, TaskStates.Done, -1, 100, cancellation)).Where(task => task.Queue == "reliability");
        return ([.. tasks.Select(task => task with { Result = results[task.Key] })], pipeline.Services.GetRequiredService<IObjectStore>());
    }

    private sealed class ReadOnlyStorage(IObjectStore store) : ITaskStorage
    {
        public byte[] Read(Artifact artifact) => store.Read(artifact, CancellationToken.None).GetAwaiter().GetResult();

        public byte[] ReadStart(Artifact artifact, int length) => Read(artifact)[..length];

        public Artifact Store(ReadOnlyMemory<byte> content) => Artifact.Of(content.Span);
    }
}
