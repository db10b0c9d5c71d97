namespace GeoPipeline.Engineering.Buildings.Models;

internal sealed record Floor(double MassT, PerDirection<double> CentreM = default, double GyrationRadiusM = 0);

/// <summary>
/// The rigid floors and their degrees of freedom, which come first in every vector of displacements. A floor that sways both
/// ways has u_x, u_y and a twist at its centre of mass; otherwise it has one translation. Floor −1 is the ground.
/// </summary>
internal sealed record Diaphragms(IReadOnlyList<Floor> Floors, IReadOnlyList<Direction> SwayDirections)
{
    public bool CanTwist => SwayDirections.Count == 2;

    public int DofCount => (CanTwist ? 3 : 1) * Floors.Count;

    public int SwayDof(int floor, Direction direction) => CanTwist ? 3 * floor + (int)direction : floor;

    public static int TwistDof(int floor) => 3 * floor + 2;

    public static Deformation Twist(int floor) => floor < 0 ? Deformation.Fixed : Deformation.Of(TwistDof(floor));

    /// <summary>The translation of a point of a floor.</summary>
    public Deformation Sway(int floor, Direction direction, PerDirection<double> pointM)
    {
        if (floor < 0)
            return Deformation.Fixed;
        var sway = Deformation.Of(SwayDof(floor, direction));
        var centreM = Floors[floor].CentreM;
        return CanTwist ? sway + (direction == Direction.X ? centreM.Y - pointM.Y : pointM.X - centreM.X) * Twist(floor) : sway;
    }

    /// <summary>The diagonal of the mass matrix, in t and t·m².</summary>
    public double[] Masses() => CanTwist
        ? [.. Floors.SelectMany(floor => new[] { floor.MassT, floor.MassT, floor.MassT * floor.GyrationRadiusM * floor.GyrationRadiusM })]
        : [.. Floors.Select(floor => floor.MassT)];

    /// <summary>Each floor's entry for a translation.</summary>
    public double[] Translations(double[] vector, Direction direction) => [.. Floors.Select((_, i) => vector[SwayDof(i, direction)])];

    /// <summary>Each storey's drift, under the centre of mass of its upper floor.</summary>
    public double[] Drifts(double[] displacements, Direction direction) =>
        [.. Floors.Select((floor, i) => (Sway(i, direction, floor.CentreM) - Sway(i - 1, direction, floor.CentreM)).At(displacements))];

    public double[] Forces(Direction direction, double[] forcesKn) => Loads(forcesKn, floor => SwayDof(floor, direction));

    public double[] Torques(double[] torquesKnm) => Loads(torquesKnm, TwistDof);

    private double[] Loads(double[] values, Func<int, int> dofOf)
    {
        var loads = new double[DofCount];
        for (var floor = 0; floor < values.Length; floor++)
            loads[dofOf(floor)] = values[floor];
        return loads;
    }
}
