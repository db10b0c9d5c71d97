using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Engineering.Tests.Reliability;

/// <summary>Layers and assumptions that several tests use.</summary>
internal static class Layers
{
    public static readonly LayerAssumptions Bi2014 = new(ConeLimitState.Named("bi2014"));
    public static readonly LayerAssumptions Juang2012 = new(ConeLimitState.Named("juang2012"));
    public static readonly UncertainShaking Golem = new(PgaG: new(0.273, 0.267), Magnitude: new(6.6, 0.017));

    /// <summary>Sheet B.1 of the Golem study (Gashi).</summary>
    public static readonly LayerStatistics SheetB1 =
        new(1.595, new(5.38, 0.215), new(31.699, 0.249), new(23.468, 0.096), new(28.373, 0.179)) { U2Kpa = 7.134, AreaRatio = 0.85 };

    public static readonly LayerStatistics CertainSand = new(4, new(6, 0), new(20, 0), new(45, 0), new(74, 0));

    public static SoilLayer Of(LayerStatistics statistics) => new(1, 2, LayerSource.Manifest, null, statistics);

    public static LayerProbability Analyse(LayerStatistics statistics, LayerAssumptions assumptions, UncertainShaking shaking)
    {
        var model = LayerModel.Of(Of(statistics), assumptions, shaking);
        return new(model, LayerSampler.Sample(model, seed: 1, new(0, 100_000), CancellationToken.None));
    }
}
