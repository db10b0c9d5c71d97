using BenchmarkDotNet.Attributes;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Masw;

namespace GeoPipeline.Benchmarks.Masw;

/// <summary>The workload that disba was timed on: 2000 variants of swprocess's model 1, each at 40 frequencies from 3 to 100 Hz.</summary>
public class RayleighBenchmarks
{
    private const int Curves = 2000;

    private static readonly ElasticLayer[] Model = [new(2, 80, 360), new(4, 120, 1000), new(8, 180, 1400), new(null, 360, 1400)];
    private readonly double[] _frequenciesHz = [.. Enumerable.Range(0, 40).Select(i => 3 * Math.Pow(100 / 3.0, i / 39.0))];

    /// <summary>The mean velocity shows that both programs did the same work.</summary>
    [GlobalSetup]
    public void PrintMeanVelocity() => Console.WriteLine($"// Mean velocity: {Curve():0.000} m/s");

    [Benchmark(OperationsPerInvoke = Curves)]
    public double Curve() => Enumerable.Range(0, Curves).Average(i => RayleighDispersion.FundamentalMode(
        Array.ConvertAll(Model, layer => layer with { VsMS = layer.VsMS * (1 + i / 4000.0) }), _frequenciesHz).Average()!.Value);
}

/// <summary>The Wellington WGHS records published with swprocess: 15 blows at three source positions, 24 channels each.</summary>
public class MaswLineBenchmarks
{
    private byte[][] _files = [];
    private ShotGather _gather = null!;

    [GlobalSetup]
    public void Read()
    {
        var folder = ReferenceData.PathOf("masw/swprocess/wghs");
        _files = [.. Directory.GetFiles(folder, "*.dat").Order(StringComparer.Ordinal).Select(File.ReadAllBytes)];
        _gather = ShotGather.Of(MaswFiles.ReadRecord(File.ReadAllBytes(Path.Combine(folder, "11.dat"))), skipChannels: []);
    }

    /// <summary>
    /// The workload that swprocess was timed on, with one frequency more: 1 s of 11.dat at 99 frequencies and 741 velocities.
    /// </summary>
    [Benchmark]
    public float[] Image() => PhaseShift.Image(_gather, new ImageLimits()).Coherence;

    [Benchmark]
    public InvertedProfile WholeLine() => MaswSurvey.Invert(MaswSurvey.PickCurve(_files.Select(file => MaswFiles.ReadRecord(file))).Curve);
}
