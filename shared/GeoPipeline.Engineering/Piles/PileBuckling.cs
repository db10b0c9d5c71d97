using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Solver;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles;

/// <summary>Buckling of a pile on lateral springs: its linear critical loads, and its path to the limit load and beyond.</summary>
public static class PileBuckling
{
    /// <summary>Analyses a pile in static ground, or in liquefied ground without lateral spreading or inertia.</summary>
    /// <exception cref="ArgumentException">A value is impossible, or a layer leaves its spring undefined.</exception>
    public static PileResult Analyse(Pile pile, LiquefiedGround? liquefied = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pile);
        if (PileFaults.Of(pile).Concat(PileFaults.Of(liquefied)).FirstOrDefault() is { } fault)
            throw new ArgumentException($"{fault.Key}: {fault.Message}", nameof(pile));

        var soil = new SpringProfile(pile, liquefied);
        var result = new PileResult(pile, soil) { LiquefiedThicknessM = liquefied?.Along(pile).Sum(part => part.ThicknessM) ?? 0 };
        if (Obstacle(pile) is { } error)
            return result with { Findings = [error] };
        result = soil.IsMechanism ? Unsupported(result) : Supported(result, cancellation);
        if (liquefied is null && pile.Nonlinear is { } settings)
            result = result with { Vogt = Vogt2013.Of(pile, soil, settings.BowRadiusM) };
        return result with { Findings = [.. result.Findings, .. PileFindings.About(result, liquefied)] };
    }

    /// <summary>The error that keeps a pile from being analysed in any state.</summary>
    internal static Finding? Obstacle(Pile pile) =>
        PileFindings.SoilTooShort(pile) ?? (new SpringProfile(pile).IsMechanism ? PileFindings.Mechanism : null);

    private static PileResult Unsupported(PileResult result) => result with
    {
        CriticalLoadsKn = [0],
        Path = new() { LimitLoadKn = 0, GovernedBy = LimitCause.Stability },
        Design = ConcreteDesign.Of(result.Pile, effectiveLengthM: null, lateralMomentKnm: null),
        Findings = [PileFindings.MechanismWhenLiquefied],
    };

    private static PileResult Supported(PileResult result, CancellationToken cancellation)
    {
        var (pile, soil) = (result.Pile, result.Soil);
        var bowMode = pile.Nonlinear?.Mode ?? 1;
        var wanted = Math.Max(pile.Modes, bowMode);
        var linear = LinearBuckling.Solve(pile, soil, wanted, cancellation);
        var modes = linear.Modes();
        result = result with
        {
            CriticalLoadsKn = [.. linear.LoadsKn.Take(pile.Modes)],
            Modes = [.. modes.Take(pile.Modes)],
            Elements = linear.Mesh.Elements,
            FiniteDifferenceKn = modes.Length > 0 ? CrossChecks.FiniteDifferenceKn(pile, soil, modes[0].LoadKn) : null,
            EnergyKn = modes.Length > 0 ? CrossChecks.EnergyKn(linear.Mesh) : null,
        };

        // The concrete design needs the moment under the lateral load even where no path is wanted.
        var designsForLateralLoad =
            pile is { LateralLoadKn: not 0, AxialLoadKn: not null, Section: ConcretePileSection { Bars: not null } };
        var nonlinear = modes.Length >= bowMode && (pile.Nonlinear is not null || designsForLateralLoad)
            ? new NonlinearBuckling(linear, modes[bowMode - 1], soil, cancellation)
            : null;
        var path = pile.Nonlinear is null ? null : nonlinear?.Follow(cancellation);

        List<Finding> findings = [];
        if (nonlinear is { Start: null })
            findings.Add(PileFindings.LateralFailure(pile, nonlinear.MaxDeflectionM));
        if (modes.Length < wanted)
            findings.Add(PileFindings.MeshNotConverged(modes.Length + 1));
        else if (path is { LimitLoadKn: null })
            findings.Add(PileFindings.PathBrokeOff(path));
        var design = ConcreteDesign.Of(pile, result.EffectiveLengthM, pile.LateralLoadKn == 0 ? 0 : nonlinear?.Start?.MomentKnm);
        return result with { Path = path, Design = design, Findings = findings };
    }
}
