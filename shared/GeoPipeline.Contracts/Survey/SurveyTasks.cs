using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Contracts.Survey;

internal sealed record OpenArchiveInput(Artifact Content);

/// <summary>The members under their paths within the archive, or why it was refused.</summary>
internal sealed record OpenedArchive(IReadOnlyList<StoredFile> Members, Finding? Refusal);

internal sealed record ReadFileInput(Artifact Content, SurveyReadOptions Options);

/// <summary>A file after recognition. One that belongs to an analysis has only its kind and format.</summary>
internal sealed record RecognisedFile(string? Kind, string? Format)
{
    public IReadOnlyList<StoredPart> Parts { get; init; } = [];

    public IReadOnlyList<Finding> Warnings { get; init; } = [];

    /// <summary>An error if the file is rejected, a warning if it is set aside.</summary>
    public Finding? Refusal { get; init; }
}

/// <summary>What one file says of one location. A point in a list has no <paramref name="Data"/>.</summary>
internal sealed record StoredPart(string? Id, Artifact? Data, LocationFacts Facts, DataCounts Counts);

internal readonly record struct DataCounts(int Cone, int Spt, int Vs, int Layers, int Lab, double MaxDepthM)
{
    public static DataCounts operator +(DataCounts a, DataCounts b) =>
        new(a.Cone + b.Cone, a.Spt + b.Spt, a.Vs + b.Vs, a.Layers + b.Layers, a.Lab + b.Lab, Math.Max(a.MaxDepthM, b.MaxDepthM));

    /// <summary>The kind, as <c>locations</c> and <c>files</c> spell it, and the number of readings that go with it.</summary>
    public (string Kind, int Readings) Classify() =>
        Cone > 0 ? ("cpt", Cone) : Spt + Layers + Lab > 0 ? ("borehole", Spt) : Vs > 0 ? ("vs_profile", Vs) : ("locations", 0);
}

internal sealed record TabulateInput(string Location, IReadOnlyList<Artifact> Parts, bool ReadingTables);

[Definitions]
internal static class SurveyTasks
{
    private const string Queue = "ingestion";

    public static readonly TaskKind<OpenArchiveInput, OpenedArchive> OpenArchive = new("ingestion.open_archive", Version: 1, Queue);

    public static readonly TaskKind<ReadFileInput, RecognisedFile> Read = new("ingestion.read", Version: 1, Queue) { BatchSize = 64 };

    public static readonly TaskKind<TabulateInput, NoOutput> Tabulate = new("ingestion.tabulate", Version: 1, Queue) { BatchSize = 64 };
}
