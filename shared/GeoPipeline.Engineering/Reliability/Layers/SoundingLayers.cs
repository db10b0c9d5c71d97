using GeoPipeline.Engineering.Liquefaction;
using MathNet.Numerics.Statistics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>Groups the usable readings of a sounding into layers: those that are under water and that the methods can take.</summary>
internal sealed class SoundingLayers
{
    public const int MinReadings = 3;
    public const double DepthSlackM = 1e-6;

    private const double LeastCov = 1e-6;

    private readonly ConeProfile profile;
    private readonly double areaRatio;
    private readonly double waterDepthM;
    private readonly int[] usable;

    public SoundingLayers(ConeProfile profile, double areaRatio, LiquefactionSettings settings)
    {
        (this.profile, this.areaRatio) = (profile, areaRatio);
        waterDepthM = settings.DesignWaterDepthM ?? profile.Stresses.WaterDepthM;
        usable = [.. Enumerable.Range(0, profile.Count).Where(i => IsUsable(i, settings.MaxDepthM))];
    }

    /// <summary>A layer between each boundary and the next. It holds its top, and the last one its bottom too.</summary>
    public IReadOnlyList<SoilLayer> Between(IReadOnlyList<double> boundariesM) =>
    [
        .. Enumerable.Range(0, boundariesM.Count - 1).Select(layer =>
        {
            var (topM, bottomM) = (boundariesM[layer], boundariesM[layer + 1]);
            var endM = layer == boundariesM.Count - 2 ? bottomM + DepthSlackM : bottomM - DepthSlackM;
            var readings = Array.FindAll(usable, i => profile.DepthM[i] >= topM - DepthSlackM && profile.DepthM[i] < endM);
            return Layer(topM, bottomM, LayerSource.Boundaries, readings);
        }),
    ];

    /// <summary>Layers from the top down, found as they are asked for.</summary>
    public IEnumerable<SoilLayer> Automatic(LayeringRule rule, CancellationToken cancellation = default)
    {
        var cone = profile.Readings;
        var cutter = new LayerCutter(
            Column(usable, i => cone.DepthM[i]), Column(usable, i => cone.QcMpa[i]), Column(usable, i => cone.FsKpa[i]));
        return cutter.Cut(rule, cancellation)
            .Select(part => Layer(part.TopM, part.BottomM, LayerSource.Automatic, usable[part.Start..part.End]));
    }

    private bool IsUsable(int i, double maxDepthM) =>
        profile.DepthM[i] >= waterDepthM - DepthSlackM && profile.DepthM[i] <= maxDepthM + DepthSlackM
        && profile.Readings.QcMpa[i] > 0 && profile.Readings.FsKpa[i] > 0
        && profile.IsValid(i) && profile.Stresses.SigmaVEffKpa(i, waterDepthM) > 0;

    private SoilLayer Layer(double topM, double bottomM, LayerSource source, int[] readings) =>
        new(topM, bottomM, source, readings.Length, readings.Length < MinReadings ? null : Statistics(readings));

    private LayerStatistics Statistics(int[] readings)
    {
        var (cone, stresses) = (profile.Readings, profile.Stresses);
        var sigmaVEffKpa = SpreadOf(Column(readings, stresses.SigmaVEffKpa));
        var u2Kpa = Array.FindAll(Column(readings, i => cone.U2Kpa[i]), double.IsFinite);
        return new(
            DepthM: Column(readings, i => cone.DepthM[i]).Mean(),
            QcMpa: SpreadOf(Column(readings, i => cone.QcMpa[i])),
            FsKpa: SpreadOf(Column(readings, i => cone.FsKpa[i])),
            SigmaVEffKpa: sigmaVEffKpa,
            SigmaVKpa: SpreadOf(Column(readings, i => stresses.SigmaVKpa[i])))
        {
            U2Kpa = u2Kpa.Length > 0 ? u2Kpa.Mean() : null,
            U0Kpa = Column(readings, stresses.U0Kpa).Mean(),
            AreaRatio = areaRatio,
            DesignStressRatio = Column(readings, i => stresses.SigmaVEffKpa(i, waterDepthM)).Mean() / sigmaVEffKpa.Mean,
        };
    }

    private static double[] Column(int[] readings, Converter<int, double> value) => Array.ConvertAll(readings, value);

    private static Spread SpreadOf(double[] values)
    {
        var (mean, standardDeviation) = ArrayStatistics.MeanStandardDeviation(values);
        return new(mean, standardDeviation / mean < LeastCov ? 0 : standardDeviation / mean);
    }
}
