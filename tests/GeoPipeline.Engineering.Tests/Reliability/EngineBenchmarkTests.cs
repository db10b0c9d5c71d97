using GeoPipeline.Engineering.Reliability;
using static GeoPipeline.Engineering.Reliability.RandomVariable;

namespace GeoPipeline.Engineering.Tests.Reliability;

/// <summary>
/// Problems and probabilities of TNO's reliability problem repository and the classics beside it, as otbenchmark gives them.
/// β and the SORM probabilities are those of OpenTURNS 1.20.
/// </summary>
public class EngineBenchmarkTests
{
    private const int Samples = 100_000;

    private static readonly RandomVariable Unit = Normal(0, 1);

    private static readonly Dictionary<string, ReliabilityProblem> Problems = new()
    {
        ["R-S"] = new([Normal(4, 1), Normal(2, 1)], x => x[0] - x[1]),
        ["S-R"] = new([Normal(2, 1), Normal(4, 1)], x => x[0] - x[1]),
        ["beam"] = new([Lognormal(300, 30), Normal(75000, 5000)], x => x[0] - x[1] / (100 * Math.PI)),
        ["RP8"] = new(
            [.. Enumerable.Repeat(Lognormal(120, 12), 4), Lognormal(50, 10), Lognormal(40, 8)],
            x => x[0] + 2 * x[1] + 2 * x[2] + x[3] - 5 * x[4] - 5 * x[5]),
        ["RP22"] = new([Unit, Unit], Rp22),
        ["-RP22"] = new([Unit, Unit], x => -Rp22(x)),
        ["RP28"] = new([Normal(78064, 11710), Normal(0.0104, 0.00156)], x => x[0] * x[1] - 146.14),
        ["RP53"] = new([Normal(1.5, 1), Normal(2.5, 1)], x => Math.Sin(2.5 * x[0]) + 2 - (x[0] * x[0] + 4) * (x[1] - 1) / 20),
        ["RP75"] = new([Unit, Unit], x => 3 - x[0] * x[1]),
        ["RP107"] = new([.. Enumerable.Repeat(Unit, 10)], x => 5 * Math.Sqrt(10) - x.ToArray().Sum()),
    };

    [Theory]
    [InlineData("R-S", 1.41421)]
    [InlineData("S-R", -1.41421)]
    [InlineData("beam", 1.88105)]
    [InlineData("RP8", 3.21164)]
    [InlineData("RP22", 2.5)]
    [InlineData("-RP22", -2.5)]
    [InlineData("RP28", 5.333)]
    [InlineData("RP53", 1.18517)]
    [InlineData("RP107", 5)]
    public void Form_matches_OpenTURNS_and_keeps_the_sign(string problem, double beta) =>
        Assert.Equal(beta, Problems[problem].Form().DesignPoint!.Beta, 1e-3);

    [Theory]
    [InlineData("R-S", 0.0786496)]
    [InlineData("S-R", 0.921350)]
    [InlineData("beam", 0.029204)]
    [InlineData("RP8", 8.0057e-4)]
    [InlineData("RP22", 4.2557e-3)]
    [InlineData("-RP22", 0.995744)]
    [InlineData("RP53", 0.025158)]
    [InlineData("RP107", 2.8665e-7)]
    public void Sorm_matches_OpenTURNS(string problem, double expected) =>
        Assert.Equal(expected, Problems[problem].Sorm(Problems[problem].Form())!.Value, 0.005 * Math.Min(expected, 1 - expected));

    [Theory]
    [InlineData("R-S", 0.0786496)]
    [InlineData("S-R", 0.921350)]
    [InlineData("beam", 0.029199)]
    [InlineData("RP8", 7.91e-4)]
    [InlineData("RP22", 4.20731e-3)]
    [InlineData("RP53", 0.03132)]
    [InlineData("RP75", 9.8193e-3)]
    public void Monte_Carlo_finds_the_reference_probability(string problem, double expected) =>
        Assert.Equal(
            expected, Problems[problem].MonteCarlo(Samples, seed: 1).Probability, 4 * Math.Sqrt(expected * (1 - expected) / Samples));

    [Theory]
    [InlineData("RP8", 7.91e-4, 0.03)]
    [InlineData("RP22", 4.20731e-3, 0.03)]
    [InlineData("-RP22", 1 - 4.20731e-3, 0.03)]
    [InlineData("RP28", 1.4532e-7, 0.4)] // The second design point is seldom sampled.
    [InlineData("RP107", 2.8665e-7, 0.03)]
    public void Importance_sampling_reaches_the_tails(string problem, double expected, double share)
    {
        var estimate = Problems[problem].ImportanceSampling(Problems[problem].Form(), Samples, seed: 1)!;
        Assert.Equal(expected, estimate.Probability, share * Math.Min(expected, 1 - expected));
    }

    [Fact] // For a plane, the variance of the weights is exp(β²)·Φ(−2β) − Φ(−β)²: 2.3827 times their mean at β = 5.
    public void Importance_sampling_knows_its_own_error()
    {
        var estimate = Problems["RP107"].ImportanceSampling(Problems["RP107"].Form(), Samples, seed: 1)!;
        Assert.Equal(2.3827, estimate.CoefficientOfVariation * Math.Sqrt(Samples), 0.05);
    }

    [Fact]
    public void A_flat_start_gives_no_design_point_and_nothing_that_rests_on_one()
    {
        var form = Problems["RP75"].Form();
        Assert.Equal(FormStatus.NotConverged, form.Status);
        Assert.Null(form.DesignPoint);
        Assert.Null(Problems["RP75"].Sorm(form));
        Assert.Null(Problems["RP75"].ImportanceSampling(form, Samples, seed: 1));
    }

    private static double Rp22(ReadOnlySpan<double> x) => 2.5 - (x[0] + x[1]) / Math.Sqrt(2) + 0.1 * (x[0] - x[1]) * (x[0] - x[1]);
}
