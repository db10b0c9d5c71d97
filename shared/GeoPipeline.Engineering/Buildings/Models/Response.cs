namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>How a model answers one action: the floors' displacements in each mode, or in a single static state.</summary>
internal sealed class Response
{
    private const double Damping = 0.05;

    // Effects are combined this many at a time, so that all the modes' values stay in the processor's cache.
    private const int Block = 512;

    private readonly double[][] states;
    private readonly double[][] correlation;

    private Response(double[][] states, double[][] correlation) => (this.states, this.correlation) = (states, correlation);

    public static Response Static(SwayModel model, double[] loads) => new([model.Solve(loads)], [[1]]);

    /// <summary>Modal displacements Γ·φ·S_d(T)·g/ω², EN 1998-1, 4.3.3.3.</summary>
    public static Response Modal(SwayModel model, Direction direction, Func<double, double> spectrumG)
    {
        double[] Displacements(Mode mode)
        {
            var factor = mode.Participation[direction] * spectrumG(mode.PeriodS) * Constants.GravityMS2 / (mode.OmegaRadS * mode.OmegaRadS);
            return [.. mode.Shape.Select(ordinate => factor * ordinate)];
        }

        return new(
            [.. model.Modes.Select(Displacements)],
            [.. model.Modes.Select(first => model.Modes.Select(second => Correlation(second.OmegaRadS / first.OmegaRadS)).ToArray())]);
    }

    /// <summary>
    /// ρ_ij of Der Kiureghian (1981) for equal damping. <paramref name="b"/> is a ratio of frequencies, not of eigenvalues.
    /// </summary>
    public static double Correlation(double b) =>
        8 * Damping * Damping * (1 + b) * b * Math.Sqrt(b) / (Math.Pow(1 - b * b, 2) + 4 * Damping * Damping * b * (1 + b) * (1 + b));

    /// <summary>The magnitudes of linear effects of the displacements: each is worked out mode by mode, then combined by CQC.</summary>
    public double[] Combine(Func<double[], double[]> effectsOf, CancellationToken cancellation)
    {
        var effects = Array.ConvertAll(states, state =>
        {
            cancellation.ThrowIfCancellationRequested();
            return effectsOf(state);
        });
        var squares = new double[effects[0].Length];
        var buffer = new double[Block];
        for (var start = 0; start < squares.Length; start += Block)
        {
            cancellation.ThrowIfCancellationRequested();
            var length = Math.Min(Block, squares.Length - start);
            Span<double> sum = squares.AsSpan(start, length), partner = buffer.AsSpan(0, length);
            for (var i = 0; i < effects.Length; i++)
            {
                effects[i].AsSpan(start, length).CopyTo(partner);
                for (var j = 0; j < i; j++)
                    Elementwise.AddMultiple(effects[j].AsSpan(start, length), 2 * correlation[i][j], partner);
                Elementwise.AddProducts(effects[i].AsSpan(start, length), partner, sum);
            }
        }
        return Array.ConvertAll(squares, square => Math.Sqrt(Math.Max(0, square)));
    }
}
