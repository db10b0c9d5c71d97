using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Reliability;

/// <summary>Each location's greatest probabilities by the first listed limit state, for the verdict. Absent where it has no rows.</summary>
internal sealed class ReliabilityLink
{
    public Dictionary<(string Location, string Scenario), (ScenarioPeak Peak, PlannedTask Source)> Peaks { get; } = [];
}
