using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Contracts.Reliability;

internal sealed record HazardEntry
{
    [Key("The time over which `pl_exposure` is counted.", Above = 0, Max = 1e6)]
    public double ExposureYr { get; init; } = 50;

    [Key("One curve, or one for each source or magnitude bin: their rates add.", MinItems = 1, MaxItems = 100)]
    public required IReadOnlyList<CurveEntry> Curves { get; init; }
}

internal sealed record CurveEntry : IChecked
{
    private const int MaxPoints = 200;

    [Key("Moment magnitude of the earthquakes behind the curve.", Min = 3, Max = 10)]
    public required double Magnitude { get; init; }

    [Key("Peak accelerations at the ground surface, rising.", Above = 0, Max = 10, MinItems = 1, MaxItems = MaxPoints)]
    public IReadOnlyList<double>? PgaG { get; init; }

    [Key("Instead of `pga_g`: on rock, to be multiplied by the soil factor of the site.",
        Above = 0, Max = 10, MinItems = 1, MaxItems = MaxPoints)]
    public IReadOnlyList<double>? RockPgaG { get; init; }

    [Key("The mean time between exceedances of each acceleration, rising.", Min = 1e-4, MinItems = 1, MaxItems = MaxPoints)]
    public IReadOnlyList<double>? ReturnPeriodYr { get; init; }

    [Key("Instead of `return_period_yr`: exceedances a year, falling.", Above = 0, Max = 1e4, MinItems = 1, MaxItems = MaxPoints)]
    public IReadOnlyList<double>? AnnualRate { get; init; }

    /// <summary>The soil factor is used only if the curve is for rock.</summary>
    public SurfaceCurve AtSurface(Func<double> soilFactor) => new(
        Magnitude,
        PgaG ?? [.. RockPgaG!.Select(pgaG => soilFactor() * pgaG)],
        AnnualRate ?? [.. ReturnPeriodYr!.Select(years => 1 / years)]);

    public void Check(ManifestCheck check)
    {
        if (PgaG is null == RockPgaG is null)
            check.Fault(null, "give exactly one of `pga_g` (at the surface) and `rock_pga_g` (on rock).");
        else if (ReturnPeriodYr is null == AnnualRate is null)
            check.Fault(null, "give exactly one of `return_period_yr` and `annual_rate`.");
        else
            CheckPoints(check, PgaG ?? RockPgaG!, AnnualRate ?? ReturnPeriodYr!);
    }

    private void CheckPoints(ManifestCheck check, IReadOnlyList<double> levels, IReadOnlyList<double> frequencies)
    {
        var levelKey = PgaG is null ? nameof(RockPgaG) : nameof(PgaG);
        var frequencyKey = AnnualRate is null ? nameof(ReturnPeriodYr) : nameof(AnnualRate);
        if (levels.Count != frequencies.Count)
            check.Fault(frequencyKey, $"has {frequencies.Count} values, but `{Names.SnakeCase(levelKey)}` has {levels.Count}. Pair them.");
        if (Sequence.FirstOutOfOrder(levels, rising: true) is var (weaker, stronger))
            check.Fault(levelKey, $"must rise, but {stronger} follows {weaker}.");
        if (Sequence.FirstOutOfOrder(frequencies, rising: AnnualRate is null) is var (before, after))
            check.Fault(frequencyKey, $"must {(AnnualRate is null ? "rise" : "fall")} as the shaking grows, but {after} follows {before}.");
    }
}
