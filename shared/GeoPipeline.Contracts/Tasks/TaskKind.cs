using System.Text;

namespace GeoPipeline.Contracts.Tasks;

/// <summary>A kind of task: a pure function from an input record to an output record, table rows and problems.</summary>
/// <param name="Name">Such as <c>liquefaction.assess</c>.</param>
/// <param name="Version">Raise it whenever the same input would give other bytes, or users will be handed stale results.</param>
/// <param name="Queue">The analysis that it belongs to, which is also the queue that its workers listen on.</param>
internal abstract record TaskKind(string Name, int Version, string Queue)
{
    // Stored rows have no header, so they are reused only under the columns that they were written for.
    private static readonly Lazy<string> ColumnsVersion = new(() =>
        Artifact.HashOf(Encoding.UTF8.GetBytes(string.Join('\n', Catalog.Tables.Select(table => $"{table.Name}:{table.Header}")))));

    /// <summary>The most tasks that share one message and one commit. Aim at a tenth of a second or more for the batch.</summary>
    public int BatchSize { get; init; } = 1;

    /// <summary>Whether its end is an <c>analysis.completed</c> event, carrying the rows of its summary tables.</summary>
    public bool Announced { get; init; }

    /// <summary>The hash of the kind, its version and its input, which holds the settings and the hashes of all that it reads.</summary>
    public string KeyFor(string inputJson) =>
        Artifact.HashOf(Encoding.UTF8.GetBytes($"{Name}\n{Version}\n{ColumnsVersion.Value}\n{inputJson}"));
}

/// <typeparam name="TInput">Settings with their defaults, ids and <see cref="Artifact"/>s; never a path or a time.</typeparam>
/// <typeparam name="TOutput">
/// The little that the plan needs next. It lives in the ledger, so anything large is an <see cref="Artifact"/>.
/// </typeparam>
internal sealed record TaskKind<TInput, TOutput>(string Name, int Version, string Queue) : TaskKind(Name, Version, Queue);

/// <summary>The output of a task that only writes tables.</summary>
internal sealed record NoOutput
{
    public static readonly NoOutput Value = new();
}
