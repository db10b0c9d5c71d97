using BenchmarkDotNet.Attributes;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Benchmarks.Buildings;

/// <summary>Whole verifications, from the description to the member forces and checks.</summary>
public class FrameBenchmarks
{
    private static readonly double[] EightBays = [.. Enumerable.Range(0, 9).Select(line => 6.0 * line)];

    private readonly SeismicAction action = new(Ec8Spectrum.Recommended(0.25, Ec8SpectrumType.Type1, GroundType.C));

    [Benchmark]
    public int TwentyStoreysOfEightByEightBays() => Verification.Of(new(Tower(EightBays, massT: 2300)), action).Forces.Count;

    [Benchmark]
    public double PushoverOfTwentyStoreysOfEightBays()
    {
        var planar = Tower([0], massT: 290) with { Pushovers = [new("push", Direction.X)] };
        return Verification.Of(new(planar), action).Pushovers[0].Target.TargetMm;
    }

    private static Building Tower(double[] linesYM, double massT) => new("tower", [.. Enumerable.Repeat(new Storey(3.2, massT), 20)])
    {
        Frame = new(new(EightBays, linesYM))
        {
            Columns = [new(FrameSection.Column(800, 700) with { YieldMomentKnm = (2500, 2500) })],
            Beams = [new(FrameSection.Beam(400, 700) with { YieldMomentKnm = (400, 600) })],
        },
    };
}
