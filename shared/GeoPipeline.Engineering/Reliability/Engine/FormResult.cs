using MathNet.Numerics.Distributions;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>How the search for the design point ended.</summary>
public enum FormStatus
{
    /// <summary>The design point was found.</summary>
    Converged,

    /// <summary>The search stopped on a kink of the limit state. β is good, but there is no curvature for SORM.</summary>
    Corner,

    /// <summary>There is no design point. Monte Carlo still answers.</summary>
    NotConverged,
}

/// <summary>The outcome of the first-order reliability method.</summary>
public sealed class FormResult
{
    internal FormResult(FormStatus status, int iterations, DesignPoint? designPoint) =>
        (Status, Iterations, DesignPoint) = (status, iterations, designPoint);

    /// <summary>How the search ended.</summary>
    public FormStatus Status { get; }

    /// <summary>The number of steps taken.</summary>
    public int Iterations { get; }

    /// <summary>What was found; null when the search did not converge.</summary>
    public DesignPoint? DesignPoint { get; }
}

/// <summary>The likeliest point on the boundary between safety and failure, among those near where the search led.</summary>
public sealed class DesignPoint
{
    internal DesignPoint(NatafTransform transform, double beta, double[] standard, double[] gradient)
    {
        (Transform, Beta, Standard, Slope) = (transform, beta, standard, Euclid.Norm(gradient));
        Alpha = Array.ConvertAll(gradient, component => -component / Slope);
        Values = [.. standard.Select((_, i) => transform.Physical(i, standard))];
        Gamma = transform.Gamma(Alpha);
    }

    /// <summary>The reliability index, with its sign: negative when the medians already fail.</summary>
    public double Beta { get; }

    /// <summary>The first-order probability of failure, Φ(−β).</summary>
    public double Probability => Normal.CDF(0, 1, -Beta);

    /// <summary>Each variable's value at this point.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>Each variable's importance, as a unit vector: positive for a load, negative for a resistance, 0 for a constant.</summary>
    public IReadOnlyList<double> Gamma { get; }

    internal NatafTransform Transform { get; }

    /// <summary>u*.</summary>
    internal double[] Standard { get; }

    /// <summary>−∇G/|∇G|.</summary>
    internal double[] Alpha { get; }

    /// <summary>|∇G|.</summary>
    internal double Slope { get; }
}
