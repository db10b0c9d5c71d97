using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Contracts.Reliability;

internal sealed record ReliabilitySection : IChecked
{
    public const int MaxLayersOfLocation = 1000;

    [Key("`false` turns the analysis off.")]
    public bool Enabled { get; init; } = true;

    [Key("The triggering methods to use as limit states. The verdict takes the first.", MinItems = 1, Choices = typeof(LimitStateIds))]
    public IReadOnlyList<string> LimitStates { get; init; } = ["bi2014"];

    [Key("Samples for each layer, scenario and limit state.", Min = 1000, Max = 1e9)]
    public long Samples { get; init; } = 100_000;

    [Key("Chooses the samples. The same seed gives the same tables.")]
    public long Seed { get; init; } = 1;

    [Key("Coefficient of variation of the PGA, whose mean is the scenario's surface PGA.", Min = 0, Max = 2)]
    public double PgaCov { get; init; } = 0.267;

    [Key("Coefficient of variation of the magnitude, whose mean is the scenario's.", Min = 0, Max = 0.1)]
    public double MagnitudeCov { get; init; } = 0.017;

    [Key("The factor c1 on the resistance, which stands for the error of each method. The defaults are a mean of 1.246077 and a COV of "
        + "0.202017 for `bi2014`, and 1 and 0.1 for `juang2012`.", KeyChoices = typeof(LimitStateIds))]
    public IReadOnlyDictionary<string, ModelFactorEntry>? ModelFactor { get; init; }

    [Key("Ordinary (Pearson) correlations between the variables. Give only those that differ.")]
    public CorrelationEntry Correlation { get; init; } = new();

    [Key("How a sounding without `boundaries_m` is cut into layers.")]
    public LayeringEntry Layering { get; init; } = new();

    [Key("A sounding's layer boundaries, increasing, by location id or glob. The last entry that matches wins.", Min = 0, Max = 1000)]
    public IReadOnlyDictionary<string, IReadOnlyList<double>>? BoundariesM { get; init; }

    [Key("Layers known only by their statistics. They replace those of the location's sounding, and need no file.", MaxItems = 10_000)]
    public IReadOnlyList<LayerEntry> Layers { get; init; } = [];

    [Key("Hazard curves, for the return period of liquefaction.")]
    public HazardEntry? Hazard { get; init; }

    public Spread ModelFactorOf(string limitState)
    {
        var (given, standard) = (ModelFactor?.GetValueOrDefault(limitState), ConeLimitState.Named(limitState).DefaultModelFactor);
        return new(given?.Mean ?? standard.Mean, given?.Cov ?? standard.Cov);
    }

    public IReadOnlyList<double>? BoundariesOf(string locationId) =>
        BoundariesM?.LastOrDefault(entry => Glob.MatchesId(entry.Key, locationId)).Value;

    public void Check(ManifestCheck check)
    {
        if (Enabled && Hazard is null && check.Manifest.Scenarios.Count == 0)
            check.Fault(null, "there is neither a scenario nor a hazard curve. Add `scenarios`, or `hazard` in this section.");
        if (LimitStates.CountBy(id => id).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
            check.Fault(nameof(LimitStates), $"`{repeated}` is listed twice. List it once.");
        foreach (var (location, depthsM) in BoundariesM ?? new Dictionary<string, IReadOnlyList<double>>())
        {
            if (depthsM.Count is < 2 or > MaxLayersOfLocation + 1)
                check.Fault(nameof(BoundariesM), $"`{location}` has {depthsM.Count} boundaries; it takes 2 to {MaxLayersOfLocation + 1}.");
            else if (Sequence.FirstOutOfOrder(depthsM, rising: true) is var (before, after))
                check.Fault(nameof(BoundariesM), $"the boundaries of `{location}` must increase, but {after} follows {before}.");
        }
    }
}

internal sealed class LimitStateIds : IChoices
{
    public IEnumerable<string> Choices => ConeLimitState.All.Select(limitState => limitState.Method.Id);
}

internal sealed record ModelFactorEntry
{
    [Key("Its mean.", Min = 0.01, Max = 100)]
    public double? Mean { get; init; }

    [Key("Its coefficient of variation.", Min = 0.01, Max = 1)]
    public double? Cov { get; init; }
}

internal sealed record CorrelationEntry : IChecked
{
    private static readonly LayerCorrelations Standard = new();

    [Key("Cone resistance and sleeve friction.", Min = -1, Max = 1)]
    public double QcFs { get; init; } = Standard.QcFs;

    [Key("Cone resistance and effective stress.", Min = -1, Max = 1)]
    public double QcEff { get; init; } = Standard.QcEff;

    [Key("Cone resistance and total stress.", Min = -1, Max = 1)]
    public double QcTotal { get; init; } = Standard.QcTotal;

    [Key("Sleeve friction and effective stress.", Min = -1, Max = 1)]
    public double FsEff { get; init; } = Standard.FsEff;

    [Key("Sleeve friction and total stress.", Min = -1, Max = 1)]
    public double FsTotal { get; init; } = Standard.FsTotal;

    [Key("Effective and total stress.", Min = -1, Max = 1)]
    public double EffTotal { get; init; } = Standard.EffTotal;

    [Key("PGA and magnitude.", Min = -1, Max = 1)]
    public double PgaMagnitude { get; init; } = Standard.PgaMagnitude;

    public LayerCorrelations ToCorrelations() => new(QcFs, QcEff, QcTotal, FsEff, FsTotal, EffTotal, PgaMagnitude);

    public void Check(ManifestCheck check)
    {
        var correlations = ToCorrelations();
        if (correlations.IsPositiveDefinite())
            return;
        var values = string.Join(", ", correlations.Pairs().Select(named => $"{named.Name} {named.Pair.Coefficient}"));
        check.Fault(null, $"no variables can have all of {values}: the matrix is not positive definite. Bring the largest nearer to 0.");
    }
}

internal sealed record LayeringEntry
{
    private static readonly LayeringRule Standard = new();

    [Key("No cut leaves a thinner layer.", Min = 0, Max = 1000)]
    public double MinThicknessM { get; init; } = Standard.MinThicknessM;

    [Key("A thicker stretch is cut however uniform it is, as far as `min_thickness_m` allows.", Above = 0)]
    public double MaxThicknessM { get; init; } = Standard.MaxThicknessM;

    [Key("A stretch is cut if ln qc and ln(fs/qc) together scatter by more, as a root mean square.", Min = 0)]
    public double MaxScatter { get; init; } = Standard.MaxScatter;

    public LayeringRule ToRule() => new(MinThicknessM, MaxThicknessM, MaxScatter);
}
