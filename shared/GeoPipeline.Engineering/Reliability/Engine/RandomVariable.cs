using MathNet.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>An uncertain quantity, given by its own mean and standard deviation. A standard deviation of 0 makes it a constant.</summary>
public sealed class RandomVariable
{
    private RandomVariable(double mean, double standardDeviation, bool isLognormal)
    {
        if (!double.IsFinite(mean))
            throw new ArgumentOutOfRangeException(nameof(mean), mean, "The mean must be finite.");
        if (!double.IsFinite(standardDeviation) || standardDeviation < 0)
            throw new ArgumentOutOfRangeException(nameof(standardDeviation), standardDeviation, "It must be finite and not negative.");

        (Mean, StandardDeviation, IsLognormal) = (mean, standardDeviation, isLognormal);
        Scale = isLognormal ? Math.Sqrt(SpecialFunctions.Log1p(Cov * Cov)) : standardDeviation;
        Location = isLognormal ? Math.Log(mean) - Scale * Scale / 2 : mean;
    }

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation { get; }

    internal bool IsLognormal { get; }

    /// <summary>The mean of the underlying normal: λ for a lognormal.</summary>
    internal double Location { get; }

    /// <summary>The standard deviation of the underlying normal: ξ for a lognormal.</summary>
    internal double Scale { get; }

    internal double Cov => StandardDeviation / Mean;

    internal bool IsConstant => Scale == 0;

    /// <summary>A normal variable.</summary>
    public static RandomVariable Normal(double mean, double standardDeviation) => new(mean, standardDeviation, isLognormal: false);

    /// <summary>A lognormal variable. Give the mean and standard deviation of the variable itself, not of its logarithm.</summary>
    public static RandomVariable Lognormal(double mean, double standardDeviation)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mean);
        return new(mean, standardDeviation, isLognormal: true);
    }

    /// <summary>The variable's value when its underlying normal has the given one.</summary>
    internal double FromUnderlying(double value) => IsConstant ? Mean : IsLognormal ? Math.Exp(value) : value;
}

/// <summary>The ordinary (Pearson) correlation between two variables.</summary>
/// <param name="First">The position of one variable in their list, from 0.</param>
/// <param name="Second">The position of the other.</param>
/// <param name="Coefficient">From −1 to 1.</param>
public readonly record struct PairCorrelation(int First, int Second, double Coefficient);
