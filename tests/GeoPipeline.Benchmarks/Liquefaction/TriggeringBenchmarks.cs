using System.Globalization;
using BenchmarkDotNet.Attributes;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Benchmarks.Liquefaction;

/// <summary>
/// liquepy's own test sounding of 2,765 readings, from the raw columns to LPI, LSN and settlement, unit weights and stresses included.
/// The blow-count and velocity methods get as many readings, derived from the cone.
/// </summary>
[WarmupCount(14)] // On one core the runtime waits some seconds before it optimises.
public class TriggeringBenchmarks
{
    private static readonly GroundConditions Conditions = new() { WaterDepthM = 0.94, AreaRatio = 0.8 };
    private GroundData _ground = new();

    public static IEnumerable<string> Methods => LiquefactionAnalysis.Methods;

    [ParamsSource(nameof(Methods))]
    public string Method { get; set; } = "";

    [GlobalSetup]
    public void Read()
    {
        var rows = File.ReadLines(ReferenceData.PathOf("liquefaction/liquepy-standard-1.csv"))
            .Skip(1).Select(line => line.Split(',')).ToList();
        double[] Column(int index) => [.. rows.Select(row => double.Parse(row[index], NumberStyles.Float, CultureInfo.InvariantCulture))];
        var (depthM, qcMpa, uscs) = (Column(0), Column(1), new string?[rows.Count]);
        _ground = TriggeringMethods.Named(Method).Test switch
        {
            TestKind.Cone => new() { Cone = new() { DepthM = depthM, QcMpa = qcMpa, FsKpa = Column(2), U2Kpa = Column(3) } },
            TestKind.Vs => new() { Vs = new() { DepthM = depthM, VsMS = [.. qcMpa.Select(qc => 110 + 10 * qc)], Uscs = uscs } },
            _ => new()
            {
                Spt = new()
                {
                    DepthM = depthM,
                    NSpt = [.. qcMpa.Select(qc => Math.Ceiling(2.5 * qc))],
                    Refusal = new bool[rows.Count],
                    EnergyRatioPct = [.. depthM.Select(_ => 60.0)],
                    Uscs = uscs,
                },
            },
        };
    }

    [Benchmark]
    public LiquefactionSummary Assess() => LiquefactionAnalysis.Assess(_ground, Conditions, new Earthquake(6.2, 0.35), Method).Summary;
}
