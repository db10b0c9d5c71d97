using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>A floor's structural eccentricity e0 and torsional radius r for one direction, and its radius of gyration l_s.</summary>
internal sealed record FloorTorsion(double EccentricityM, double RadiusM, double GyrationRadiusM)
{
    public bool IsFlexible => RadiusM < GyrationRadiusM;
}

/// <summary>Rigid floors and the linear stiffness between them, in kN, m and t: a shear building, or a condensed frame.</summary>
internal sealed class SwayModel
{
    private readonly Matrix<double> stiffness;
    private readonly Cholesky<double> factor;

    /// <param name="diaphragms">The floors.</param>
    /// <param name="stiffness">For their degrees of freedom.</param>
    /// <param name="uncondensedDiagonal">The scale against which a pivot counts as zero.</param>
    public SwayModel(Diaphragms diaphragms, Matrix<double> stiffness, double[] uncondensedDiagonal)
    {
        (Diaphragms, this.stiffness) = (diaphragms, stiffness);
        factor = Factorise(stiffness, uncondensedDiagonal) ?? throw Singular();
        Modes = Mode.AllOf(diaphragms, stiffness) ?? throw Singular();
    }

    public Diaphragms Diaphragms { get; }

    /// <summary>All of them, the longest period first.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>A chain of springs and masses.</summary>
    public static SwayModel Chain(Direction direction, double[] massesT, double[] stiffnessesKnM)
    {
        double Above(int floor) => floor + 1 < massesT.Length ? stiffnessesKnM[floor + 1] : 0;
        var stiffness = Matrix<double>.Build.Dense(massesT.Length, massesT.Length, (i, j) => Math.Abs(i - j) switch
        {
            0 => stiffnessesKnM[i] + Above(i),
            1 => -Above(Math.Min(i, j)),
            _ => 0,
        });
        return new(new([.. massesT.Select(mass => new Floor(mass))], [direction]), stiffness, [.. stiffness.Diagonal()]);
    }

    /// <summary>The mode with the largest effective mass in a direction.</summary>
    public Mode Fundamental(Direction direction) => Modes.MaxBy(mode => Math.Abs(mode.Participation[direction]))!;

    public double[] Solve(double[] loads) => [.. factor.Solve(Vector<double>.Build.Dense(loads))];

    public double[] Shears(double[] displacements, Direction direction) =>
        StoreyStack.SumFromAbove(Diaphragms.Translations([.. stiffness * Vector<double>.Build.Dense(displacements)], direction));

    /// <summary>From the floor's own block of the flexibility matrix, at right angles to the direction.</summary>
    public FloorTorsion Torsion(int floor, Direction direction)
    {
        var (sway, twist) = (Diaphragms.SwayDof(floor, direction), Diaphragms.TwistDof(floor));
        var (underForce, underTorque) = (UnderUnitLoad(sway), UnderUnitLoad(twist));
        var (fdd, fdt, ftt) = (underForce[sway], underTorque[sway], underTorque[twist]);
        return new(Math.Abs(fdt) / ftt, Math.Sqrt((fdd - fdt * fdt / ftt) / ftt), Diaphragms.Floors[floor].GyrationRadiusM);
    }

    private static BuildingRejectedException Singular() => BuildingRejectedException.Unstable(
        $"The stiffness matrix is singular: a floor can sway or twist freely.",
        $"Check each storey's columns and walls, and the units of its stiffness and mass.");

    private static Cholesky<double>? Factorise(Matrix<double> stiffness, double[] scale)
    {
        try
        {
            var factor = stiffness.Cholesky();
            var roots = factor.Factor.Diagonal();
            return roots.Zip(scale).All(pivot => pivot.First * pivot.First > BandCholesky.SingularPivot * pivot.Second) ? factor : null;
        }
        catch (ArgumentException) // MathNet's way of saying "not positive definite".
        {
            return null;
        }
    }

    private double[] UnderUnitLoad(int dof)
    {
        var loads = new double[Diaphragms.DofCount];
        loads[dof] = 1;
        return Solve(loads);
    }
}
