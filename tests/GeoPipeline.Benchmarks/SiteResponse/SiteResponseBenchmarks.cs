using BenchmarkDotNet.Attributes;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Formats.Motions;

namespace GeoPipeline.Benchmarks.SiteResponse;

/// <summary>
/// Sixty metres of alluvium in 30 sublayers under the Gilroy record at 0.2 g, iterated to 1 %, with a spectrum at 100 periods.
/// </summary>
public class SiteResponseBenchmarks
{
    private static readonly SoilProfile Alluvium = new(
        [
            new(4, 175, 17.5),
            new(12, 180, 18) { PlasticityIndexPct = 25, Ocr = 1.5 },
            new(14, 290, 19),
            new(18, 350, 19.5) { PlasticityIndexPct = 15, Ocr = 2 },
            new(12, 450, 20.5),
        ],
        new HalfSpace(800, 22))
    { WaterDepthM = 3 };

    private Accelerogram _record = null!;

    /// <summary>How often the record is repeated, to show how the cost grows with its length.</summary>
    [Params(1, 10)]
    public int Repeats { get; set; }

    [GlobalSetup]
    public void ReadRecord()
    {
        var read = AccelerogramReader.Read(File.ReadAllBytes(ReferenceData.PathOf("site-response/GIL067.AT2"))).Record;
        var scaled = read.Scaled(0.2 / read.PgaG);
        _record = scaled with { AccelerationG = [.. Enumerable.Repeat(scaled.AccelerationG, Repeats).SelectMany(samples => samples)] };
    }

    [Benchmark]
    public GroundResponse EquivalentLinear() => SiteResponseAnalysis.Run(Alluvium, _record);
}
