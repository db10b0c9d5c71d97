using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Contracts.Reliability;

/// <summary>A layer known only by its statistics.</summary>
internal sealed record LayerEntry : IChecked
{
    // No cone reads more; a larger number is nearly always one in kPa.
    private const double MaxQcMpa = 200;

    [Key("The location's id.")]
    public required string Location { get; init; }

    [Key("Depth of its top.", Min = 0, Max = 1000)]
    public required double TopM { get; init; }

    [Key("Depth of its base.", Min = 0, Max = 1000)]
    public required double BottomM { get; init; }

    [Key("Cone resistance. A plain number is certain.", Above = 0)]
    public required Either<double, SpreadEntry> QcMpa { get; init; }

    [Key("Sleeve friction.", Above = 0, Max = SpreadEntry.MaxMean)]
    public required Either<double, SpreadEntry> FsKpa { get; init; }

    [Key("Effective vertical stress, in the test and in the earthquake alike.", Above = 0, Max = SpreadEntry.MaxMean)]
    public required Either<double, SpreadEntry> SigmaVEffKpa { get; init; }

    [Key("Total vertical stress.", Above = 0, Max = SpreadEntry.MaxMean)]
    public required Either<double, SpreadEntry> SigmaVKpa { get; init; }

    [Key("The depth for rd. Without it, the middle of the layer.", Min = 0, Max = 1000)]
    public double? DepthM { get; init; }

    [Key("Pore pressure behind the cone. Without it, qt = qc and Bq = 0.", Min = -1000, Max = SpreadEntry.MaxMean)]
    public double? U2Kpa { get; init; }

    [Key("Hydrostatic pressure. Without it, the mean total stress less the mean effective stress.", Min = 0, Max = SpreadEntry.MaxMean)]
    public double? U0Kpa { get; init; }

    public SoilLayer ToLayer(double areaRatio)
    {
        var statistics = new LayerStatistics(DepthM ?? (TopM + BottomM) / 2, Of(QcMpa), Of(FsKpa), Of(SigmaVEffKpa), Of(SigmaVKpa));
        statistics = statistics with { U2Kpa = U2Kpa, U0Kpa = U0Kpa ?? statistics.U0Kpa, AreaRatio = areaRatio };
        return new(TopM, BottomM, LayerSource.Manifest, Readings: null, statistics);
    }

    public void Check(ManifestCheck check)
    {
        if (TopM >= BottomM)
            check.Fault(nameof(TopM), $"{TopM} must be less than `bottom_m`, {BottomM}. Depth is positive downward.");
        if (Of(QcMpa).Mean > MaxQcMpa)
            check.Fault(nameof(QcMpa), $"{Of(QcMpa).Mean} is more than {MaxQcMpa} MPa. If it is in kPa, divide it by 1000.");
        var (effectiveKpa, totalKpa) = (Of(SigmaVEffKpa).Mean, Of(SigmaVKpa).Mean);
        if (effectiveKpa > totalKpa)
            check.Fault(nameof(SigmaVEffKpa), $"its mean, {effectiveKpa}, is above that of `sigma_v_kpa`, {totalKpa}. Are they swapped?");
    }

    private static Spread Of(Either<double, SpreadEntry> value) => value.Match(certain => new(certain, 0), spread => spread.ToSpread());
}

/// <summary>A mean, and its scatter in one of three ways.</summary>
internal sealed record SpreadEntry : IChecked
{
    public const double MaxMean = 1e5;

    private const double MaxCov = 2;

    [Key("The mean.", Above = 0, Max = MaxMean)]
    public required double Mean { get; init; }

    [Key("The coefficient of variation: the standard deviation over the mean.", Min = 0, Max = MaxCov)]
    public double? Cov { get; init; }

    [Key("The standard deviation, instead of `cov`.", Min = 0)]
    public double? Sd { get; init; }

    [Key("The lowest conceivable value. With `high`, instead of `cov`: the two are six standard deviations apart.", Min = 0)]
    public double? Low { get; init; }

    [Key("The highest conceivable value.", Above = 0)]
    public double? High { get; init; }

    public Spread ToSpread() => new(Mean, Cov ?? (Sd ?? (High - Low) / 6 ?? 0) / Mean);

    public void Check(ManifestCheck check)
    {
        if (new[] { Cov, Sd, Low ?? High }.Count(way => way is not null) != 1 || Low is null != High is null)
            check.Fault(null, $"give its scatter in one way: `cov`, `sd`, or `low` and `high`. If it is certain, write just {Mean}.");
        else if (Low > Mean || High < Mean)
            check.Fault(nameof(Mean), $"{Mean} must lie between `low`, {Low}, and `high`, {High}.");
        else if (ToSpread().Cov > MaxCov)
            check.Fault(Sd is null ? nameof(High) : nameof(Sd), $"{Sd ?? High} makes the COV {ToSpread().Cov:G4}; the most is {MaxCov}.");
    }
}
