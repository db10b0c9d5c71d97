using System.Collections.Concurrent;
using System.Text;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Reporting.Report;

/// <summary>What the report is drawn from: the delivered tables themselves, so that it cannot disagree with them.</summary>
internal sealed class ReportData(string name, ManifestDocument document, Delivery delivery, Func<Artifact, byte[]> read)
{
    private readonly Dictionary<string, StoredTable> tables =
        delivery.Tables.ToDictionary(table => table.Name, table => new StoredTable(table, read));
    private readonly ConcurrentDictionary<Type, object> derived = [];

    public string Name => name;

    public ManifestDocument Document => document;

    public Manifest Manifest => document.Manifest;

    /// <summary>Where a location's page is served. Null in the report, which holds its own pages.</summary>
    public Func<string, string>? AddressOfLocation { get; init; }

    private ILookup<string, TableRow> ProblemsBySubject => field ??= Rows(CampaignTables.Problems).ToLookup(row => row.Text("subject"));

    public string ProgramVersion { get; private init; } = "";

    public string ManifestSha256 { get; private init; } = "";

    /// <summary>Whether every location's page was delivered as a file of its own.</summary>
    public bool HasLocationFiles { get; } = delivery.Files.Any(file => file.Path == LocationFiles.IndexPath);

    public static ReportData Of(ReportInput input, TaskContext context, Func<string, string>? addressOfLocation = null) =>
        new(input.Name, ManifestDocument.Parse(context.Read(input.Manifest)), Delivery.Parse(context.Read(input.Delivery)), context.Read)
        {
            ProgramVersion = input.ProgramVersion,
            ManifestSha256 = input.Manifest.Sha256,
            AddressOfLocation = addressOfLocation,
        };

    /// <summary>Something that several sections derive from the tables, made once and then found by its type.</summary>
    public T Once<T>(Func<T> make) where T : class => (T)derived.GetOrAdd(typeof(T), _ => make());

    /// <summary>The SHA-256 of a table's CSV file.</summary>
    public string HashOf(Table table) => tables[table.Name].Sha256();

    public bool HasRows(Table table) => tables.GetValueOrDefault(table.Name)?.HasRows == true;

    /// <summary>Every row, kept for the next call. For a table with a row for each reading, ask by subject instead.</summary>
    public IReadOnlyList<TableRow> Rows(Table table) => Rows(table.Name);

    public IReadOnlyList<TableRow> Rows(string table) => tables.GetValueOrDefault(table)?.All ?? [];

    /// <summary>Every row in turn, none of them kept.</summary>
    public IEnumerable<TableRow> Stream(Table table) => tables.GetValueOrDefault(table.Name)?.Stream ?? [];

    /// <summary>The rows that the tasks of one subject wrote. Only they are loaded.</summary>
    public IReadOnlyList<TableRow> Rows(Table table, string subject) => tables.GetValueOrDefault(table.Name)?.Of(subject) ?? [];

    public IEnumerable<TableRow> Problems(string subject) => ProblemsBySubject[subject];

    public byte[]? Attachment(string subject, string attachment) =>
        delivery.Attachments.FirstOrDefault(item => item.Subject == subject && item.Name == attachment) is { } found
            ? read(found.Content)
            : null;

    private sealed class StoredTable(DeliveredTable table, Func<Artifact, byte[]> read)
    {
        private readonly Dictionary<string, int> columns = TableRow.Index(table.Header);

        public bool HasRows => table.Parts.Any(part => part.Rows is not []);

        public IReadOnlyList<TableRow> All => field ??= [.. Stream];

        public IEnumerable<TableRow> Stream => table.Parts.SelectMany(Parse);

        private ILookup<string, DeliveredPart> BySubject => field ??= table.Parts.ToLookup(part => part.Subject);

        public List<TableRow> Of(string subject) => [.. BySubject[subject].SelectMany(Parse)];

        public string Sha256() => Artifact.HashOf([.. Encoding.UTF8.GetBytes($"{table.Header}\n"), .. table.Parts.SelectMany(Content)]);

        private IEnumerable<TableRow> Parse(DeliveredPart part) => TableRow.Parse(columns, Content(part));

        private byte[] Content(DeliveredPart part) => part.Stored is { } stored ? read(stored) : part.Rows ?? [];
    }
}
