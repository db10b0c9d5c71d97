using System.Text.RegularExpressions;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Host;

namespace GeoPipeline.Service.Tests.Cluster;

/// <summary>The six promises of docs/service.md.</summary>
public sealed partial class PromiseTests
{
    [Fact]
    public async Task An_accepted_campaign_ends_whatever_is_killed()
    {
        using var cluster = await TestCluster.Start();
        var worker = await cluster.AddFaultyWorker().Ready();
        foreach (var (seed, victim) in new[] { "worker", "coordinator", "rabbitmq", "postgres", "s3" }.Index())
        {
            using var campaign = Soundings.Campaign(seed, Soundings.Ids("SLOW", 6));
            var id = await cluster.Api.Submit(campaign);
            await cluster.Api.MidRun(id);
            if (victim == "worker")
            {
                worker.Kill();
                worker = cluster.AddFaultyWorker();
            }
            else if (victim == "coordinator")
            {
                cluster.Coordinator.Kill();
                await cluster.Add("coordinator");
            }
            else
            {
                await Servers.Control("kill", victim);
                // Long enough for work in flight to meet the outage.
                await Task.Delay(TimeSpan.FromSeconds(2));
                await Servers.Control("start", victim);
            }
            await cluster.AssertUndisturbed(id, campaign);
        }
        Assert.DoesNotContain(cluster.Settings["GEOPIPELINE_S3_SECRET_KEY"], cluster.Logs);
    }

