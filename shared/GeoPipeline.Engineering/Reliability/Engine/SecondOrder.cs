using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>SORM in the form of Hohenbichler and Rackwitz (1988), applied to the side of the boundary away from the origin.</summary>
internal static class SecondOrder
{
    /// <summary>Null unless FORM converged and the boundary is curved gently enough for the formula to hold.</summary>
    public static double? Probability(IStandardLimitState limitState, FormResult form)
    {
        if (form is not { Status: FormStatus.Converged, DesignPoint: { } point })
            return null;

        var (b, sign) = (Math.Abs(point.Beta), point.Beta >= 0 ? 1 : -1);
        var alpha = Vector<double>.Build.Dense(point.Alpha);
        var identity = Matrix<double>.Build.DenseIdentity(alpha.Count);
        var tangent = identity - alpha.OuterProduct(alpha);
        var curvature = tangent * Differences.Hessian(limitState, point.Standard) * tangent / point.Slope;
        if (!curvature.ForAll(double.IsFinite) || NatafTransform.TryCholesky(identity + sign * Psi(b) * curvature) is not { } k)
            return null;

        var farSide = Normal.CDF(0, 1, -b) / Math.Sqrt(k.Determinant);
        return farSide > 1 ? null : sign > 0 ? farSide : 1 - farSide;
    }

    /// <summary>φ(b)/Φ(−b), by its asymptotic series where both are about to underflow.</summary>
    private static double Psi(double b) => b < 35 ? Normal.PDF(0, 1, b) / Normal.CDF(0, 1, -b) : b + 1 / b - 2 / (b * b * b);
}
