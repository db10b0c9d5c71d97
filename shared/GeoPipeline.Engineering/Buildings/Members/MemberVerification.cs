namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The checks on a building's materials, members and joints, in the order in which they were given.</summary>
internal sealed record MemberVerification(IReadOnlyList<MemberResult> Results, IReadOnlyList<Check> Checks)
{
    public static MemberVerification Of(DesignBasis basis, CancellationToken cancellation)
    {
        var building = basis.Building;
        var beams = building.Members.OfType<Beam>().ToDictionary(beam => beam.Id, beam => new BeamDesign(beam, basis));
        var columns = building.Members.OfType<Column>().ToDictionary(column => column.Id, column =>
        {
            cancellation.ThrowIfCancellationRequested();
            return new ColumnDesign(column, basis);
        });
        List<JointDesign> joints = basis.IsLow ? [] : [.. building.Joints.Select(joint => new JointDesign(
            joint.Id, joint.Direction, columns[joint.Below], Named(columns, joint.Above),
            Named(beams, joint.Left), Named(beams, joint.Right), basis))];
        var jointsOf = joints.SelectMany(joint => joint.Columns.Distinct(), (joint, column) => (joint, column))
            .ToLookup(end => end.column, end => end.joint);

        List<MemberResult> results = [];
        List<Check> checks = [.. MaterialChecks(basis)];
        foreach (var member in building.Members)
        {
            cancellation.ThrowIfCancellationRequested();
            var (itsResults, itsChecks) = Verify(member);
            results.AddRange(itsResults);
            checks.AddRange(itsChecks);
        }
        return new(results, [.. checks, .. joints.SelectMany(joint => joint.Checks())]);

        (IEnumerable<MemberResult>, IEnumerable<Check>) Verify(Member member)
        {
            if (beams.TryGetValue(member.Id, out var beam))
                return ([beam.Result()], beam.Checks());
            if (columns.TryGetValue(member.Id, out var column))
                return (column.Results([.. jointsOf[column]]), column.Checks([.. jointsOf[column]]));
            var wall = new WallDesign((Wall)member, basis);
            return ([wall.Result()], wall.Checks());
        }
    }

    private static T? Named<T>(Dictionary<string, T> members, string? id) where T : class => id is null ? null : members[id];

    private static Check[] MaterialChecks(DesignBasis basis) => basis.IsHigh && basis.Building.Members.Count > 0
        ?
        [
            new("concrete_class", "5.5.1.1", basis.Building.Id, null, 20, basis.Materials.FckMpa, "MPa"),
            new("steel_class", "5.5.1.1", basis.Building.Id, null, (int)SteelClass.C, (int)basis.Materials.SteelClass),
        ]
        : [];
}
