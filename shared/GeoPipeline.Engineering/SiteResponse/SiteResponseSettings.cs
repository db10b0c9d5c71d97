using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>Whether the soil softens with strain.</summary>
public enum ResponseMethod
{
    /// <summary>Stiffness and damping are iterated until they fit the strains.</summary>
    EquivalentLinear = 0,

    /// <summary>One pass with the curves' values at zero strain.</summary>
    Linear = 1,
}

/// <summary>Where the input motion holds.</summary>
public enum InputLocation
{
    /// <summary>On a free surface of the half-space's material.</summary>
    Outcrop = 0,

    /// <summary>In a borehole, at the top of the half-space.</summary>
    Within = 1,
}

/// <summary>The form of G*/G. The forms part once the damping D passes about 10 %.</summary>
public enum ComplexModulus
{
    /// <summary>√(1 − 4D²) + 2iD, as in pystrata.</summary>
    Dormieux = 0,

    /// <summary>1 − 2D² + 2iD√(1 − D²), as in SHAKE91.</summary>
    Shake91 = 1,

    /// <summary>1 − D² + 2iD, as in Strata.</summary>
    Kramer = 2,

    /// <summary>1 + 2iD.</summary>
    Simple = 3,
}

/// <summary>The choices of a one-dimensional site response analysis.</summary>
public sealed record SiteResponseSettings
{
    /// <summary>Whether the soil softens with strain.</summary>
    public ResponseMethod Method { get; init; }

    /// <summary>Where the input motion holds.</summary>
    public InputLocation Input { get; init; }

    /// <summary>How damping enters the shear modulus.</summary>
    public ComplexModulus ComplexModulus { get; init; }

    /// <summary>The effective strain, at which the curves are read, as a share of the peak.</summary>
    public double StrainRatio { get; init; } = 0.65;

    /// <summary>The iteration stops once no modulus or damping changes by this much.</summary>
    public double TolerancePct { get; init; } = 1;

    /// <summary>The iteration stops here at the latest, and the result says that it did not converge.</summary>
    public int MaxIterations { get; init; } = 30;

    /// <summary>Sublayers are at most a fifth of the wavelength at this frequency. It filters nothing.</summary>
    public double MaxFrequencyHz { get; init; } = 25;

    /// <summary>The periods of the surface spectrum.</summary>
    public IReadOnlyList<double> PeriodsS { get; init; } = LogSpacing.Between(0.01, 10, 100);

    /// <summary>The damping of the surface spectrum's oscillators.</summary>
    public double DampingPct { get; init; } = 5;

    /// <summary>The frequencies of the transfer function.</summary>
    public IReadOnlyList<double> FrequenciesHz { get; init; } = LogSpacing.Between(0.1, 25, 200);
}
