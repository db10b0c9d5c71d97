using BenchmarkDotNet.Attributes;
using GeoPipeline.Engineering.Piles;

namespace GeoPipeline.Benchmarks.Piles;

public class PileBenchmarks
{
    private readonly PileSweep sweep = new([.. Enumerable.Range(2, 24).Select(lengthM => (double)lengthM)], [], [], [0, 1000, 5000]);

    private readonly Pile swept = new()
    {
        LengthM = 10,
        Section = new ConcretePileSection { DiameterM = 0.3, FckMpa = 25, EMpa = 30500 },
        Head = PileEnd.Pinned,
        Tip = PileEnd.Pinned,
        Soil = new() { K0Kpa = 1000 },
    };

    private readonly Pile sandThrust = new()
    {
        LengthM = 20,
        FreeLengthM = 2,
        Section = new SteelPileSection { DiameterM = 0.61, WallMm = 12.5 },
        Head = PileEnd.Free,
        Soil = new() { Layers = [new(20) { UnitWeightKnM3 = 19, PhiDeg = 33, NhKnM3 = 14568 }] },
        AxialLoadKn = 2000,
        LateralLoadKn = 150,
        Nonlinear = new() { ImperfectionMm = 0 },
    };

    /// <summary>72 critical loads, each with its mesh check.</summary>
    [Benchmark]
    public double? Sweep() =>
        Enumerable.Range(0, sweep.Count).Sum(index => PileSweep.CriticalLoadKn(sweep.Variant(swept, index), default));

    /// <summary>Three modes, the cross-check and the whole nonlinear path of a tube in sand under a lateral load.</summary>
    [Benchmark]
    public PileResult SandThrustPath() => PileBuckling.Analyse(sandThrust);
}
