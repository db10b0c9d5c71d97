using GeoPipeline.Engineering.Piles.Solver;

namespace GeoPipeline.Engineering.Piles;

/// <summary>What ends a pile's capacity.</summary>
public enum LimitCause
{
    /// <summary>The pile and its soil lose their stiffness.</summary>
    Stability = 0,

    /// <summary>The moment reaches the section's resistance first.</summary>
    Section = 1,

    /// <summary>The deflection limit comes before either.</summary>
    Deflection = 2,

    /// <summary>The lateral load alone is too much.</summary>
    Lateral = 3,
}

/// <summary>One equilibrium on the path.</summary>
/// <param name="LoadKn">The axial load.</param>
/// <param name="DeflectionMm">The largest deflection along the pile, beyond its bow.</param>
/// <param name="MomentKnm">The largest bending moment along the pile.</param>
/// <param name="Stable">False after the peak.</param>
public readonly record struct PathPoint(double LoadKn, double DeflectionMm, double MomentKnm, bool Stable)
{
    internal static PathPoint Of(Equilibrium state, bool stable) => new(state.LoadKn, 1000 * state.DeflectionM, state.MomentKnm, stable);
}

/// <summary>How a bowed pile on yielding springs deflects as its axial load grows. Null marks what was not reached.</summary>
public sealed record LoadPath
{
    internal LoadPath()
    {
    }

    /// <summary>Amplitude of the initial bow.</summary>
    public double? ImperfectionMm { get; internal init; }

    /// <summary>The steps, from no axial load on.</summary>
    public IReadOnlyList<PathPoint> Points { get; internal init; } = [];

    /// <summary>The last stable point, if the path loses its stability before the deflection limit.</summary>
    public PathPoint? Peak { get; internal init; }

    /// <summary>The load at which the moment reaches the section's resistance, if that is before the peak.</summary>
    public double? SectionLoadKn { get; internal init; }

    /// <summary>The lesser of the peak and section loads; with neither, the load at the deflection limit.</summary>
    public double? LimitLoadKn { get; internal init; }

    /// <summary>Which of them it is.</summary>
    public LimitCause? GovernedBy { get; internal init; }

    /// <summary>The point at the design load, on the rising path.</summary>
    public PathPoint? AtAxialLoad => DesignState is null ? null : PathPoint.Of(DesignState, stable: true);

    internal Equilibrium? DesignState { get; init; }
}
