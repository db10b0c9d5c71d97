using GeoPipeline.Contracts.Survey;

namespace GeoPipeline.Coordinator.Survey;

/// <summary>The locations that ingestion found, in ordinal order of their ids.</summary>
internal sealed class SurveyLink
{
    public OrderedDictionary<string, SurveyedLocation> Locations { get; } = [];
}

/// <summary>A location and the kinds of data that it has. Put <paramref name="Ref"/> into a task's input.</summary>
internal sealed record SurveyedLocation(LocationRef Ref, int ConeReadings, int SptReadings, int VsReadings, int Layers)
{
    public string Id => Ref.Id;
}