    [Fact]
    public async Task Every_message_twice_and_two_coordinators_change_nothing()
    {
        using var cluster = await TestCluster.Start();
        await Task.WhenAll(cluster.Add("coordinator"), cluster.Add("worker"), cluster.Add("worker"));
        await Servers.Execute(cluster.Settings["GEOPIPELINE_DATABASE"], """
            create function twice() returns trigger language plpgsql as $$ begin
                insert into outbox (queue, campaign_id, batch, trace_parent)
                values (new.queue, new.campaign_id, new.batch, new.trace_parent);
                return null;
            end $$;
            create trigger twice after insert on outbox for each row when (pg_trigger_depth() = 0) execute function twice();
            """);
        using var campaign = Soundings.Campaign(1, Soundings.Ids("CPT", 8));

        var id = await cluster.Api.Submit(campaign);

        await cluster.AssertUndisturbed(id, campaign);
        Assert.Equal(8, (await cluster.Api.Events(id)).Count(item => (string?)item["type"] == "analysis.completed.liquefaction"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public async Task A_cluster_gives_the_bytes_of_an_embedded_run(int workers)
    {
        using var cluster = await TestCluster.Start();
        await Task.WhenAll(Enumerable.Range(0, workers).Select(_ => cluster.Add("worker")));
        using var campaign = new TestCampaign().WithFolder($"examples/{Examples.Default}");

        var id = await cluster.Api.Submit(campaign);

        await cluster.AssertUndisturbed(id, campaign);
        Assert.Equal((await campaign.Run()).Report, await cluster.Api.Http.GetStringAsync($"campaigns/{id}/report"));
    }

    [Fact]
    public async Task A_task_that_throws_hangs_or_kills_its_worker_becomes_a_problem_and_the_rest_is_delivered()
    {
        using var cluster = await TestCluster.Start(("GEOPIPELINE_MAX_ATTEMPTS", "2"));
        cluster.Settings["GEOPIPELINE_TASK_TIMEOUT_S"] = "6";
        using var campaign = Soundings.Campaign(1, "FINE-1", "HANGS", "KILLS", "THROWS", "WELL-2");
        var worker = cluster.AddFaultyWorker();
        var id = await cluster.Api.Submit(campaign);

        var status = await cluster.Api.When(id, status =>
        {
            worker = worker.HasExited ? cluster.AddFaultyWorker() : worker;
            return status["ended_at"] is not null;
        });

        Assert.Equal("completed_with_errors", (string?)status["state"]);
        var tables = await cluster.Api.Tables(id);
        var failed = Rows(tables["problems.csv"])
            .Where(row => row.Text("code") == "task_failed")
            .ToDictionary(row => row.Text("subject"), row => row.Text("message"));
        Assert.Equal(["HANGS", "KILLS", "THROWS"], failed.Keys);
        Assert.Contains("after 2 attempts: It was stopped after 6 s", failed["HANGS"]);
        Assert.Contains("after 2 attempts: Its worker died", failed["KILLS"]);
        Assert.Contains("after 2 attempts: InvalidOperationException: Thrown on request", failed["THROWS"]);
        Assert.Equal(["FINE-1", "WELL-2"], Rows(tables["liquefaction_summary.csv"]).Select(row => row.Text("location")));
        Assert.Equal(3, (await cluster.Api.Events(id)).Count(item => (string?)item["type"] == "analysis.failed.liquefaction"));
    }

    [Fact]
    public async Task A_small_campaign_does_not_wait_for_a_huge_one()
    {
        using var cluster = await TestCluster.Start();
        cluster.AddFaultyWorker();
        var scenarios = string.Join(", ", Enumerable.Range(1, 100).Select(i => $"{{ id: s{i}, magnitude: 6, pga_g: 0.2 }}"));
        using var huge = Soundings.Campaign(1, Soundings.Ids("SLOW", 10))
            .With("campaign.yaml", $"scenarios: [{scenarios}]\nground: {{ water_depth_m: 1 }}");
        using var small = Soundings.Campaign(2, "A");
        var hugeId = await cluster.Api.Submit(huge);
        await cluster.Api.When(hugeId, status => status["analyses"]!["liquefaction"] is not null);

        var smallId = await cluster.Api.Submit(small);

        Assert.Equal("completed", (string?)(await cluster.Api.Ended(smallId))["state"]);
        var tasks = (await cluster.Api.Get($"campaigns/{hugeId}"))["analyses"]!["liquefaction"]!;
        Assert.InRange((int)tasks["done"]!, 0, (int)tasks["total"]! / 2);
    }

    [Fact]
    public async Task Nothing_is_sent_but_to_the_configured_servers()
    {
        var settings = await Servers.NewCluster();
        using var server = await ServerProcess.StartFaulty(settings).Ready();
        using var campaign = Soundings.Campaign(1, "A");
        await server.Ended(await server.Submit(campaign));
        Assert.Equal(0, await server.Signal("TERM"));

        int[] configured =
        [
            new Uri(Servers.Broker).Port,
            new Uri(settings["GEOPIPELINE_S3_ENDPOINT"]).Port,
            new Npgsql.NpgsqlConnectionStringBuilder(settings["GEOPIPELINE_DATABASE"]).Port,
        ];
        var connections = Connection().Matches(server.Log)
            .Select(match => match.Groups[1].Value.Split(',').Select(int.Parse).ToArray())
            .ToList();
        // A socket address is logged as bytes: the port's two, and further on the address.
        Assert.Equal(configured.Order(), connections.Select(bytes => 256 * bytes[0] + bytes[1]).Distinct().Order());
        Assert.All(connections, bytes => Assert.Contains(",127,0,0,1,", string.Join(',', bytes) + ","));
        Assert.All(
            Lookup().Matches(server.Log),
            match => Assert.Contains(match.Groups[1].Value, new[] { "", "127.0.0.1", Environment.MachineName }));
    }

    private static IEnumerable<TableRow> Rows(string csv) => TableRow.Parse(TableRow.Index(csv.Split('\n', 2)[0]), csv.Split('\n', 2)[1]);

    [GeneratedRegex(@"^ConnectStart [^{]*\{(.*)\}", RegexOptions.Multiline)]
    private static partial Regex Connection();

    [GeneratedRegex(@"^ResolutionStart (.*)$", RegexOptions.Multiline)]
    private static partial Regex Lookup();
}
