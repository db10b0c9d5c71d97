namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>A published way from a field test to the resistance against liquefaction.</summary>
internal abstract class TriggeringMethod
{
    /// <summary>The relative change at which an iteration stops.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>An iteration that has not settled by now gives NaN, and its reading is invalid.</summary>
    protected const int MaxIterations = 1000;

    /// <summary>Where a curve that has no end of its own is taken to end.</summary>
    protected const double MaxCrr = 2;

    public abstract string Id { get; }

    public abstract TestKind Test { get; }

    public abstract MethodSource Source { get; }

    /// <summary>The clean-sand curve, for a method whose resistance depends on one normalised value alone.</summary>
    public virtual TriggeringCurve? Curve => null;

    public abstract double Rd(double depthM, Earthquake quake, LiquefactionSettings settings);

    /// <summary>The index that is held against the cutoff; NaN for a sample, and for a cone reading that the method cannot take.</summary>
    public virtual double Ic(in SoilPoint soil) => Test == TestKind.Cone ? soil.Behaviour.SteppedIc() : double.NaN;

    public abstract Resistance Resist(in SoilPoint soil, double ic, double magnitude, LiquefactionSettings settings);

    /// <summary>The clean-sand resistance with which the strain curves are read.</summary>
    public virtual double StrainResistance(in SoilPoint soil, double cleanSand) => cleanSand;

    /// <summary>The probability of liquefaction from the model's uncertainty alone; NaN if its authors give none.</summary>
    public abstract double Probability(double factorOfSafety);
}

/// <summary>CRR against qc1Ncs or (N1)60cs, from 0 to the end of the curve.</summary>
internal sealed record TriggeringCurve(Func<double, double> Crr, double End);

/// <summary>What a method makes of one reading. A value that it does not use is NaN, and a factor that it does not name is 1.</summary>
internal readonly record struct Resistance()
{
    public double IcBj { get; init; } = double.NaN;

    public double FinesPct { get; init; } = double.NaN;

    /// <summary>qc1N, (N1)60 or Vs1.</summary>
    public required double Normalised { get; init; }

    /// <summary>qc1Ncs or (N1)60cs.</summary>
    public double CleanSand { get; init; } = double.NaN;

    public double Msf { get; init; } = 1;

    public double KSigma { get; init; } = 1;

    public double KAlpha { get; init; } = 1;

    /// <summary>Means nothing where the soil is too dense.</summary>
    public required double Crr { get; init; }

    public required bool TooDense { get; init; }
}
