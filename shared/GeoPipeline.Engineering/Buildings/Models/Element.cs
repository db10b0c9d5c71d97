namespace GeoPipeline.Engineering.Buildings.Models;

internal enum ElementKind
{
    Column,
    Beam,
    Wall,
}

/// <summary>A member of a frame in one storey: independent springs for bending in each plane, stretching and twisting.</summary>
/// <param name="Name">A node (B2), two nodes (A1-B1) or a wall's id.</param>
/// <param name="Storey">From 1. A beam belongs to the storey below it.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Section">What it was made from.</param>
/// <param name="Bending">In the x–z and y–z planes.</param>
/// <param name="Axial">Null for a beam: the floor is rigid.</param>
/// <param name="Torsion">Null in a planar frame.</param>
internal sealed record Element(
    string Name, int Storey, ElementKind Kind, FrameSection Section, PerDirection<Bending?> Bending, Spring? Axial, Spring? Torsion)
{
    /// <summary>The way that a wall runs.</summary>
    public Direction? WallAlong { get; init; }

    /// <summary>The stiffness matrix as a sum of stiffness × left ⊗ right.</summary>
    public IEnumerable<(Deformation Left, Deformation Right, double Stiffness)> StiffnessTerms()
    {
        foreach (var spring in new[] { Axial, Torsion }.OfType<Spring>())
            yield return (spring.Deformation, spring.Deformation, spring.Stiffness);
        foreach (var bending in new[] { Bending.X, Bending.Y }.OfType<Bending>())
        {
            yield return (bending.Start, bending.Start, bending.NearKnm);
            yield return (bending.End, bending.End, bending.NearKnm);
            yield return (bending.Start, bending.End, bending.FarKnm);
            yield return (bending.End, bending.Start, bending.FarKnm);
        }
    }
}

internal sealed record Spring(Deformation Deformation, double Stiffness)
{
    public double Force(double[] displacements) => Stiffness * Deformation.At(displacements);
}

/// <summary>
/// The slope-deflection equations of a Timoshenko beam. Rotations are those of the ends against the chord; they and the
/// moments are positive from the horizontal axis towards z. The start is the lower or the left end.
/// </summary>
internal sealed record Bending(Deformation Start, Deformation End, double LengthM, double NearKnm, double FarKnm)
{
    /// <summary>A null shear rigidity gives the Euler–Bernoulli beam.</summary>
    public static Bending Of(Deformation start, Deformation end, double lengthM, double flexuralKnm2, double? shearRigidityKn)
    {
        var phi = 12 * flexuralKnm2 / (shearRigidityKn * lengthM * lengthM) ?? 0;
        var unit = flexuralKnm2 / (lengthM * (1 + phi));
        return new(start, end, lengthM, (4 + phi) * unit, (2 - phi) * unit);
    }

    public (double Start, double End) MomentsKnm(double[] displacements)
    {
        var (start, end) = (Start.At(displacements), End.At(displacements));
        return (NearKnm * start + FarKnm * end, FarKnm * start + NearKnm * end);
    }

    public double ShearKn(double[] displacements)
    {
        var (start, end) = MomentsKnm(displacements);
        return (start + end) / LengthM;
    }
}
