using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>Central differences in standard space, where one step suits every variable whatever its unit.</summary>
internal static class Differences
{
    private const double GradientStep = 1e-5;
    private const double HessianStep = 1e-3;

    /// <summary>∇G. Point 2i lies a step ahead on axis i and point 2i + 1 a step behind; a vector of points is taken at a time.</summary>
    public static void Gradient(IStandardLimitState limitState, ReadOnlySpan<double> u, Span<double> gradient)
    {
        Span<Lanes> points = stackalloc Lanes[u.Length];
        for (var first = 0; first < 2 * u.Length; first += Lanes.Count)
        {
            var number = Vector.Create((double)first) + Lanes.Indices;
            for (var i = 0; i < u.Length; i++)
            {
                var ahead = Vector.ConditionalSelect(Vector.Equals(number, Vector.Create(2.0 * i)), Lanes.One, Lanes.Zero);
                var behind = Vector.ConditionalSelect(Vector.Equals(number, Vector.Create(2.0 * i + 1)), Lanes.One, Lanes.Zero);
                points[i] = Vector.Create(u[i]) + GradientStep * (ahead - behind);
            }

            var values = limitState.At(points);
            for (var lane = 0; lane < Lanes.Count && first + lane < 2 * u.Length; lane += 2)
                gradient[(first + lane) / 2] = (values[lane] - values[lane + 1]) / (2 * GradientStep);
        }
    }

    public static Matrix<double> Hessian(IStandardLimitState limitState, double[] u)
    {
        var hessian = Matrix<double>.Build.Dense(u.Length, u.Length);
        var point = new double[u.Length];
        var centre = limitState.At(u);
        for (var i = 0; i < u.Length; i++)
        {
            hessian[i, i] = (At(i, 1, i, 0) - 2 * centre + At(i, -1, i, 0)) / (HessianStep * HessianStep);
            for (var j = 0; j < i; j++)
            {
                var mixed = At(i, 1, j, 1) - At(i, 1, j, -1) - At(i, -1, j, 1) + At(i, -1, j, -1);
                hessian[i, j] = hessian[j, i] = mixed / (4 * HessianStep * HessianStep);
            }
        }
        return hessian;

        double At(int i, int stepsOnI, int j, int stepsOnJ)
        {
            u.CopyTo(point, 0);
            point[i] += stepsOnI * HessianStep;
            point[j] += stepsOnJ * HessianStep;
            return limitState.At(point);
        }
    }
}
