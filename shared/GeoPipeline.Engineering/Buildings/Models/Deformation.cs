using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>A displacement, rotation or stretch, as a linear combination of the model's degrees of freedom.</summary>
internal readonly struct Deformation((int Dof, double Factor)[] terms)
{
    public static Deformation Fixed { get; } = new([]);

    public ReadOnlySpan<(int Dof, double Factor)> Terms => terms;

    public static Deformation Of(int dof) => new([(dof, 1)]);

    public static Deformation operator +(Deformation left, Deformation right) => new([.. left.Terms, .. right.Terms]);

    public static Deformation operator -(Deformation left, Deformation right) => left + -1 * right;

    public static Deformation operator *(double factor, Deformation deformation) =>
        factor == 0 ? Fixed : new(Array.ConvertAll(deformation.Terms.ToArray(), term => (term.Dof, factor * term.Factor)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double At(double[] displacements)
    {
        var sum = 0.0;
        foreach (var (dof, factor) in terms)
            sum += factor * displacements[dof];
        return sum;
    }

    /// <summary>Adds the nodal loads of a force that works on this deformation.</summary>
    public void AddLoad(double force, double[] loads)
    {
        foreach (var (dof, factor) in terms)
            loads[dof] += force * factor;
    }
}
