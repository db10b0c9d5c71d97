using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Motions;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Engineering.SiteResponse;

namespace GeoPipeline.Contracts.SiteResponse;

internal sealed record SiteResponseSection : IChecked
{
    private static readonly SiteResponseSettings Defaults = new();

    [Key("False reads no records and runs no response: the surface PGA then comes from the soil factor.")]
    public bool Enabled { get; init; } = true;

    [Key("Whether the soil softens with strain.")]
    public ResponseMethod Method { get; init; } = Defaults.Method;

    [Key("The suite: paths, globs or entries, of which the first that matches a file applies. Without it, every horizontal record.",
        Path = FileClaim.Motions, MaxItems = 1000)]
    public IReadOnlyList<Either<string, MotionEntry>>? Motions { get; init; }

    [Key("Where the motions hold: on outcropping rock, or in a borehole at the top of the half-space.")]
    public InputLocation Input { get; init; } = Defaults.Input;

    [Key("The effective strain as a share of the peak. Users of SHAKE often take (M − 1)/10.", Above = 0, Max = 1)]
    public double StrainRatio { get; init; } = Defaults.StrainRatio;

    [Key("The iteration stops once no modulus or damping changes by this much.", Above = 0, Max = 100)]
    public double TolerancePct { get; init; } = Defaults.TolerancePct;

    [Key("It stops here at the latest, with the warning `not_converged`.", Min = 1, Max = 1000)]
    public int MaxIterations { get; init; } = Defaults.MaxIterations;

    [Key("The least surface PGA as a share of S × `rock_pga_g`; 0 for none. Without it 0.8, or 1 for a doubtful response.",
        Min = 0, Max = 1)]
    public double? PgaFloor { get; init; }

    [Key("How damping enters the shear modulus: as in pystrata, SHAKE91, Strata or PySeismoSoil.")]
    public ComplexModulus ComplexModulus { get; init; } = Defaults.ComplexModulus;

    [Key("Sublayers are at most a fifth of the wavelength at this frequency. It filters nothing.", Above = 0, Max = 500)]
    public double MaxFrequencyHz { get; init; } = Defaults.MaxFrequencyHz;

    [Key("The periods of all response spectra; 0 gives the PGA. Without it, 100 log-spaced from 0.01 to 10 s.",
        Min = 0, Max = 100, MinItems = 1, MaxItems = 2000)]
    public IReadOnlyList<double>? PeriodsS { get; init; }

    [Key("The damping of all response spectra. The suite check keeps to 5 %.", Min = 0, Below = 50)]
    public double DampingPct { get; init; } = Defaults.DampingPct;

    [Key("The frequencies of the transfer function. Without it, 200 log-spaced from 0.1 to 25 Hz.",
        Min = 0, Max = 1000, MinItems = 1, MaxItems = 5000)]
    public IReadOnlyList<double>? FrequenciesHz { get; init; }

    [Key("The structure's period T1. The suite is checked from 0.2 to 2 times it.", Min = 0.01, Max = 20)]
    public double StructurePeriodS { get; init; } = 0.5;

    [Key("Your own curves, by the name that layers give in `curves`.")]
    public IReadOnlyDictionary<string, CurvesEntry> Curves { get; init; } = new Dictionary<string, CurvesEntry>();

    [Key("Random vibration theory, in place of the records.")]
    public RvtEntry? Rvt { get; init; }

    [Key("Realisations of each profile after Toro (1995), in place of the profile.")]
    public RandomiseEntry? Randomise { get; init; }

    public IEnumerable<MotionEntry> MotionEntries() =>
        Motions?.Select(motion => motion.Match(file => new MotionEntry { File = file }, entry => entry)) ?? [];

    public SiteResponseSettings ToSettings() => new()
    {
        Method = Method,
        Input = Input,
        ComplexModulus = ComplexModulus,
        StrainRatio = StrainRatio,
        TolerancePct = TolerancePct,
        MaxIterations = MaxIterations,
        MaxFrequencyHz = MaxFrequencyHz,
        PeriodsS = [.. (PeriodsS ?? Defaults.PeriodsS).Distinct()],
        DampingPct = DampingPct,
        FrequenciesHz = [.. (FrequenciesHz ?? Defaults.FrequenciesHz).Distinct()],
    };

    public void Check(ManifestCheck check)
    {
        foreach (var name in Curves.Keys.Intersect(LayerEntry.PublishedCurves))
            check.Fault(Curves[name], null, $"`{name}` is the name of published curves. Give yours another.");
        // A sharper resonance would fall between the frequencies of the integration.
        if (Rvt is not null && DampingPct < 0.5)
            check.Fault(nameof(DampingPct), $"{DampingPct} is too little for `rvt`, which needs at least 0.5. Raise it, or use records.");
    }
}
