using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>What one sublayer went through. All but the acceleration hold at its middle.</summary>
/// <param name="TopM">Depth of its top.</param>
/// <param name="DepthM">Depth of its middle.</param>
/// <param name="PgaG">Peak acceleration at its top.</param>
/// <param name="SigmaVEffKpa">Vertical effective stress.</param>
/// <param name="MaxStrainPct">Peak shear strain, not the effective strain.</param>
/// <param name="MaxStressKpa">Peak shear stress G·γmax.</param>
/// <param name="Csr">Cyclic stress ratio 0.65·τmax/σ′v; null where the effective stress is not above 0.</param>
/// <param name="Rd">Stress reduction τmax/(σv·surface PGA).</param>
/// <param name="ModulusRatio">The G/Gmax of the last pass.</param>
/// <param name="DampingPct">The damping of the last pass.</param>
public sealed record SublayerResponse(
    double TopM, double DepthM, double PgaG, double SigmaVEffKpa, double MaxStrainPct, double MaxStressKpa,
    double? Csr, double Rd, double ModulusRatio, double DampingPct);

/// <summary>How the iteration ended. A linear analysis has none, and counts as converged.</summary>
/// <param name="Converged">Whether the last change was under the tolerance. If not, the results are not a solution.</param>
/// <param name="Iterations">How often stiffness and damping were read from the curves.</param>
/// <param name="ChangePct">The greatest change of a modulus or a damping in the last iteration.</param>
/// <param name="Sublayer">Where that change was, from 0.</param>
public readonly record struct Convergence(bool Converged, int Iterations, double ChangePct, int Sublayer);

/// <summary>The response of a profile to one motion.</summary>
public sealed record GroundResponse
{
    /// <summary>Whether the results can be used.</summary>
    public required Convergence Convergence { get; init; }

    /// <summary>From the top down.</summary>
    public required IReadOnlyList<SublayerResponse> Sublayers { get; init; }

    /// <summary>Peak acceleration within the ground at the top of the half-space.</summary>
    public required double BasePgaG { get; init; }

    /// <summary>The surface spectrum at <see cref="SiteResponseSettings.PeriodsS"/>.</summary>
    public required IReadOnlyList<double> SurfacePsaG { get; init; }

    /// <summary>The amplitude of surface/input at <see cref="SiteResponseSettings.FrequenciesHz"/>.</summary>
    public required IReadOnlyList<double> Transfer { get; init; }

    /// <summary>The acceleration at the surface, longer than the input by its padding. Null if the input was not a record.</summary>
    public Accelerogram? SurfaceRecord { get; init; }

    /// <summary>Peak acceleration at the surface.</summary>
    public double SurfacePgaG => Sublayers[0].PgaG;
}
