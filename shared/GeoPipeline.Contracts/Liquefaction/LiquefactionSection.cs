using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Contracts.Liquefaction;

internal enum DemandSource { Simplified, SiteResponse }

internal sealed record LiquefactionSection : IChecked
{
    private static readonly LiquefactionSettings Defaults = new();

    [Key("False turns the analysis off. Reliability and piles still read their settings from this section.")]
    public bool Enabled { get; init; } = true;

    [Key("Each runs on every location that has its kind of test. The first that runs on a location ranks it and feeds its piles.",
        Choices = typeof(MethodIds), MinItems = 1)]
    public IReadOnlyList<string> Methods { get; init; } = ["bi2014", "spt-bi2014"];

    [Key("Where rd comes from: each method's own equation, or the response analysis of the location's site.")]
    public DemandSource Demand { get; init; } = DemandSource.Simplified;

    [Key("A cone reading with a larger Ic is clay-like.", Min = 1.5, Max = 5)]
    public double IcCutoff { get; init; } = Defaults.IcCutoff;

    [Key("The fitting constant of the fines estimated from Ic, in `bi2014` and `cpt_profile`. Its standard deviation is 0.29.",
        Min = -1, Max = 1)]
    public double CFc { get; init; } = Defaults.CFc;

    [Key("False lifts the cap of 1.7 on CN in `robertson2009`, as some programs have it.")]
    public bool CapRobertsonCn { get; init; } = Defaults.CapRobertsonCn;

    [Key("The cone factor: su = (qt − σ)/Nkt.", Min = 1, Max = 50)]
    public double Nkt { get; init; } = 14;

    [Key("A smaller factor of safety counts as liquefied.", Above = 0, Max = 10)]
    public double FsLimit { get; init; } = Defaults.FsLimit;

    [Key("Where the sums and intervals stop.", Above = 0, Max = 500)]
    public double MaxDepthM { get; init; } = Defaults.MaxDepthM;

    [Key("Thinner liquefied intervals are not listed, and piles do not see them.", Min = 0, Max = 500)]
    public double MinIntervalM { get; init; } = Defaults.MinIntervalM;

    [Key("The water table during the earthquake. Without it, the water stands as during the test.", Min = 0, Max = 500)]
    public double? DesignWaterDepthM { get; init; }

    [Key("Static shear stress over σ' on sloping ground, for Kα in `bi2014`, `ib2008` and their SPT forms.", Min = 0, Max = 0.35)]
    public double StaticShearRatio { get; init; } = Defaults.StaticShearRatio;

    [Key("The ground slope, for lateral displacement, which holds from 0.2 to 3.5 %.", Min = 0, Max = 100)]
    public double? SlopePct { get; init; }

    [Key("A bank or quay, for lateral displacement, instead of a slope.")]
    public FreeFaceEntry? FreeFace { get; init; }

    [Key("Fines content where an SPT or Vs reading has none.", Min = 0, Max = 100)]
    public double FinesPct { get; init; } = Defaults.FinesPct;

    [Key("The hammer's energy ratio where an SPT has none. Without it, 60 is used with a warning.", Min = 20, Max = 100)]
    public double? EnergyRatioPct { get; init; }

    [Key("For the SPT's borehole correction.", Min = 25, Max = 1000)]
    public double BoreholeDiameterMm { get; init; } = Defaults.BoreholeDiameterMm;

    [Key("Length of the SPT's rods above the ground.", Min = 0, Max = 100)]
    public double RodStickupM { get; init; } = Defaults.RodStickupM;

    [Key("The SPT's sampler correction: 1 with liners, up to 1.3 without.", Min = 0.5, Max = 2)]
    public double SamplerFactor { get; init; } = Defaults.SamplerFactor;

    [Key("Mean shear-wave velocity of the top 12 m, for Cetin's rd, which holds it to 120 to 250.", Min = 10, Max = 5000)]
    public double Vs12MS { get; init; } = Defaults.Vs12MS;

    [Key("Tables of independent points to check, or of field cases to score the methods on.", Path = FileClaim.LiquefactionCases)]
    public IReadOnlyList<string> CaseFiles { get; init; } = [];

    [Key("Deposits to rate from their geology and history alone.", MaxItems = 10_000)]
    public IReadOnlyList<DepositEntry> Deposits { get; init; } = [];

    public LiquefactionSettings ToSettings() => new()
    {
        IcCutoff = IcCutoff,
        CFc = CFc,
        CapRobertsonCn = CapRobertsonCn,
        FsLimit = FsLimit,
        MaxDepthM = MaxDepthM,
        MinIntervalM = MinIntervalM,
        DesignWaterDepthM = DesignWaterDepthM,
        StaticShearRatio = StaticShearRatio,
        SlopePct = SlopePct,
        FreeFace = FreeFace is null ? null : new FreeFace(FreeFace.HeightM, FreeFace.DistanceM),
        FinesPct = FinesPct,
        EnergyRatioPct = EnergyRatioPct,
        BoreholeDiameterMm = BoreholeDiameterMm,
        RodStickupM = RodStickupM,
        SamplerFactor = SamplerFactor,
        Vs12MS = Vs12MS,
    };

    public void Check(ManifestCheck check)
    {
        if (SlopePct is not null && FreeFace is not null)
            check.Fault(nameof(FreeFace), "give `slope_pct` or `free_face`, not both.");
        foreach (var repeated in Methods.CountBy(id => id).Where(method => method.Value > 1))
            check.Fault(nameof(Methods), $"`{repeated.Key}` is listed more than once. Keep one.");
    }

    private sealed class MethodIds : IChoices
    {
        public IEnumerable<string> Choices => TriggeringMethods.Ids;
    }
}

internal sealed record FreeFaceEntry
{
    [Key("From its toe to its crest.", Min = 0.01, Max = 500)]
    public required double HeightM { get; init; }

    [Key("From its toe to the locations. The method holds from 4 to 40 heights.", Min = 0.01, Max = 100_000)]
    public required double DistanceM { get; init; }
}
