namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>What sizes the steps of a path, and what is to be located on it.</summary>
/// <param name="CriticalLoadKn">The linear critical load.</param>
/// <param name="BowM">Amplitude of the bow.</param>
/// <param name="MaxDeflectionM">Where the path stops.</param>
/// <param name="AxialLoadKn">The design load.</param>
/// <param name="MomentResistanceKnm">M_Rd against N, negative beyond the squash load; null for a section without a strength.</param>
internal sealed record PathTargets(
    double CriticalLoadKn, double BowM, double MaxDeflectionM, double? AxialLoadKn, Func<double, double>? MomentResistanceKnm);

/// <summary>Raises the axial load from 0 under displacement control, through the peak and down the other side.</summary>
internal sealed class PathFollower
{
    private const double MostLoadStep = 0.02;
    private const double MostDeflectionStep = 0.05;
    private const double PredictorMargin = 0.9;
    private const double SmallestShare = 1.0 / 16384;
    private const double PeakShare = 1.0 / 64;
    private const double PeakTolerance = 1e-4;
    private const double LastShareOfPeak = 0.8;
    private const int MostAttempts = 3000;
    private const int MostShortAttempts = 200;

    private readonly BowedPile pile;
    private readonly PathTargets targets;
    private readonly List<PathPoint> points = [];
    private readonly List<Milestone> ahead = [];
    private readonly Milestone? designLoad;
    private readonly Milestone? section;
    private readonly Milestone deflectionLimit;
    private Milestone? fallen;
    private Equilibrium current;
    private Equilibrium? peak;

    private PathFollower(BowedPile pile, Equilibrium start, PathTargets targets)
    {
        (this.pile, current, this.targets) = (pile, start, targets);
        deflectionLimit = Await(state => state.DeflectionM / targets.MaxDeflectionM - 1);
        if (targets.AxialLoadKn is { } axialKn)
            designLoad = Await(state => state.LoadKn / axialKn - 1);
        if (targets.MomentResistanceKnm is { } resistance)
        {
            var scaleKnm = resistance(0);
            section = Await(state => (state.MomentKnm - resistance(Math.Max(0, state.LoadKn))) / scaleKnm);
        }
    }

    private double MostLoadKn => MostLoadStep * targets.CriticalLoadKn;

    private double MostDeflectionM => MostDeflectionStep * (current.DeflectionM + targets.BowM);

    public static LoadPath Follow(BowedPile pile, Equilibrium start, PathTargets targets, CancellationToken cancellation)
    {
        var follower = new PathFollower(pile, start, targets);
        follower.MoveTo(start);
        follower.Walk(cancellation);
        return follower.Summarise();
    }

    private void Walk(CancellationToken cancellation)
    {
        var heading = Head(current.Tangent, rising: true);
        var (share, triedCorner, shortAttempts) = (1.0, false, 0);
        for (var attempt = 0; attempt < MostAttempts && deflectionLimit.Reached is null && fallen?.Reached is null; attempt++)
        {
            cancellation.ThrowIfCancellationRequested();
            // Past the peak nothing that is designed for can change, so a path that only crawls is not worth following.
            shortAttempts = peak is not null && share < PeakShare ? shortAttempts + 1 : 0;
            if (shortAttempts > MostShortAttempts)
                return;
            if (Advance(heading, share) is { } next)
            {
                if (!next.IsStable)
                    MarkPeak();
                MoveTo(next);
                heading = Head(next.Tangent, next.IsStable || heading.RisesAlong(next.Tangent));
                (share, triedCorner) = (Math.Min(1, 2 * share), false);
            }
            else if (share > SmallestShare)
            {
                share /= 2;
            }
            else if (!triedCorner)
            {
                (heading, share, triedCorner) = (TurnCorner(heading), PeakShare, true);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>One step, cut short at the first milestone within it; null if it has to be tried again shorter.</summary>
    private Equilibrium? Advance(Heading heading, double share)
    {
        var next = Step(heading, share);
        // Closing in on the loss of stability also keeps a long step from landing on a neighbouring branch.
        if (next is null || (peak is null && !next.IsStable && !IsCloseEnoughForPeak(next, share)))
            return null;
        foreach (var milestone in ahead)
        {
            if (milestone.Locate(current, next, share, part => Step(heading, part)) is not { } located)
                return null;
            (next, share) = located;
        }
        return next;
    }

    private Equilibrium? Step(Heading heading, double share)
    {
        var (trial, trialKn) = heading.Predict(current, share);
        if (pile.Balance(trial, trialKn, heading.Control) is not { } next)
            return null;
        var (riseKn, moveM) = (next.LoadKn - current.LoadKn, 0.0);
        for (var i = 0; i < trial.Length; i += 2)
            moveM = Math.Max(moveM, Math.Abs(next.Deflection.Nodal[i] - current.Deflection.Nodal[i]));
        // Between two stable points the load can fall only if the step skipped a peak or turned back.
        var turnedBack = current.IsStable && next.IsStable && riseKn < -1e-6 * current.LoadKn;
        return turnedBack || Math.Abs(riseKn) > MostLoadKn || moveM > MostDeflectionM ? null : next;
    }

    private bool IsCloseEnoughForPeak(Equilibrium next, double share) =>
        share <= SmallestShare || (share <= PeakShare && Math.Abs(next.LoadKn - current.LoadKn) <= PeakTolerance * current.LoadKn);

    /// <summary>
    /// Where springs yield, the path may bend too sharply for any step along the old tangent. This takes the one just beyond.
    /// </summary>
    private Heading TurnCorner(Heading heading)
    {
        var (position, loadKn) = heading.Predict(current, 4 * SmallestShare);
        var beyond = pile.TangentAt(position, loadKn);
        if (beyond.NegativePivots > 0)
            MarkPeak();
        return Head(beyond, rising: beyond.NegativePivots == 0);
    }

    private Heading Head(Tangent tangent, bool rising) =>
        Heading.Along(tangent, rising, PredictorMargin * MostLoadKn, PredictorMargin * MostDeflectionM);

    private Milestone Await(Func<Equilibrium, double> excess)
    {
        ahead.Add(new(excess));
        return ahead[^1];
    }

    private void MarkPeak()
    {
        if (peak is not null)
            return;
        peak = current;
        ahead.RemoveAll(milestone => milestone != deflectionLimit);
        var lastKn = LastShareOfPeak * peak.LoadKn;
        fallen = Await(state => lastKn > 0 ? 1 - state.LoadKn / lastKn : 0);
    }

    private void MoveTo(Equilibrium next)
    {
        current = next;
        points.Add(PathPoint.Of(next, stable: peak is null));
        ahead.RemoveAll(milestone => milestone.TryReach(next));
    }

    private LoadPath Summarise()
    {
        var (limit, cause) = (section?.Reached, peak, deflectionLimit.Reached) switch
        {
            ({ } yielded, _, _) => (yielded, LimitCause.Section),
            (_, { } highest, _) => (highest, LimitCause.Stability),
            (_, _, { } furthest) => (furthest, LimitCause.Deflection),
            _ => ((Equilibrium?)null, (LimitCause?)null),
        };
        return new()
        {
            ImperfectionMm = 1000 * targets.BowM,
            Points = points,
            Peak = peak is null ? null : PathPoint.Of(peak, stable: true),
            SectionLoadKn = section?.Reached?.LoadKn,
            LimitLoadKn = limit?.LoadKn,
            GovernedBy = cause,
            DesignState = designLoad?.Reached,
        };
    }
}
