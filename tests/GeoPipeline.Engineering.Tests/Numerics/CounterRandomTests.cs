using System.Numerics;
using CsCheck;
using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Tests;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace GeoPipeline.Engineering.Tests.Numerics;

public class CounterRandomTests
{
    private const int Draws = 50_000;

    [Theory] // The first outputs of Vigna's splitmix64.c from the state 0.
    [InlineData(0, 0xE220A8397B1DCDAF)]
    [InlineData(1, 0x6E789E6AA1B965F4UL)]
    [InlineData(2, 0x06C45D188009454FUL)]
    public void Bits_match_the_reference_SplitMix64(long index, ulong expected) => Assert.Equal(expected, new CounterRandom(0).Bits(index));

    [Fact]
    public void Every_lane_is_the_Box_Muller_pair_of_its_own_index() =>
        Gen.Select(Gen.Long, Gen.Long[0, 1L << 40]).Examples(300).ForEach(example =>
        {
            var (seed, first) = example;
            var random = new CounterRandom(seed);
            var (cosines, sines) = random.NormalPairs(first);
            for (var lane = 0; lane < Vector<double>.Count; lane++)
            {
                var radius = Math.Sqrt(-2 * Math.Log(random.Uniform(2 * (first + lane))));
                var (sin, cos) = Math.SinCos(2 * Math.PI * (random.Uniform(2 * (first + lane) + 1) - 0.5));
                Assert.Equal(radius * cos, cosines[lane], 1e-13);
                Assert.Equal(radius * sin, sines[lane], 1e-13);
                Assert.Equal(cosines[lane], random.Normal(first + lane));
            }
        });

    [Fact] // 1.95/√n is Kolmogorov's critical distance at the 0.1 % level.
    public void Normals_pass_the_Kolmogorov_Smirnov_test()
    {
        var distance = Normals(new CounterRandom(1)).Order().Select((x, i) => Math.Abs(Normal.CDF(0, 1, x) - (i + 0.5) / Draws)).Max();
        Assert.InRange(distance, 0, 1.95 / Math.Sqrt(Draws));
    }

    [Fact]
    public void Neighbouring_seeds_and_streams_are_uncorrelated()
    {
        CounterRandom zero = new(0), one = new(1);
        CounterRandom[] sources = [zero, one, zero.Stream(0), zero.Stream(1), one.Stream(0)];
        var correlation = Correlation.PearsonMatrix(sources.Select(Normals)).StrictlyUpperTriangle();
        Assert.All(correlation.Enumerate(), value => Assert.InRange(Math.Abs(value), 0, 4 / Math.Sqrt(Draws)));
    }

    [Fact]
    public void A_sequence_picks_every_index_about_equally_often()
    {
        var sequence = new RandomSequence(new CounterRandom(7));
        var counts = Enumerable.Range(0, Draws).CountBy(_ => sequence.NextIndex(5)).ToDictionary();
        Assert.Equal([0, 1, 2, 3, 4], counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.InRange(count, 9_600, 10_400));
    }

    private static double[] Normals(CounterRandom random) => [.. Enumerable.Range(0, Draws).Select(i => random.Normal(i))];
}
