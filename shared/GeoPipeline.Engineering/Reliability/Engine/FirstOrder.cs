namespace GeoPipeline.Engineering.Reliability;

/// <summary>FORM by the improved Hasofer–Lind–Rackwitz–Fiessler iteration, from the medians.</summary>
internal static class FirstOrder
{
    private const int MaxIterations = 200;
    private const int MaxHalvings = 20;
    private const double StepTolerance = 1e-4;
    private const double CornerTolerance = 0.01;
    private const double SufficientDecrease = 0.1;

    public static FormResult Solve(IStandardLimitState limitState)
    {
        var u = new double[limitState.Dimension];
        var gradient = new double[u.Length];
        Span<double> direction = stackalloc double[u.Length];
        var g = limitState.At(u);
        var sign = g < 0 ? -1 : 1;

        for (var iteration = 0; ; iteration++)
        {
            Differences.Gradient(limitState, u, gradient);
            var slope = Euclid.Norm(gradient);
            if (slope == 0 || !double.IsFinite(slope) || !double.IsFinite(g))
                return new(FormStatus.NotConverged, iteration, null);

            // To the point of the tangent plane that is nearest the origin.
            var reach = (g - Euclid.Dot(gradient, u)) / slope;
            for (var i = 0; i < u.Length; i++)
                direction[i] = -reach * gradient[i] / slope - u[i];
            if (Euclid.Norm(direction) <= StepTolerance)
                return Found(FormStatus.Converged, iteration);

            var penalty = 2 * Math.Max(Euclid.Norm(u), Math.Abs(reach)) / slope;
            if (iteration == MaxIterations || !TryStep(limitState, u, ref g, direction, penalty))
            {
                return Math.Abs(g) / slope <= CornerTolerance
                    ? Found(FormStatus.Corner, iteration)
                    : new(FormStatus.NotConverged, iteration, null);
            }
        }

        FormResult Found(FormStatus status, int iterations) =>
            new(status, iterations, new DesignPoint(limitState.Transform, sign * Euclid.Norm(u), u, gradient));
    }

    /// <summary>Armijo's rule on the merit |u|²/2 + c·|G|, without which the iteration can cycle.</summary>
    private static bool TryStep(
        IStandardLimitState limitState, Span<double> u, ref double g, ReadOnlySpan<double> direction, double penalty)
    {
        var merit = Euclid.Dot(u, u) / 2 + penalty * Math.Abs(g);
        var descent = Euclid.Dot(u, direction) - penalty * Math.Abs(g);
        Span<double> trial = stackalloc double[u.Length];
        for (var halvings = 0; halvings <= MaxHalvings; halvings++)
        {
            var t = Math.ScaleB(1, -halvings);
            for (var i = 0; i < u.Length; i++)
                trial[i] = u[i] + t * direction[i];
            var value = limitState.At(trial);
            if (Euclid.Dot(trial, trial) / 2 + penalty * Math.Abs(value) <= merit + SufficientDecrease * t * descent)
            {
                trial.CopyTo(u);
                g = value;
                return true;
            }
        }
        return false;
    }
}
