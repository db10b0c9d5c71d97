using MathNet.Numerics.Distributions;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The shapes in which authors map a factor of safety to a probability of liquefaction, and the classes of both.</summary>
internal static class ProbabilityMapping
{
    /// <summary>Φ⁻¹(0.15): the probabilistic methods draw their deterministic curve at 15 %.</summary>
    public static readonly double DeterministicQuantile = Normal.InvCDF(0, 1, 0.15);

    /// <summary>Φ(−(ln FS + bias)/σ).</summary>
    public static double Lognormal(double factorOfSafety, double bias, double sigma) =>
        Normal.CDF(0, 1, -(Math.Log(factorOfSafety) + bias) / sigma);

    /// <summary>1/(1 + (FS/median)^power).</summary>
    public static double LogLogistic(double factorOfSafety, double median, double power) =>
        1 / (1 + Powers.Pow(factorOfSafety / median, power));

    /// <summary>The 15 % curve of a limit state G − slope·ln CSR + ε, where ε has the standard deviation σ.</summary>
    public static double CrrOfLimitState(double g, double slope, double sigma) => Math.Exp((g + sigma * DeterministicQuantile) / slope);

    /// <summary>Φ(−(G − slope·ln CSR)/σ) of the same limit state, written in terms of FS = CRR/CSR.</summary>
    public static double OfLimitState(double factorOfSafety, double slope, double sigma) =>
        Normal.CDF(0, 1, DeterministicQuantile - slope * Math.Log(factorOfSafety) / sigma);

    /// <summary>Juang et al. (2000): from 1, almost certainly not, to 5, almost certain.</summary>
    public static int Class(double probability) => probability switch { < 0.15 => 1, < 0.35 => 2, < 0.65 => 3, < 0.85 => 4, _ => 5 };
}
