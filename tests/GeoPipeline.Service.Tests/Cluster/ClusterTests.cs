using System.Net;
using System.Text;
using GeoPipeline.Platform.Bus;
using RabbitMQ.Client;

namespace GeoPipeline.Service.Tests.Cluster;

public sealed class ClusterTests
{
    [Fact]
    public async Task One_trace_runs_from_the_upload_to_the_report_and_a_python_program_reads_the_events()
    {
        using (var probe = File.Exists("/usr/bin/python3") ? new Child("/usr/bin/python3", ["-c", "import pika"]) : null)
            Servers.Require(probe is not null && await probe.Exit() == 0, "This test needs Debian's python3-pika.");
        await using var collector = await Receiver.Start();
        using var cluster = await TestCluster.Start(
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Url),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_BSP_SCHEDULE_DELAY", "200"));
        using var consumer = new Child(
            "/usr/bin/python3", [Repository.PathOf("examples/consumers/print_results.py"), Servers.Broker, $"test-{Guid.NewGuid():N}"]);
        await consumer.Prints("listening");
        using var campaign = Soundings.Campaign(1, "A");

        // No worker has ever run, so this also shows that its queue exists and keeps the message.
        var id = await cluster.Api.Submit(campaign);
        await cluster.Api.When(id, status => status["analyses"]!["liquefaction"] is not null);
        await cluster.Add("worker");
        var traceId = (string)(await cluster.Api.Ended(id))["trace_id"]!;

        await consumer.Prints("Test: completed");
        Assert.Contains($"A design bi2014 LPI {(await campaign.Run()).Rows("liquefaction_summary")[0].Text("lpi")}", consumer.Log);
        string[] wanted =
            ["POST /api/v1/campaigns", "geopipeline.coordinator process", "geopipeline.liquefaction process", "reporting.report"];
        await Wait.Until(
            () => !wanted.Except(SpanNames(collector, traceId)).Any(),
            () => string.Join('\n', SpanNames(collector, traceId).Distinct()));
    }

    [Fact]
    public async Task A_message_that_kills_every_taker_fails_its_task_through_the_dead_letter_queue()
    {
        // With a long lease, only the dead letter can end the task.
        using var cluster = await TestCluster.Start(("GEOPIPELINE_MAX_ATTEMPTS", "1"), ("GEOPIPELINE_LEASE_S", "600"));
        using var campaign = Soundings.Campaign(1, "A");
        var id = await cluster.Api.Submit(campaign);
        await using var connection =
            await new ConnectionFactory { Uri = new Uri(Servers.Broker), VirtualHost = "/" }.CreateConnectionAsync();

        await Wait.Until(async () =>
        {
            // Closing a channel with an unacknowledged message is what the broker sees when a worker dies.
            await using (var channel = await connection.CreateChannelAsync())
            {
                while (await channel.BasicGetAsync(Topology.NameOf("liquefaction"), autoAck: false) is not null)
                    await Task.Yield();
                await channel.CloseAsync();
            }
            return (await cluster.Api.Get($"campaigns/{id}"))["ended_at"] is not null;
        }, () => cluster.Logs);

        Assert.Contains("The broker could not deliver it", await cluster.Api.Http.GetStringAsync($"campaigns/{id}/tables/problems.csv"));
        Assert.Matches(@"geopipeline\.liquefaction\s+quorum", await Servers.Control("rabbitmqctl", "list_queues", "name", "type"));
    }

    [Fact]
    public async Task A_process_waits_for_its_servers_and_is_alive_meanwhile()
    {
        var settings = await Servers.NewCluster();
        await Servers.Control("kill", "postgres");
        using var server = ServerProcess.Start(settings);
        try
        {
            await server.Prints("Waiting for a server");
            Assert.Equal(HttpStatusCode.OK, (await server.Http.GetAsync("/health/live")).StatusCode);
            Assert.Equal(HttpStatusCode.ServiceUnavailable, (await server.Http.GetAsync("/health/ready")).StatusCode);
        }
        finally
        {
            await Servers.Control("start", "postgres");
        }
        await server.Ready();
    }

    [Theory]
    [InlineData("GEOPIPELINE_BROKER")]
    [InlineData("GEOPIPELINE_DATABASE")]
    [InlineData("GEOPIPELINE_S3_SECRET_KEY")]
    public async Task A_wrong_password_stops_the_start_and_is_not_printed(string setting)
    {
        var settings = await Servers.NewCluster();
        // The test servers share one password.
        settings[setting] = settings[setting].Replace(settings["GEOPIPELINE_S3_SECRET_KEY"], "hunter2");
        using var server = ServerProcess.Start(settings);
        Assert.Equal(2, await server.Exit());
        Assert.Contains("refused", server.Log);
        Assert.DoesNotContain("hunter2", server.Log);
    }

    [Fact]
    public async Task A_shared_folder_stands_in_for_s3_and_an_unshared_one_is_refused()
    {
        var settings = (await Servers.NewCluster()).Where(setting => !setting.Key.Contains("_S3_")).ToDictionary();
        using TempFolder shared = new(), other = new();
        using var front = await ServerProcess.Start(
            settings, "--data", shared.Path, "--role", "ingestion", "--role", "coordinator", "--role", "reporting").Ready();
        using var worker = ServerProcess.Start(settings, "--data", shared.Path, "--role", "worker", "--queue", "liquefaction");
        using var stranger = ServerProcess.Start(settings, "--data", other.Path, "--role", "worker");
        using var campaign = Soundings.Campaign(1, "A");

        var id = await front.Submit(campaign);

        await front.Ended(id);
        Assert.Equal((await campaign.Run()).Tables, await front.Tables(id));
        Assert.Equal(2, await stranger.Exit());
        Assert.Contains("not the one that the ledger was first used with", stranger.Log);
    }

    // OTLP nests resource spans (field 1), scope spans (2) and spans (2); a span has its trace id in field 1 and its name in 5.
    private static IEnumerable<string> SpanNames(Receiver collector, string traceId) =>
        from request in collector.Requests
        where request.Path == "/v1/traces"
        from span in Fields(request.Body, 1).SelectMany(resource => Fields(resource, 2)).SelectMany(scope => Fields(scope, 2))
        where Convert.ToHexStringLower(Fields(span, 1).Single()) == traceId
        select Encoding.UTF8.GetString(Fields(span, 5).Single());

    private static IEnumerable<byte[]> Fields(byte[] message, int wanted)
    {
        using var reader = new BinaryReader(new MemoryStream(message));
        while (reader.BaseStream.Position < message.Length)
        {
            var tag = reader.Read7BitEncodedInt();
            if (tag % 8 == 0)
                reader.Read7BitEncodedInt64();
            else if (reader.ReadBytes((tag % 8) switch { 1 => 8, 5 => 4, _ => reader.Read7BitEncodedInt() }) is var value
                && tag / 8 == wanted)
            {
                yield return value;
            }
        }
    }
}
