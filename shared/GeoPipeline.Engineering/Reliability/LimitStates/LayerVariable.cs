namespace GeoPipeline.Engineering.Reliability;

/// <summary>The positions of a layer's seven random variables.</summary>
internal static class LayerVariable
{
    public const int Qc = 0;
    public const int Fs = 1;
    public const int SigmaVEff = 2;
    public const int SigmaV = 3;
    public const int Pga = 4;
    public const int Magnitude = 5;
    public const int ModelFactor = 6;

    public static IReadOnlyList<string> Names { get; } =
        ["qc_mpa", "fs_kpa", "sigma_v_eff_kpa", "sigma_v_kpa", "pga_g", "magnitude", "model_factor"];
}

/// <summary>The ordinary (Pearson) correlations between a layer's variables. The defaults are those of the Golem study (Gashi).</summary>
internal sealed record LayerCorrelations(
    double QcFs = 0.6,
    double QcEff = 0.3,
    double QcTotal = 0.2,
    double FsEff = 0.4,
    double FsTotal = 0.3,
    double EffTotal = 0.9,
    double PgaMagnitude = 0.9)
{
    public IReadOnlyList<(string Name, PairCorrelation Pair)> Pairs() =>
    [
        ("qc_fs", new(LayerVariable.Qc, LayerVariable.Fs, QcFs)),
        ("qc_eff", new(LayerVariable.Qc, LayerVariable.SigmaVEff, QcEff)),
        ("qc_total", new(LayerVariable.Qc, LayerVariable.SigmaV, QcTotal)),
        ("fs_eff", new(LayerVariable.Fs, LayerVariable.SigmaVEff, FsEff)),
        ("fs_total", new(LayerVariable.Fs, LayerVariable.SigmaV, FsTotal)),
        ("eff_total", new(LayerVariable.SigmaVEff, LayerVariable.SigmaV, EffTotal)),
        ("pga_magnitude", new(LayerVariable.Pga, LayerVariable.Magnitude, PgaMagnitude)),
    ];

    public bool IsPositiveDefinite() => NatafTransform.IsPositiveDefinite(LayerVariable.Names.Count, Pairs().Select(named => named.Pair));
}
