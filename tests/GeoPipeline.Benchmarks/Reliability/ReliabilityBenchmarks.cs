using BenchmarkDotNet.Attributes;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Benchmarks.Reliability;

/// <summary>The 50 layers of the Golem study (Gashi). Times are for one sample, normals included, or for one layer.</summary>
public class ReliabilityBenchmarks
{
    private const int Samples = 200_000;
    private const int Sheets = 50;

    private static readonly UncertainShaking Shaking = new(PgaG: new(0.273, 0.267), Magnitude: new(6.6, 0.017));

    private SoilLayer[] layers = [];
    private LayerLimitState[] limitStates = [];
    private LayerAssumptions assumptions = null!;

    [Params("juang2012", "bi2014")]
    public string LimitState { get; set; } = "";

    [GlobalSetup]
    public void ReadSheets()
    {
        var lines = File.ReadAllLines(ReferenceData.PathOf("reliability/golem-sheets.csv")).Select(line => line.Split(',')).ToArray();
        var sheets = lines[1..].Select(cells => lines[0].Zip(cells).ToDictionary()).ToArray();
        layers = [.. sheets.Select(Layer)];
        assumptions = new(ConeLimitState.Named(LimitState)) { Liquefaction = new() { IcCutoff = 5 } };
        limitStates = [.. layers.Select(layer => LayerModel.Of(layer, assumptions, Shaking).LimitState!)];

        // A fast wrong answer is not worth timing. The file's values are for juang2012.
        var worstBeta = sheets.Zip(limitStates, (sheet, g) => Math.Abs(Beta(g) - double.Parse(sheet["beta"]))).Max();
        var probabilityError = Math.Abs((double)MonteCarlo() / Samples - double.Parse(sheets[0]["pl_mc"]));
        if (LimitState == "juang2012" && !(worstBeta < 1e-3 && probabilityError < 0.006))
            throw new InvalidOperationException($"β is off by {worstBeta} and the probability by {probabilityError}.");
    }

    [Benchmark(OperationsPerInvoke = Samples)]
    public long MonteCarlo() => LayerSampler.Count(limitStates[0], seed: 1, new(0, Samples), CancellationToken.None).Liquefied;

    [Benchmark(OperationsPerInvoke = Sheets)]
    public double Form() => limitStates.Sum(Beta);

    [Benchmark(OperationsPerInvoke = Sheets)]
    public double FormWithSetUp() => layers.Sum(layer => Beta(LayerModel.Of(layer, assumptions, Shaking).LimitState!));

    private static double Beta(LayerLimitState limitState) => FirstOrder.Solve(limitState).DesignPoint?.Beta ?? double.PositiveInfinity;

    private static SoilLayer Layer(Dictionary<string, string> sheet)
    {
        double Value(string column) => double.Parse(sheet[column]);
        Spread SpreadOf(string name, string unit) => new(Value($"{name}_{unit}"), Value($"{name}_cov"));
        var statistics = new LayerStatistics(
            Value("depth_m"), SpreadOf("qc", "mpa"), SpreadOf("fs", "kpa"), SpreadOf("sigma_v_eff", "kpa"), SpreadOf("sigma_v", "kpa"))
        {
            U2Kpa = Value("u2_kpa"),
            U0Kpa = Value("u0_kpa"),
            AreaRatio = Value("area_ratio"),
        };
        return new(Value("top_m"), Value("bottom_m"), LayerSource.Manifest, null, statistics);
    }
}
