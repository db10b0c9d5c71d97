using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Contracts.Survey;

/// <summary>A location as a task's input: its id, the stored data of each file that brought some, and the conditions in force.</summary>
internal sealed record LocationRef(string Id, IReadOnlyList<Artifact> Parts, GroundConditions Conditions)
{
    public GroundData Load(TaskContext context) => GroundData.Join([.. Parts.Select(part => GroundDataCodec.Decode(context.Read(part)))]);
}
