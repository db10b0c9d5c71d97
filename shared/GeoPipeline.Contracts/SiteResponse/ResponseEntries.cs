using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.SiteResponse;

internal sealed record CurvesEntry : IChecked
{
    [Key("Shear strains, rising. The curves are linear in their logarithm, and constant beyond the ends.",
        Above = 0, Max = 100, MinItems = 1, MaxItems = 500)]
    public required IReadOnlyList<double> StrainPct { get; init; }

    [Key("G/Gmax at each strain.", Above = 0, Max = 1)]
    public required IReadOnlyList<double> ModulusRatio { get; init; }

    [Key("Damping at each strain.", Min = 0, Below = 50)]
    public required IReadOnlyList<double> DampingPct { get; init; }

    public CurveTable ToTable() => new(StrainPct, ModulusRatio, DampingPct);

    public void Check(ManifestCheck check)
    {
        check.RequireRising(nameof(StrainPct), StrainPct);
        check.RequireOneForEach(nameof(ModulusRatio), ModulusRatio, "strain_pct", StrainPct);
        check.RequireOneForEach(nameof(DampingPct), DampingPct, "strain_pct", StrainPct);
    }
}

internal sealed record RvtEntry
{
    [Key("The duration of strong shaking.", Min = 0.1, Max = 1000)]
    public double DurationS { get; init; } = 7;

    [Key("The 5 % spectrum on rock, scaled so that it starts at `rock_pga_g`. Without it, that of EN 1998-1 on ground A.")]
    public RockSpectrumEntry? Spectrum { get; init; }

    public TargetSpectrum Target(double rockPgaG, Ec8SpectrumType type) =>
        Spectrum is null ? TargetSpectrum.Ec8Rock(rockPgaG, type) : TargetSpectrum.Through(Spectrum.PeriodS, Spectrum.SaG, rockPgaG);
}

internal sealed record RockSpectrumEntry : IChecked
{
    [Key("Periods, rising. Give the peak acceleration at a short one, such as 0.01 s.",
        Min = 0.001, Max = 100, MinItems = 2, MaxItems = 2000)]
    public required IReadOnlyList<double> PeriodS { get; init; }

    [Key("Spectral acceleration at each period.", Min = 1e-9, Max = 100)]
    public required IReadOnlyList<double> SaG { get; init; }

    public void Check(ManifestCheck check)
    {
        check.RequireRising(nameof(PeriodS), PeriodS);
        check.RequireOneForEach(nameof(SaG), SaG, "period_s", PeriodS);
    }
}

internal sealed record RandomiseEntry
{
    [Key("How many profiles. Each is run with every motion.", Min = 1, Max = 10_000)]
    public int Realisations { get; init; } = 30;

    [Key("The same seed gives the same profiles.")]
    public long Seed { get; init; } = 1;

    [Key("The standard deviation of ln Vs. Without it, that of the site's whole class, which is too much for a measured profile.",
        Min = 0, Max = 1)]
    public double? LnStd { get; init; }
}

file static class ListChecks
{
    public static void RequireRising(this ManifestCheck check, string property, IReadOnlyList<double> values)
    {
        foreach (var (before, after) in values.Zip(values.Skip(1)).Where(pair => pair.Second <= pair.First).Take(1))
            check.Fault(property, $"must rise, but {after} follows {before}.");
    }

    public static void RequireOneForEach(
        this ManifestCheck check, string property, IReadOnlyList<double> values, string otherKey, IReadOnlyList<double> others)
    {
        if (values.Count != others.Count)
            check.Fault(property, $"has {values.Count} values, but `{otherKey}` has {others.Count}. Give one for each.");
    }
}
