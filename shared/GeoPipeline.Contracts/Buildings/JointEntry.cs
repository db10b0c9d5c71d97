using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;

namespace GeoPipeline.Contracts.Buildings;

internal sealed record JointEntry : IIdentified, IChecked
{
    [Key("Its name in the checks.")]
    public required string Id { get; init; }

    [Key("The direction of its beams.")]
    public required Direction Direction { get; init; }

    [Key("The id of the column under it.")]
    public required string Below { get; init; }

    [Key("The id of the column on it; none at the roof.")]
    public string? Above { get; init; }

    [Key("The id of the beam on one side.")]
    public string? Left { get; init; }

    [Key("The id of the beam on the other side.")]
    public string? Right { get; init; }

    public void Check(ManifestCheck check)
    {
        if (Left is null && Right is null)
            check.Fault(null, $"the joint `{Id}` needs a beam: give `left`, `right` or both.");
    }

    /// <summary>Each joint must name members of the right type and direction.</summary>
    public static void CheckAll(ManifestCheck check, IReadOnlyList<JointEntry> joints, IReadOnlyList<MemberEntry> members)
    {
        var byId = members.ToDictionary(member => member.Id);
        foreach (var joint in joints)
        {
            Require(joint, nameof(Below), joint.Below, MemberType.Column);
            Require(joint, nameof(Above), joint.Above, MemberType.Column);
            Require(joint, nameof(Left), joint.Left, MemberType.Beam);
            Require(joint, nameof(Right), joint.Right, MemberType.Beam);
        }

        void Require(JointEntry joint, string property, string? id, MemberType type)
        {
            if (id is null)
                return;
            if (!byId.TryGetValue(id, out var member))
                check.Fault(joint, property, $"there is no member `{id}`. Define it under `members`.");
            else if (member.Type != type)
                check.Fault(joint, property, $"`{id}` is a {Names.Of(member.Type)}, but a {Names.Of(type)} belongs here.");
            else if (member.Direction is { } direction && direction != joint.Direction)
                check.Fault(joint, property, $"the beam `{id}` runs in {direction.Name()}, but the joint is in {joint.Direction.Name()}.");
        }
    }
}
