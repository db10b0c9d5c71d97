using System.Globalization;
using System.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>
/// A margin of safety: negative means failure. Where it has no value, return +∞ for safe or −∞ for failed; sampling refuses NaN.
/// </summary>
/// <param name="x">The variables' values, in the order of their list.</param>
public delegate double LimitStateFunction(ReadOnlySpan<double> x);

/// <summary>
/// The probability that a limit state of correlated random variables is negative, by FORM, SORM, Monte Carlo and importance
/// sampling. The same seed gives the same samples on every machine, and memory does not grow with their number.
/// </summary>
/// <example>
/// <code>
/// var beam = new ReliabilityProblem(
///     [RandomVariable.Lognormal(300, 30), RandomVariable.Normal(75_000, 5_000)],
///     x => x[0] - x[1] / (100 * Math.PI));
/// var form = beam.Form();                      // β = 1.881
/// var check = beam.MonteCarlo(100_000, seed: 1); // about 0.029
/// </code>
/// </example>
public sealed class ReliabilityProblem
{
    private const int MaxVariables = 1000;

    private readonly StandardForm limitState;

    /// <summary>States a problem.</summary>
    /// <param name="variables">From 1 to 1000 variables.</param>
    /// <param name="limitState">Negative on failure.</param>
    /// <param name="correlations">The pairs that are correlated; the rest are not.</param>
    /// <exception cref="ArgumentException">A pair is faulty or repeated, or the correlations cannot all hold.</exception>
    public ReliabilityProblem(
        IReadOnlyList<RandomVariable> variables, LimitStateFunction limitState, IReadOnlyList<PairCorrelation>? correlations = null)
    {
        ArgumentNullException.ThrowIfNull(variables);
        ArgumentNullException.ThrowIfNull(limitState);
        ArgumentOutOfRangeException.ThrowIfZero(variables.Count);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(variables.Count, MaxVariables);

        var seen = new HashSet<(int, int)>();
        foreach (var pair in correlations ?? [])
        {
            var (low, high) = (Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second));
            if (low < 0 || low == high || high >= variables.Count || !seen.Add((low, high)) || !(Math.Abs(pair.Coefficient) <= 1))
                throw new ArgumentException($"{pair}: name two different variables, once, with −1 to 1.", nameof(correlations));
        }

        var transform = NatafTransform.TryCreate(variables, correlations ?? []) ?? throw new ArgumentException(
            "These variables cannot have these correlations: the corrected matrix is not positive definite.", nameof(correlations));
        this.limitState = new StandardForm(transform, limitState);
    }

    /// <summary>Searches for the design point from the medians. It finds one only: check the result by <see cref="MonteCarlo"/>.</summary>
    public FormResult Form() => FirstOrder.Solve(limitState);

    /// <summary>FORM's probability corrected for curvature; null unless FORM converged and the curvature is moderate.</summary>
    /// <param name="form">This problem's <see cref="Form"/>.</param>
    public double? Sorm(FormResult form) => SecondOrder.Probability(limitState, Own(form));

    /// <summary>Counts the failures among random samples.</summary>
    public MonteCarloEstimate MonteCarlo(long samples, long seed, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(samples);
        long failures = 0;
        foreach (var normals in Draw(samples, seed, cancellation))
        {
            while (normals.MoveNext())
                failures -= Vector.Sum(Vector.LessThan(limitState.Sampled.At(normals.Current), Vector<double>.Zero) & normals.InBlock);
        }
        return new(failures, samples);
    }

    /// <summary>Samples around the design point, for a probability too near 0 or 1 to count.</summary>
    /// <param name="form">This problem's <see cref="Form"/>.</param>
    /// <param name="samples">At least 2.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="cancellation">Stops the sampling.</param>
    /// <returns>Null without a design point, or if no sample fell beyond the boundary.</returns>
    public ImportanceEstimate? ImportanceSampling(FormResult form, long samples, long seed, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(samples, 2);
        if (Own(form).DesignPoint is not { } point)
            return null;
        var weights = Draw(samples, seed, cancellation)
            .Aggregate(default(SampleSums), (sums, normals) => sums + ImportanceSampler.Weigh(limitState.Sampled, point, normals));
        return ImportanceSampler.Estimate(point, weights, samples);
    }

    private IEnumerable<NormalSamples> Draw(long samples, long seed, CancellationToken cancellation) =>
        SampleBlock.Split(samples).Select(block => new NormalSamples(seed, limitState.Transform.Variables.Count, block, cancellation));

    private FormResult Own(FormResult form)
    {
        ArgumentNullException.ThrowIfNull(form);
        return form.DesignPoint is null || form.DesignPoint.Transform == limitState.Transform
            ? form
            : throw new ArgumentException("This result is that of another problem.", nameof(form));
    }

    private sealed class StandardForm(NatafTransform transform, LimitStateFunction function, bool refusesNaN = false) : IStandardLimitState
    {
        public NatafTransform Transform => transform;

        /// <summary>A search can step back from an undefined value, but a count would take it for safe in silence.</summary>
        public StandardForm Sampled => field ??= new(transform, function, refusesNaN: true);

        public double At(ReadOnlySpan<double> u)
        {
            Span<double> x = stackalloc double[u.Length];
            for (var i = 0; i < x.Length; i++)
                x[i] = transform.Physical(i, u);
            var g = function(x);
            if (!refusesNaN || !double.IsNaN(g))
                return g;
            var values = string.Join(", ", x.ToArray().Select(value => value.ToString("G6", CultureInfo.InvariantCulture)));
            throw new ArithmeticException($"The limit state is NaN at ({values}). Return +∞ where that is safe, or −∞ where it fails.");
        }

        public Vector<double> At(ReadOnlySpan<Vector<double>> u)
        {
            Span<double> point = stackalloc double[u.Length];
            Span<double> values = stackalloc double[Vector<double>.Count];
            for (var lane = 0; lane < values.Length; lane++)
            {
                for (var i = 0; i < point.Length; i++)
                    point[i] = u[i][lane];
                values[lane] = At(point);
            }
            return new(values);
        }
    }
}
