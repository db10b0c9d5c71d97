using MathNet.Numerics.LinearAlgebra;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>A natural mode.</summary>
/// <param name="OmegaRadS">Its circular frequency.</param>
/// <param name="Shape">φ, with φᵀMφ = 1.</param>
/// <param name="Participation">Γ = φᵀMr, whose square is the effective mass in t.</param>
internal sealed record Mode(double OmegaRadS, double[] Shape, PerDirection<double> Participation)
{
    private const double EqualFrequencies = 1e-9;

    public double PeriodS => 2 * Math.PI / OmegaRadS;

    /// <summary>The longest period first; null if the stiffness is not positive definite.</summary>
    public static IReadOnlyList<Mode>? AllOf(Diaphragms diaphragms, Matrix<double> stiffness)
    {
        var masses = diaphragms.Masses();
        var scaled = stiffness.MapIndexed((i, j, value) => value / Math.Sqrt(masses[i] * masses[j]));
        var eigen = scaled.Evd(Symmetricity.Symmetric);
        if (!eigen.EigenValues.All(value => value.Real > 0))
            return null;

        var modes = eigen.EigenValues
            .Select((value, j) => Of(Math.Sqrt(value.Real), [.. masses.Select((mass, i) => eigen.EigenVectors[i, j] / Math.Sqrt(mass))]))
            .OrderBy(mode => mode.OmegaRadS)
            .ToList();
        for (var j = modes.Count - 1; j > 0; j--)
            AlignEqualPair(j - 1, j);
        return modes;

        Mode Of(double omegaRadS, double[] shape) => new(omegaRadS, shape, new(Gamma(shape, Direction.X), Gamma(shape, Direction.Y)));

        double Gamma(double[] shape, Direction direction) => diaphragms.SwayDirections.Contains(direction)
            ? diaphragms.Translations(shape, direction).Zip(diaphragms.Floors, (sway, floor) => sway * floor.MassT).Sum()
            : 0;

        // Any mixture of two modes of one period is a mode too, as in a square plan. Give the first of them all the sway in x.
        void AlignEqualPair(int first, int second)
        {
            var (a, b) = (modes[first], modes[second]);
            if (b.OmegaRadS - a.OmegaRadS > EqualFrequencies * b.OmegaRadS)
                return;
            var (sin, cos) = Math.SinCos(Math.Atan2(b.Participation.X, a.Participation.X));
            modes[first] = Of(a.OmegaRadS, [.. a.Shape.Zip(b.Shape, (p, q) => cos * p + sin * q)]);
            modes[second] = Of(b.OmegaRadS, [.. a.Shape.Zip(b.Shape, (p, q) => cos * q - sin * p)]);
        }
    }
}
