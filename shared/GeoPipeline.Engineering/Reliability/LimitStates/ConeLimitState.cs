using System.Numerics;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>
/// A triggering method with its curve continued past "too dense": once by the method's own equations, and once as a twin
/// that takes a vector of samples at a time. A test holds the two together.
/// </summary>
internal abstract class ConeLimitState
{
    public static IReadOnlyList<ConeLimitState> All { get; } = [new BoulangerIdrissLimitState(), new JuangLimitState()];

    public abstract TriggeringMethod Method { get; }

    public abstract Spread DefaultModelFactor { get; }

    public static ConeLimitState Named(string id) => All.Single(limitState => limitState.Method.Id == id);

    /// <summary>ln(CRR·MSF·Kσ·Kα); NaN where it is undefined.</summary>
    public abstract double LnResistance(in SoilPoint soil, double magnitude, LiquefactionSettings settings);

    /// <summary>The twin, as far as it does not depend on the magnitude.</summary>
    public abstract ResistanceLanes Resist(in SoilLanes soil, LiquefactionSettings settings, double tolerance);

    /// <summary>The twin's magnitude scaling factor.</summary>
    public abstract Vector<double> Msf(in ResistanceLanes resistance, Vector<double> magnitude);
}

/// <summary>CRR·Kσ·Kα = <see cref="Factor"/>·exp(<see cref="Exponent"/>), kept in two parts because CRR overflows.</summary>
internal readonly record struct ResistanceLanes(Vector<double> Exponent, Vector<double> Factor, Vector<double> MsfMax);
