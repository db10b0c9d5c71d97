using System.Net;
using System.Text.RegularExpressions;
using Npgsql;
using YamlDotNet.Core;
using YamlDotNet.Serialization;
using Map = System.Collections.Generic.Dictionary<object, object>;

namespace GeoPipeline.Service.Tests.Cluster;

/// <summary>What can be known of <c>docker-compose.yml</c> without a container engine.</summary>
public sealed partial class ComposeTests
{
    private static readonly string[] Roles = ["ingestion", "coordinator", "worker", "reporting"];

    private static readonly Dictionary<string, Map> Services = ((Map)new Deserializer()
        .Deserialize<Map>(new MergingParser(
            new Parser(new StringReader(File.ReadAllText(Repository.PathOf("docker-compose.yml"))))))["services"])
        .ToDictionary(service => (string)service.Key, service => (Map)service.Value);

    [Fact]
    public void Ports_are_on_loopback_and_workers_have_none_so_that_they_scale()
    {
        Assert.All(Services.Values.SelectMany(service => List(service, "ports")), port => Assert.StartsWith("127.0.0.1:", port));
        Assert.Empty(List(Services["worker"], "ports"));
    }

    [Fact]
    public void No_secret_has_a_default() => Assert.All(
        Services.Values.SelectMany(Environment).Where(setting => Secret().IsMatch(setting.Key)),
        setting => Assert.Matches(@"\$\{\w+:\?", setting.Value));

    [Fact]
    public void Servers_have_volumes_and_everything_but_monitoring_has_a_health_check()
    {
        Assert.All(Services.Values.Where(service => !service.ContainsKey("profiles")), service => Assert.Contains("healthcheck", service));
        Assert.All(["rabbitmq", "postgres", "s3"], server => Assert.NotEmpty(List(Services[server], "volumes")));
        Assert.Matches(@"(?m)^USER \$APP_UID$", File.ReadAllText(Repository.PathOf("infra/Dockerfile")));
    }

    [Fact]
    public async Task Its_commands_settings_health_check_and_dashboard_work_as_processes()
    {
        const string AdminKey = "a-key-for-this-test-only";
        var (bucket, broker) = (Servers.NewBucket(), new Uri(Servers.Broker));
        var database = new NpgsqlConnectionStringBuilder(await Servers.NewDatabase());
        var secrets = new Dictionary<string, string>
        {
            ["RABBITMQ_PASSWORD"] = broker.UserInfo.Split(':')[1],
            ["POSTGRES_PASSWORD"] = database.Password!,
            ["S3_ACCESS_KEY"] = bucket.AccessKey,
            ["S3_SECRET_KEY"] = bucket.SecretKey,
            ["GEOPIPELINE_ADMIN_KEY"] = AdminKey,
        };
        // Only the addresses differ from those in the containers.
        string Local(string value) => Variable().Replace(value, variable => secrets.GetValueOrDefault(variable.Groups[1].Value, ""))
            .Replace("rabbitmq:5672", broker.Authority).Replace("s3:8333", bucket.Endpoint.Authority)
            .Replace(
                "Host=postgres;Port=5432;Database=geopipeline",
                $"Host={database.Host};Port={database.Port};Database={database.Database}");
        var servers = Roles.Select(role => ServerProcess.Start(
            Environment(Services[role]).ToDictionary(setting => setting.Key, setting => Local(setting.Value)),
            [.. List(Services[role], "command").Skip(1).TakeWhile(argument => argument != "--urls")])).ToList();
        try
        {
            await Task.WhenAll(servers.Select(server => server.Ready()));
            using var campaign = Soundings.Campaign(1, "A");
            var folder = Path.Combine(campaign.Root, "submitted");

            var (status, log) = await Child.RunProduct(
                [new("GEOPIPELINE_API_KEY", AdminKey)], "submit", campaign.Folder, "--server", servers[0].Url, "--out", folder);

            Assert.True(status == 0, log);
            Assert.Equal((await campaign.Run()).Report, File.ReadAllText(Path.Combine(folder, "report.html")));
            await AssertDashboard(signInAt: servers[0], browseAt: servers[3], AdminKey);
            var check = List((Map)Services["worker"]["healthcheck"], "test")
                .Select(word => word.Replace("8080", $"{new Uri(servers[2].Url).Port}"))
                .ToList();
            using var probe = new Child(check[1], check.Skip(2));
            Assert.Equal(0, await probe.Exit());
        }
        finally
        {
            servers.ForEach(server => server.Dispose());
        }
    }

    // A session that one process opened shows the pages of another, which computed none of the results.
    private static async Task AssertDashboard(ServerProcess signInAt, ServerProcess browseAt, string key)
    {
        var id = (string)(await browseAt.Get("campaigns"))["items"]![0]!["id"]!;
        using var browser = browseAt.Client(key: null);
        Assert.Equal(HttpStatusCode.Unauthorized, (await browser.GetAsync("/")).StatusCode);

        await browser.PostAsync($"{signInAt.Url}/signin", new FormUrlEncodedContent([new("key", key)]));

        Assert.Contains($"/campaigns/{id}", await browser.GetStringAsync("/"));
        Assert.Contains("location?name=A", await browser.GetStringAsync($"/campaigns/{id}/locations"));
        Assert.Contains("<svg", await browser.GetStringAsync($"/campaigns/{id}/location?name=A"));
        Assert.Contains("results.zip", await browser.GetStringAsync($"/campaigns/{id}/downloads"));
        Assert.Contains($"{System.Environment.MachineName}:", await browser.GetStringAsync("/operations"));
    }

    private static IEnumerable<string> List(Map service, string key) =>
        ((List<object>)service.GetValueOrDefault(key, new List<object>())).Cast<string>();

    private static Dictionary<string, string> Environment(Map service) =>
        ((Map)service.GetValueOrDefault("environment", new Map()))
            .ToDictionary(setting => (string)setting.Key, setting => (string)setting.Value);

    [GeneratedRegex(@"\$\{(\w+)[^}]*\}")]
    private static partial Regex Variable();

    [GeneratedRegex("PASS|KEY|_BROKER|_DATABASE")]
    private static partial Regex Secret();
}
