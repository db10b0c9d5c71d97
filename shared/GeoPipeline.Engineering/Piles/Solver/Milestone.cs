namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>A point to be located on a path: where a dimensionless excess first reaches 0.</summary>
internal sealed class Milestone(Func<Equilibrium, double> excess)
{
    private const double Tolerance = 1e-6;
    private const int MostIterations = 60;

    public Equilibrium? Reached { get; private set; }

    public bool TryReach(Equilibrium state)
    {
        if (excess(state) >= -Tolerance)
            Reached = state;
        return Reached is not null;
    }

    /// <summary>
    /// Cuts a step short if it passes the milestone, by false position with the Illinois rule; null if a part of the step
    /// has no equilibrium.
    /// </summary>
    public (Equilibrium State, double Share)? Locate(Equilibrium from, Equilibrium to, double share, Func<double, Equilibrium?> step)
    {
        var (high, highExcess) = (share, excess(to));
        if (highExcess <= Tolerance)
            return (to, share);
        var (low, lowExcess) = (0.0, excess(from));
        if (lowExcess >= 0)
            return (to, share);
        bool? wasBeyond = null;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var part = low + (high - low) * lowExcess / (lowExcess - highExcess);
            if (step(part) is not { } state)
                return null;
            var value = excess(state);
            if (Math.Abs(value) <= Tolerance)
                return (state, part);
            var beyond = value > 0;
            var damping = beyond == wasBeyond ? 0.5 : 1;
            if (beyond)
                (high, highExcess, lowExcess) = (part, value, damping * lowExcess);
            else
                (low, lowExcess, highExcess) = (part, value, damping * highExcess);
            wasBeyond = beyond;
        }
        return null;
    }
}
