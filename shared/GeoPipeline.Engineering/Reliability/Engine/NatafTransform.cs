using System.Numerics;
using System.Runtime.CompilerServices;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>
/// From independent standard normals u to correlated variables x, through y = L·u with L·Lᵀ = [ρ'].
/// A constant keeps its place, uncorrelated, so that each variable has the same normal whichever of the others are certain.
/// </summary>
internal sealed class NatafTransform
{
    private readonly RandomVariable[] variables;
    private readonly Matrix<double> factor;

    // ξi·Lij, row by row up to the diagonal.
    private readonly double[][] slopes;

    private NatafTransform(RandomVariable[] variables, Matrix<double> factor)
    {
        (this.variables, this.factor) = (variables, factor);
        slopes = [.. variables.Select((variable, i) => Generate.Map(Generate.LinearRangeInt32(0, i), j => variable.Scale * factor[i, j]))];
    }

    public IReadOnlyList<RandomVariable> Variables => variables;

    /// <summary>Null when no joint distribution has these correlations. The matrix is never repaired.</summary>
    public static NatafTransform? TryCreate(IReadOnlyList<RandomVariable> variables, IEnumerable<PairCorrelation> correlations) =>
        TryCholesky(MatrixOf(variables.Count, correlations.Select(pair => pair with { Coefficient = Corrected(variables, pair) })))
            is { } cholesky ? new([.. variables], cholesky.Factor) : null;

    public static bool IsPositiveDefinite(int variables, IEnumerable<PairCorrelation> correlations) =>
        TryCholesky(MatrixOf(variables, correlations)) is not null;

    /// <summary>ρ', the correlation of the underlying normals. Exact for normals and lognormals; −∞ where none would do.</summary>
    public static double Corrected(IReadOnlyList<RandomVariable> variables, PairCorrelation pair)
    {
        var (a, b, rho) = (variables[pair.First], variables[pair.Second], pair.Coefficient);
        if (a.IsConstant || b.IsConstant)
            return 0;
        if (!a.IsLognormal || !b.IsLognormal)
            return rho * (a.IsLognormal ? a.Cov / a.Scale : 1) * (b.IsLognormal ? b.Cov / b.Scale : 1);
        var covariance = rho * a.Cov * b.Cov;
        return covariance <= -1 ? double.NegativeInfinity : SpecialFunctions.Log1p(covariance) / (a.Scale * b.Scale);
    }

    /// <summary>Null when the matrix is not positive definite.</summary>
    public static Cholesky<double>? TryCholesky(Matrix<double> symmetric)
    {
        try
        {
            return symmetric.Cholesky();
        }
        catch (ArgumentException) // MathNet has no other way to ask.
        {
            return null;
        }
    }

    /// <summary>The underlying normal of one variable: ln x for a lognormal.</summary>
    public double Underlying(int variable, ReadOnlySpan<double> u)
    {
        var (row, sum) = (slopes[variable], variables[variable].Location);
        for (var j = 0; j < row.Length; j++)
            sum += row[j] * u[j];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Underlying(int variable, ReadOnlySpan<Lanes> u)
    {
        var (row, sum) = (slopes[variable], Vector.Create(variables[variable].Location));
        for (var j = 0; j < row.Length; j++)
            sum = Vector.FusedMultiplyAdd(Vector.Create(row[j]), u[j], sum);
        return sum;
    }

    public double Physical(int variable, ReadOnlySpan<double> u) => variables[variable].FromUnderlying(Underlying(variable, u));

    /// <summary>The unit vector along L⁻ᵀ·α, which unlike α does not depend on the order of the variables.</summary>
    public double[] Gamma(ReadOnlySpan<double> alpha)
    {
        var gamma = alpha.ToArray();
        for (var i = gamma.Length - 1; i >= 0; i--)
        {
            for (var j = i + 1; j < gamma.Length; j++)
                gamma[i] -= factor[j, i] * gamma[j];
            gamma[i] /= factor[i, i];
        }
        var length = Euclid.Norm(gamma);
        return Array.ConvertAll(gamma, component => component == 0 ? 0 : component / length); // Never −0.
    }

    private static Matrix<double> MatrixOf(int order, IEnumerable<PairCorrelation> correlations)
    {
        var matrix = Matrix<double>.Build.DenseIdentity(order);
        foreach (var (first, second, coefficient) in correlations)
            matrix[first, second] = matrix[second, first] = coefficient;
        return matrix;
    }
}
