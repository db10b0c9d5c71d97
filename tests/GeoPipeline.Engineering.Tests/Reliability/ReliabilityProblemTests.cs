using CsCheck;
using GeoPipeline.Engineering.Reliability;
using GeoPipeline.Tests;
using MathNet.Numerics.Statistics;
using static GeoPipeline.Engineering.Reliability.RandomVariable;

namespace GeoPipeline.Engineering.Tests.Reliability;

public class ReliabilityProblemTests
{
    private static readonly RandomVariable Unit = Normal(0, 1);

    [Fact] // ln R − ln S is normal.
    public void Two_correlated_lognormals_give_the_closed_form() =>
        Gen.Select(Gen.Double[0.3, 4], Gen.Double[0.05, 0.6], Gen.Double[0.05, 0.6], Gen.Double[-0.7, 0.7]).Examples(200).ForEach(example =>
        {
            var (mean, covR, covS, rho) = example;
            var problem = new ReliabilityProblem([Lognormal(mean, mean * covR), Lognormal(1, covS)], x => x[0] - x[1], [new(0, 1, rho)]);
            var (r, s) = (Math.Log(1 + covR * covR), Math.Log(1 + covS * covS));
            var expected = (Math.Log(mean) - r / 2 + s / 2) / Math.Sqrt(r + s - 2 * Math.Log(1 + rho * covR * covS));
            Assert.Equal(expected, problem.Form().DesignPoint!.Beta, 1e-3);
        });

    [Fact]
    public void Samples_have_the_moments_and_correlations_asked_for()
    {
        List<double[]> drawn = [];
        double Record(ReadOnlySpan<double> x)
        {
            drawn.Add(x.ToArray());
            return 1;
        }

        new ReliabilityProblem([Lognormal(5, 3), Lognormal(2, 1), Normal(-1, 2)], Record, [new(0, 1, -0.5), new(2, 0, 0.6)])
            .MonteCarlo(200_000, seed: 3);

        var columns = Enumerable.Range(0, 3).Select(i => drawn.Select(x => x[i]).ToArray()).ToArray();
        Assert.Equal(5, columns[0].Mean(), 0.03);
        Assert.Equal(3, columns[0].StandardDeviation(), 0.04);
        Assert.Equal(-0.5, Correlation.Pearson(columns[0], columns[1]), 0.008);
        Assert.Equal(0.6, Correlation.Pearson(columns[0], columns[2]), 0.008);
        Assert.Equal(0, Correlation.Pearson(columns[1], columns[2]), 0.008);
    }

    [Fact] // For a plane in normal variables, γ lies along −σ·∂g/∂x whatever their correlation: (−3, 4)/5.
    public void Gamma_does_not_depend_on_the_order_of_the_variables()
    {
        RandomVariable resistance = Normal(20, 3), load = Normal(10, 4);
        var forward = new ReliabilityProblem([resistance, load], x => x[0] - x[1], [new(0, 1, 0.7)]).Form().DesignPoint!;
        var backward = new ReliabilityProblem([load, resistance], x => x[1] - x[0], [new(0, 1, 0.7)]).Form().DesignPoint!;
        Assert.Equal([-0.6, 0.8], forward.Gamma.Select(gamma => Math.Round(gamma, 6)));
        Assert.Equal([0.8, -0.6], backward.Gamma.Select(gamma => Math.Round(gamma, 6)));
    }

    [Fact]
    public void A_constant_stays_at_its_mean_and_loses_its_correlations()
    {
        var point = new ReliabilityProblem([Lognormal(7, 0), Normal(4, 2)], x => x[0] - x[1], [new(0, 1, 0.9)]).Form().DesignPoint!;
        Assert.Equal(1.5, point.Beta, 1e-6);
        Assert.Equal((7, 0), (point.Values[0], point.Gamma[0]));
    }

    [Fact] // Both planes must be passed, and the nearest such point is where they cross: (2, 1.5).
    public void A_design_point_on_a_kink_has_a_beta_but_no_curvature()
    {
        var problem = new ReliabilityProblem([Unit, Unit], x => Math.Max(3 - x[0] - x[1] / 1.5, 3.1 - 0.95 * x[0] - 0.8 * x[1]));
        var form = problem.Form();
        Assert.Equal(FormStatus.Corner, form.Status);
        Assert.Equal(2.5, form.DesignPoint!.Beta, 0.02);
        Assert.Null(problem.Sorm(form));
    }

    [Fact]
    public void A_limit_state_that_never_fails_does_not_converge() =>
        Assert.Equal(FormStatus.NotConverged, new ReliabilityProblem([Unit], x => 2 + Math.Sin(x[0])).Form().Status);

    [Fact] // 1 + ψ·κ is negative for κ = −0.45 at β = 2, where ψ = 2.373.
    public void Sorm_declines_a_boundary_that_curves_round_the_origin()
    {
        var problem = new ReliabilityProblem([Unit, Unit], x => 2 - x[0] - 0.225 * x[1] * x[1]);
        Assert.Equal(FormStatus.Converged, problem.Form().Status);
        Assert.Null(problem.Sorm(problem.Form()));
    }

    [Theory] // SciPy 1.10, binomtest(k, n).proportion_ci(method="wilson")
    [InlineData(81, 263, 0.2553, 0.3662)]
    [InlineData(0, 20, 0, 0.1611)]
    [InlineData(1, 29, 0.0061, 0.1718)]
    public void The_interval_is_Wilsons(long failures, long samples, double low, double high)
    {
        var estimate = new MonteCarloEstimate(failures, samples);
        Assert.Equal(low, estimate.Low, 5e-5);
        Assert.Equal(high, estimate.High, 5e-5);
    }

    [Fact]
    public void Exactly_the_samples_asked_for_are_counted() =>
        Assert.Equal(1001, new ReliabilityProblem([Unit], _ => -1).MonteCarlo(1001, seed: 1).Failures);

    [Fact]
    public void An_undefined_sample_is_refused_rather_than_counted_as_safe() =>
        Assert.Throws<ArithmeticException>(() => new ReliabilityProblem([Normal(1, 1)], x => Math.Log(x[0])).MonteCarlo(1000, seed: 1));

    [Fact]
    public void Sampling_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => new ReliabilityProblem([Unit], x => x[0]).MonteCarlo(long.MaxValue, seed: 1, new CancellationToken(canceled: true)));

    [Theory]
    [InlineData(0, 0, 0.5)]
    [InlineData(0, 2, 0.5)]
    [InlineData(0, 1, double.NaN)]
    [InlineData(0, 1, -0.9)] // Lognormals with a COV of 2 cannot go below −0.2.
    public void Impossible_correlations_are_refused(int first, int second, double rho) => Assert.Throws<ArgumentException>(
        () => new ReliabilityProblem([Lognormal(1, 2), Lognormal(1, 2)], x => x[0], [new(first, second, rho)]));

    [Fact]
    public void The_design_point_of_another_problem_is_refused() => Assert.Throws<ArgumentException>(
        () => new ReliabilityProblem([Unit], x => 1 - x[0]).Sorm(new ReliabilityProblem([Unit], x => 2 - x[0]).Form()));
}
