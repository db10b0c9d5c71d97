using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>Gathers results in the order of the plan, which does not depend on who computed what or when.</summary>
internal sealed class DeliveryBuilder
{
    private readonly Dictionary<string, List<DeliveredPart>> parts =
        Catalog.Tables.ToDictionary(table => table.Name, _ => new List<DeliveredPart>());
    private readonly List<Problem> problems = [];
    private readonly List<DeliveredAttachment> attachments = [];
    private readonly OrderedDictionary<string, StoredFile> files = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Errors first. Two tasks that report the very same thing give one row.</summary>
    public IReadOnlyList<Problem> Problems => [.. problems.Distinct().OrderByDescending(problem => problem.Severity)];

    public void Add(Problem problem) => problems.Add(problem);

    public void Add<TRow>(Table<TRow> table, string subject, IEnumerable<TRow> rows)
    {
        if (PartOf(table, subject, rows) is { Rows.Length: > 0 } part)
            parts[table.Name].Add(part);
    }

    public void Add(PlannedTask task)
    {
        if (task.Failed)
        {
            problems.Add(task.Record.AsProblem());
            return;
        }
        var (result, subject) = (task.Result, task.Record.Subject);
        foreach (var part in result.Parts)
            parts[part.Table].Add(new DeliveredPart(subject, part.Rows, part.Stored));
        problems.AddRange(result.Problems);
        attachments.AddRange(
            result.Attachments.Select(attachment => new DeliveredAttachment(subject, attachment.Name, attachment.Content)));
        foreach (var file in result.Files)
        {
            // Two ids can have one safe name, or differ only in a letter case that the disk ignores.
            var path = file.Path;
            for (var copy = 2; !files.TryAdd(path, file with { Path = path }); copy++)
                path = $"{Path.ChangeExtension(file.Path, null)} ({copy}){Path.GetExtension(file.Path)}";
        }
    }

    public Delivery Build(IEnumerable<FileRow> inputFiles, bool readingTables)
    {
        parts[CampaignTables.Files.Name] = [PartOf(CampaignTables.Files, "", inputFiles)];
        parts[CampaignTables.Problems.Name] = [PartOf(CampaignTables.Problems, "", Problems)];
        // A table that was turned off is absent rather than empty, which would read as "no readings".
        var tables = Catalog.Tables.Where(table => readingTables || !table.IsPerReading);
        return new([.. tables.Select(table => new DeliveredTable(table.Name, table.Header, parts[table.Name]))],
            attachments, [.. files.Values]);
    }

    private static DeliveredPart PartOf<TRow>(Table<TRow> table, string subject, IEnumerable<TRow> rows)
    {
        using var csv = new CsvBuffer();
        table.Write(csv, rows);
        return new DeliveredPart(subject, csv.Written.ToArray(), null);
    }
}
