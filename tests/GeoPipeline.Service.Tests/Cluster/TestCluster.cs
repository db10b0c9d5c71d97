namespace GeoPipeline.Service.Tests.Cluster;

/// <summary>Each role as a process of its own, on the real servers.</summary>
internal sealed class TestCluster(Dictionary<string, string> settings) : IDisposable
{
    private readonly List<ServerProcess> processes = [];

    public Dictionary<string, string> Settings => settings;

    public ServerProcess Api => processes[0];

    public ServerProcess Coordinator => processes[1];

    public string Logs => string.Join('\n', processes.Select(process => process.Log));

    /// <summary>Everything but the workers, all started at the same moment on an empty database.</summary>
    public static async Task<TestCluster> Start(params (string Name, string Value)[] more)
    {
        var cluster = new TestCluster(await Servers.NewCluster());
        foreach (var (name, value) in more)
            cluster.Settings[name] = value;
        try
        {
            await Task.WhenAll(cluster.Add("ingestion"), cluster.Add("coordinator"), cluster.Add("reporting"));
            return cluster;
        }
        catch
        {
            cluster.Dispose();
            throw;
        }
    }

    public Task<ServerProcess> Add(string role) => Keep(ServerProcess.Start(settings, "--role", role)).Ready();

    /// <summary>A worker that runs one task at a time, and misbehaves for the locations that ask it to.</summary>
    public ServerProcess AddFaultyWorker() =>
        Keep(ServerProcess.StartFaulty(new(settings) { ["GEOPIPELINE_CONCURRENCY"] = "1" }, "worker"));

    /// <summary>The campaign ends once, with the tables that an undisturbed run on this machine gives.</summary>
    public async Task AssertUndisturbed(string id, TestCampaign campaign)
    {
        var status = await Api.Ended(id);
        Assert.True((string?)status["state"] == "completed", $"{status}\n{Logs}");
        Assert.Equal((await campaign.Run()).Tables, await Api.Tables(id));
        var events = await Api.Events(id);
        Assert.Single(events, item => (string?)item["type"] == "campaign.completed");
        Assert.Distinct(events.Select(item => $"{item["type"]} {item["data"]}"));
    }

    public void Dispose() => processes.ForEach(process => process.Dispose());

    private ServerProcess Keep(ServerProcess process)
    {
        processes.Add(process);
        return process;
    }
}
