using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>The reasons to doubt a site response. Each gives null where it does not apply.</summary>
internal static class ResponseFindings
{
    public const double LargeStrainPct = 0.4;

    private const double LeastRockVsMS = 700;
    private const int RecordsForAMean = 7;

    public static Finding? FewMotions(int records) => records >= RecordsForAMean ? null : Finding.Warning("few_motions",
        $"The site response ran on {records} of the {RecordsForAMean} records that a mean needs.",
        $"The mean is still used, though EN 1998-1 would take the worst. Add records.");

    public static Finding? SoftHalfSpace(HalfSpace rock, InputLocation input) =>
        input == InputLocation.Within || rock.VsMS >= LeastRockVsMS ? null : Finding.Warning("soft_half_space",
            $"The rock motion is put in at ground of {rock.VsMS:0.#} m/s, under {LeastRockVsMS} m/s, so amplification below it is",
            $"ignored. Extend the profile to rock.");

    /// <summary>Motion held at the base lets no wave out. With no damping either, the column rings on into the record's start.</summary>
    public static Finding? UndampedColumn(ResponseScatter runs, InputLocation input) =>
        input == InputLocation.Outcrop || runs.Sublayers.Any(sublayer => sublayer.DampingPct.Min > 0)
            ? null
            : Finding.Warning("undamped_column",
                $"With `input: within` and no damping the ground never comes to rest, so its peaks mean little.",
                $"Give the layers some damping.");

    public static Finding? LargeStrain(ResponseScatter runs) => runs.MostStrained is not { StrainPct: > LargeStrainPct } worst
        ? null
        : Finding.Warning("large_strain",
            $"The peak strain reaches {worst.StrainPct:G3} % at {worst.DepthM:0.##} m under {Name(worst.Run)}.",
            $"Past {LargeStrainPct} % this method is doubtful: a nonlinear analysis is called for.");

    public static Finding? NotConverged(ResponseScatter runs, SiteResponseSettings settings)
    {
        if (runs.Unconverged == 0)
            return null;
        var named = string.Join("; ", runs.LeastConverged.Select(run => FormattableString.Invariant(
            $"{Name(run.Run)} still changed by {run.ChangePct:G4} % at {run.DepthM:0.##} m, at a peak strain of {run.StrainPct:G3} %")));
        return Finding.Warning("not_converged",
            $"{runs.Unconverged} of {runs.Pga.SurfaceG.Count} runs did not converge to {settings.TolerancePct} % within `max_iterations`",
            $"({settings.MaxIterations}): {named}. They count in the results. Raise `max_iterations`, or check the curves at that depth.");
    }

    private static string Name(RunId run) =>
        run.Realisation == 0 ? run.Motion : FormattableString.Invariant($"{run.Motion} (realisation {run.Realisation})");
}
