using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>
/// G = ln c1 + ln FS of one layer, which has the sign of c1·CRR − CSR and is far straighter. It has no cutoff on Ic, a cliff
/// that FORM could not follow. Where FS is undefined the soil is soft clay, and G is +∞.
/// </summary>
internal sealed class LayerLimitState(LayerEquations equations, NatafTransform transform) : IStandardLimitState
{
    /// <summary>A looser iteration inside a method would swamp the differences that FORM and SORM take.</summary>
    public const double SearchTolerance = 1e-10;

    public LayerEquations Equations => equations;

    public NatafTransform Transform => transform;

    public double At(ReadOnlySpan<double> u)
    {
        var soil = equations.Soil(
            transform.Physical(LayerVariable.Qc, u), transform.Physical(LayerVariable.Fs, u),
            transform.Physical(LayerVariable.SigmaVEff, u), transform.Physical(LayerVariable.SigmaV, u));
        var g = equations.LnFactorOfSafetyAt1G(soil, transform.Physical(LayerVariable.Magnitude, u))
            + transform.Underlying(LayerVariable.ModelFactor, u) - transform.Underlying(LayerVariable.Pga, u);
        return double.IsNaN(g) ? double.PositiveInfinity : g;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes At(ReadOnlySpan<Lanes> u)
    {
        var g = MarginOrNaN(new SoilLanes(equations, transform, u), u, SearchTolerance);
        return Vector.ConditionalSelect(Vector.IsNaN(g), Vector.Create(double.PositiveInfinity), g);
    }

    /// <summary>G, but NaN where FS is undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes MarginOrNaN(in SoilLanes soil, ReadOnlySpan<Lanes> u, double tolerance)
    {
        var magnitude = PortableMath.Exp(transform.Underlying(LayerVariable.Magnitude, u));
        var lnFactors = transform.Underlying(LayerVariable.ModelFactor, u) - transform.Underlying(LayerVariable.Pga, u);
        return equations.LnFactorOfSafetyAt1G(soil, equations.Resist(soil, tolerance), magnitude) + lnFactors;
    }
}
