using GeoPipeline.Contracts;
using GeoPipeline.Coordinator.Events;
using GeoPipeline.Coordinator.Upkeep;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Bus;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using Microsoft.Extensions.Configuration;

namespace GeoPipeline.Host.Service;

internal enum Role { Ingestion, Coordinator, Worker, Reporting }

/// <summary>
/// What <c>serve</c> and <c>keys</c> were told, checked. A message about a setting that holds a secret never repeats its value.
/// </summary>
internal sealed class ServiceSettings(Settings settings)
{
    public const string DefaultUrl = "http://127.0.0.1:5080";
    public const string DefaultData = "geopipeline-data";

    private const int ShortestSecret = 16;

    private static readonly string[] S3Names = ["S3_ENDPOINT", "S3_BUCKET", "S3_ACCESS_KEY", "S3_SECRET_KEY"];

    public Settings General => settings;

    public string[] Urls => List("URLS") is { Length: > 0 } urls ? urls : [DefaultUrl];

    public string DataFolder => Path.GetFullPath(settings.Text("DATA") ?? DefaultData);

    public bool HasSqlite => settings.Text("DATABASE") is null;

    public IReadOnlyList<Role> Roles => List("ROLES") is { Length: > 0 } names
        ? [.. names.Distinct().Select(name => Names.Parse<Role>(OneOf(name, "role", Enum.GetValues<Role>().Select(Names.Of))))]
        : Enum.GetValues<Role>();

    public IReadOnlyList<string> Queues => [.. List("QUEUES").Select(name => OneOf(name, "analysis queue", Workers.WorkerRole.Queues))];

    public string? AdminKey => settings.Text("ADMIN_KEY")?.Trim();

    public Retention Retention => new(settings.Count("RETENTION_DAYS") is { } days ? TimeSpan.FromDays(Math.Min(days, 36_500)) : null);

    public bool JsonLogs => settings.Text("LOG_FORMAT") is { } format
        ? OneOf(format, "log format", ["json", "text"]) == "json"
        : Console.IsOutputRedirected;

    public IReadOnlyList<Webhook> Webhooks =>
    [
        .. settings.Configuration.GetSection("WEBHOOKS").GetChildren().Select(hook => new Webhook(
            hook.Key.ToLowerInvariant(),
            Address($"{hook.Path}:URL", "http", "https"),
            hook["SECRET"] is { Length: >= ShortestSecret } secret
                ? secret
                : throw new CommandException($"{Variable($"{hook.Path}:SECRET")} must be set, to at least {ShortestSecret} characters."),
            List($"{hook.Path}:TYPES") is { Length: > 0 } types ? types : ["*"])),
    ];

    /// <summary>Flags win over the environment, and that over <c>appsettings.json</c> in the current folder.</summary>
    public static ServiceSettings Read(params IEnumerable<(string Name, string? Value)> flags) =>
        new(new Settings(new ConfigurationBuilder()
            .AddJsonFile(Path.GetFullPath("appsettings.json"), optional: true)
            .AddEnvironmentVariables(Settings.Prefix)
            .AddInMemoryCollection(flags.Where(flag => flag.Value is { Length: > 0 })
                .Select(flag => KeyValuePair.Create(flag.Name, flag.Value)))
            .Build()));

    public Database OpenDatabase()
    {
        if (settings.Text("DATABASE") is not { } connectionString)
            return new SqliteDatabase(Path.Combine(DataFolder, Backing.LedgerFile), flushToDisk: true);
        try
        {
            return new PostgresDatabase(connectionString);
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException)
        {
            throw new CommandException($"{Variable("DATABASE")} must look like Host=…;Database=…;Username=…;Password=….");
        }
    }

    public Backing OpenBacking()
    {
        RequireWorkableMix();
        IObjectStore store = settings.Text("S3_ENDPOINT") is null
            ? new FolderObjectStore(Path.Combine(DataFolder, Backing.ObjectsFolder), flushToDisk: true)
            : new S3ObjectStore(new S3Settings(Address("S3_ENDPOINT", "http", "https"), settings.Text("S3_REGION") ?? "us-east-1",
                settings.Text("S3_BUCKET")!, settings.Text("S3_ACCESS_KEY")!, settings.Text("S3_SECRET_KEY")!));
        return new Backing(OpenDatabase(), store, settings.Text("BROKER") is null
            ? new InMemoryTopology()
            : new RabbitMqTopology(Address("BROKER", "amqp", "amqps")));
    }

    private void RequireWorkableMix()
    {
        var missingS3 = S3Names.Where(name => settings.Text(name) is null).Select(Variable).ToList();
        var (hasBroker, hasS3) = (settings.Text("BROKER") is not null, missingS3.Count < S3Names.Length);
        var reason = hasS3 && missingS3.Count > 0 ? $"S3 also needs {string.Join(", ", missingS3)}."
            : hasBroker && HasSqlite
                ? "A broker needs PostgreSQL, because processes cannot share a SQLite ledger. "
                    + $"Set {Variable("DATABASE")}, or unset {Variable("BROKER")}."
            : hasBroker && !hasS3 && settings.Text("DATA") is null
                ? "A cluster needs one object store. Set the GEOPIPELINE_S3_ settings, or give --data a folder that all processes share."
            : !hasBroker && (Roles.Count < Enum.GetValues<Role>().Length || Queues.Count > 0)
                ? "Without a broker no other process can take the remaining roles and queues. "
                    + $"Set {Variable("BROKER")} and {Variable("DATABASE")}, or drop --role and --queue."
            : Queues.Count > 0 && !Roles.Contains(Role.Worker) ? "--queue chooses a worker's queues. Add --role worker."
            : null;
        if (reason is not null)
            throw new CommandException(reason);
    }

    private string[] List(string name) =>
        (settings.Text(name) ?? "").Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private Uri Address(string name, params string[] schemes) =>
        Uri.TryCreate(settings.Text(name), UriKind.Absolute, out var address) && schemes.Contains(address.Scheme)
            ? address
            : throw new CommandException(
                $"{Variable(name)} must be an address that starts with {string.Join(" or ", schemes.Select(scheme => scheme + "://"))}.");

    private static string OneOf(string name, string what, IEnumerable<string> known) =>
        known.Contains(name) ? name : throw new CommandException($"There is no {what} `{name}`. Choose from {string.Join(", ", known)}.");

    private static string Variable(string name) => Settings.Prefix + name.Replace(":", "__").ToUpperInvariant();
}
