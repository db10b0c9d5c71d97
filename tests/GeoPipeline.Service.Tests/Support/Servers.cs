using GeoPipeline.Platform.Objects;
using Npgsql;

namespace GeoPipeline.Service.Tests.Support;

/// <summary>The real RabbitMQ, PostgreSQL and S3 that <c>infra/backing-services</c> started.</summary>
internal static class Servers
{
    private static readonly HashSet<string> Explained = [];

    public static string Broker => Setting("AMQP_URL");

    /// <summary>A new bucket, which the store makes for itself.</summary>
    public static S3Settings NewBucket() =>
        new(new Uri(Setting("S3_ENDPOINT")), Setting("S3_REGION"), $"test-{Guid.NewGuid():N}",
            Setting("S3_ACCESS_KEY"), Setting("S3_SECRET_KEY"));

    public static async Task<string> NewDatabase()
    {
        var name = $"test_{Guid.NewGuid():N}";
        await Execute(Setting("POSTGRES"), $"create database {name}");
        return new NpgsqlConnectionStringBuilder(Setting("POSTGRES")) { Database = name }.ConnectionString;
    }

    /// <summary>
    /// A cluster of its own. It shares the broker with earlier tests, whose leftover messages name campaigns that it does not know.
    /// </summary>
    public static async Task<Dictionary<string, string>> NewCluster()
    {
        var bucket = NewBucket();
        return new()
        {
            ["GEOPIPELINE_BROKER"] = Broker,
            ["GEOPIPELINE_DATABASE"] = await NewDatabase(),
            ["GEOPIPELINE_S3_ENDPOINT"] = bucket.Endpoint.ToString(),
            ["GEOPIPELINE_S3_REGION"] = bucket.Region,
            ["GEOPIPELINE_S3_BUCKET"] = bucket.Bucket,
            ["GEOPIPELINE_S3_ACCESS_KEY"] = bucket.AccessKey,
            ["GEOPIPELINE_S3_SECRET_KEY"] = bucket.SecretKey,
            ["GEOPIPELINE_LEASE_S"] = "6",
        };
    }

    public static async Task Execute(string database, string sql)
    {
        await using var connection = new NpgsqlConnection($"{database};Pooling=false");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }

    /// <summary><c>kill</c> is SIGKILL, and <c>start</c> brings the server back with its data.</summary>
    public static async Task<string> Control(string action, params string[] arguments)
    {
        using var script = new Child(Repository.PathOf("infra/backing-services"), [action, Setting("SERVICES_DIR"), .. arguments]);
        Assert.True(await script.Exit() == 0, script.Log);
        return script.Log;
    }

    /// <summary>Skips a test that lacks something, except in CI, where nothing may be skipped.</summary>
    public static void Require(bool present, string reason)
    {
        Assert.True(present || Environment.GetEnvironmentVariable("CI") != "true", reason);
        // `dotnet test` lists a skipped test without its reason, but prints a diagnostic.
        if (!present && Explained.Add(reason))
            TestContext.Current.SendDiagnosticMessage(reason);
        Assert.SkipUnless(present, reason);
    }

    private static string Setting(string name)
    {
        var value = Environment.GetEnvironmentVariable($"GEOPIPELINE_TEST_{name}");
        Require(value is not null,
            "This test needs real servers. Start them with: eval \"$(infra/backing-services start /tmp/geopipeline-servers)\"");
        return value!;
    }
}
