using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Ingestion.Reading;

/// <summary>Recognises a file and, if it holds survey data, stores each location's part of it.</summary>
internal sealed class ReadFileHandler() : TaskHandler<ReadFileInput, RecognisedFile>(SurveyTasks.Read)
{
    private const int LargeFileBytes = 64 << 20;
    private const int GlanceBytes = 1 << 20;

    protected override RecognisedFile Run(ReadFileInput input, TaskContext context)
    {
        var outcome = UnknownAtAGlance(input, context)
            ?? FileRecogniser.Recognise(context.Read(input.Content), input.Options, context.Cancellation);
        if (outcome.Survey is not { } survey)
            return new RecognisedFile(outcome.Foreign?.Kind, outcome.Format) { Refusal = outcome.Refusal };
        var parts = survey.Parts.Select(part => new StoredPart(part.Id, Store(part), part.Facts, Count(part.Data))).ToList();
        var total = parts.Aggregate(default(DataCounts), (sum, part) => sum + part.Counts);
        return new RecognisedFile(total.Classify().Kind, survey.Format) { Parts = parts, Warnings = survey.Findings };

        Artifact? Store(SurveyPart part) => part.HasData ? context.Store(GroundDataCodec.Encode(part.Data)) : null;
    }

    // A video or a disk image in the folder must not be loaded whole only to be set aside.
    private static FileOutcome? UnknownAtAGlance(ReadFileInput input, TaskContext context) =>
        input.Content.Length > LargeFileBytes
        && FileRecogniser.Recognise(context.ReadStart(input.Content, GlanceBytes), input.Options, context.Cancellation)
            is { Format: null, Refusal.Code: FileRecogniser.Unrecognised } unknown
            ? unknown
            : null;

    private static DataCounts Count(GroundData data)
    {
        IEnumerable<double> depthsM =
        [
            0, .. new Readings?[] { data.Cone, data.Spt, data.Vs }.Select(readings => readings?.DepthM[^1] ?? 0),
            .. data.Layers.Select(layer => layer.BottomM), .. data.Lab.Select(result => result.DepthM),
        ];
        return new DataCounts(data.Cone?.Count ?? 0, data.Spt?.Count ?? 0, data.Vs?.Count ?? 0, data.Layers.Count, data.Lab.Count,
            depthsM.Max());
    }
}
