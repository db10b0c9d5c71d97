using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Sites;

internal sealed record CodeSpectraSection
{
    [Key("False leaves the spectra out. The values under `ec8` still hold for the other analyses.")]
    public bool Enabled { get; init; } = true;

    [Key("The periods of the spectra. Without it, 0 to 4 s by 0.01 s.", Min = 0, Max = 100, MinItems = 1, MaxItems = 2000)]
    public IReadOnlyList<double>? PeriodsS { get; init; }

    [Key("The spectra of EN 1998-1, for each site and each scenario with `rock_pga_g`.")]
    public Ec8Entry Ec8 { get; init; } = new();

    [Key("The spectra of the Albanian code KTP-N.2-89. Without this key there are none.")]
    public KtpEntry? Ktp { get; init; }

    public double[] PeriodsOrDefault() => [.. PeriodsS?.Distinct() ?? Enumerable.Range(0, 401).Select(step => step / 100.0)];
}

internal sealed record Ec8Entry : IChecked
{
    [Key("The spectrum type. Without it, 1 above magnitude 5.5 and else 2.", Min = 1, Max = 2)]
    public int? Type { get; init; }

    [Key("γI of the code spectra and the liquefaction verdict. It scales neither the surface PGA nor a building.", Above = 0, Max = 5)]
    public double ImportanceFactor { get; init; } = 1;

    [Key("The viscous damping of the elastic spectra.", Min = 0, Below = 50)]
    public double DampingPct { get; init; } = 5;

    [Key("The behaviour factor. Without it there are no design spectra.", Min = 1, Max = 20)]
    public double? Q { get; init; }

    [Key("The lower bound of the design spectra, as a share of ag.", Min = 0, Max = 1)]
    public double Beta { get; init; } = 0.2;

    [Key("A national annex's S, for every site.", Above = 0, Max = 5)]
    public double? SoilFactor { get; init; }

    [Key("A national annex's horizontal TB, for every site.", Above = 0, Max = 10)]
    public double? TbS { get; init; }

    [Key("A national annex's horizontal TC, for every site.", Above = 0, Max = 10)]
    public double? TcS { get; init; }

    [Key("A national annex's horizontal TD, for every site.", Above = 0, Max = 20)]
    public double? TdS { get; init; }

    public Ec8SpectrumType TypeFor(double magnitude) => (Ec8SpectrumType?)Type ?? Ec8Spectrum.TypeFor(magnitude);

    /// <summary>The recommended values, with the national annex's in their place.</summary>
    public Ec8Shape Shape(GroundType ground, double magnitude)
    {
        var recommended = Ec8Shape.Recommended(TypeFor(magnitude), ground);
        return new Ec8Shape(SoilFactor ?? recommended.SoilFactor, TbS ?? recommended.TbS, TcS ?? recommended.TcS, TdS ?? recommended.TdS);
    }

    /// <summary>Null for a scenario that has no acceleration on rock.</summary>
    public Ec8Spectrum? Spectrum(GroundType ground, Scenario scenario) => scenario.RockPgaG is { } rockPgaG
        ? new Ec8Spectrum(ImportanceFactor * rockPgaG, TypeFor(scenario.Magnitude), Shape(ground, scenario.Magnitude))
        : null;

    public void Check(ManifestCheck check)
    {
        if (TbS > TcS || TcS > TdS || TbS > TdS)
            check.Fault(null,
                $"`tb_s`, `tc_s` and `td_s` must rise, but they are {string.Join(", ", new[] { TbS, TcS, TdS }.OfType<double>())}.");
    }
}

internal sealed record KtpEntry : IChecked
{
    [Key("The seismic intensity, which gives kE with the site's category.", Min = 7, Max = 9)]
    public double? Intensity { get; init; }

    [Key("The seismicity coefficient kE of every site, in place of `intensity`.", Above = 0, Max = 2)]
    public double? Ke { get; init; }

    [Key("The building's importance coefficient.", Above = 0, Max = 10)]
    public double Kr { get; init; } = 1;

    [Key("The structural coefficient ψ.", Above = 0, Max = 10)]
    public double Psi { get; init; } = 1;

    public KtpSpectrum Spectrum(KtpCategory category) =>
        Ke is { } ke ? new(category, ke) : KtpSpectrum.AtIntensity(category, Intensity!.Value);

    public void Check(ManifestCheck check)
    {
        if (Intensity is null == Ke is null)
            check.Fault(null, "give either `intensity` (7 to 9) or `ke`.");
    }
}
