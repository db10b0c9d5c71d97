using System.Text.Json;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;

namespace GeoPipeline.Contracts.Tasks;

/// <summary>The object store as a task sees it. Tasks run on threads of their own, so these calls may block.</summary>
internal interface ITaskStorage
{
    byte[] Read(Artifact artifact);

    byte[] ReadStart(Artifact artifact, int length);

    /// <summary>The bytes are copied or written before this returns.</summary>
    Artifact Store(ReadOnlyMemory<byte> content);
}

/// <summary>A task's whole world: what it may read, and where its results go. Nothing is delivered unless the task returns.</summary>
internal sealed class TaskContext(ITaskStorage storage, CancellationToken cancellation) : IDisposable
{
    private const int InlineBytes = 2 << 10;
    private const int InlineSummaryBytes = 256 << 10;

    private readonly OrderedDictionary<Table, CsvBuffer> tables = [];
    private readonly List<Problem> problems = [];
    private readonly List<Attachment> attachments = [];
    private readonly List<StoredFile> files = [];

    public CancellationToken Cancellation => cancellation;

    public byte[] Read(Artifact artifact) => storage.Read(artifact);

    /// <summary>The first bytes of a large input file, without the memory for all of it.</summary>
    public byte[] ReadStart(Artifact artifact, int length) => storage.ReadStart(artifact, length);

    /// <summary>Keeps bytes for a later task, which gets the artifact through this task's output.</summary>
    public Artifact Store(ReadOnlyMemory<byte> content) => storage.Store(content);

    public T ReadJson<T>(Artifact artifact) => Json.Read<T>(Read(artifact));

    public Artifact StoreJson<T>(T value) => Store(Json.Bytes(value));

    public void Write<TRow>(Table<TRow> table, params IEnumerable<TRow> rows)
    {
        if (!tables.TryGetValue(table, out var csv))
            tables[table] = csv = new CsvBuffer();
        table.Write(csv, rows);
    }

    public void Report(string subject, string? scenario, params IEnumerable<Finding> findings) =>
        problems.AddRange(findings.Select(finding => Problem.Of(subject, scenario, finding)));

    /// <summary>Hands the report something that is no table. It finds it by this name and the task's subject.</summary>
    public void Attach(string name, ReadOnlyMemory<byte> content) => attachments.Add(new Attachment(name, Store(content)));

    /// <summary>Adds a file to the output folder. Make ids safe for its path with <see cref="CampaignPath.SafeName"/>.</summary>
    public void Export(string path, ReadOnlyMemory<byte> content)
    {
        if (CampaignPath.Escapes(path))
            throw new ArgumentException($"{path} is outside the output folder.", nameof(path));
        files.Add(new StoredFile(path, Store(content)));
    }

    public TaskResult Finish(JsonElement output) =>
        new(output,
            [.. tables.Where(table => !table.Value.Written.IsEmpty).Select(table => Part(table.Key, table.Value.Written))],
            problems, attachments, files);

    public void Dispose()
    {
        foreach (var csv in tables.Values)
            csv.Dispose();
        tables.Clear();
    }

    private TablePart Part(Table table, ReadOnlyMemory<byte> rows) => rows.Length <= (table.IsSummary ? InlineSummaryBytes : InlineBytes)
        ? new TablePart(table.Name, rows.ToArray(), null)
        : new TablePart(table.Name, null, Store(rows));
}
