using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.SiteResponse;

namespace GeoPipeline.Contracts.SiteResponse;

/// <summary>
/// What the rows of one motion, or of one statistic, have in common: their <c>motion</c>, and which value of a scatter they show.
/// </summary>
internal sealed record ResponseView(ResponseCase Case, string Motion, Func<Scatter, double?> Pick)
{
    public const string Mean = "mean";
    public const string Median = "median";
    public const string P84 = "p84";
    public const string Max = "max";

    public static readonly IReadOnlyList<string> Statistics = [Mean, Median, P84, Max];
}

internal sealed record RunRow(ResponseCase Case, RunId Run, double? Scale, Convergence Convergence, ResponseScatter Result);

internal sealed record SummaryRow(ResponseCase Case, ResponseScatter Runs);

/// <summary>Without a sublayer, the half-space.</summary>
internal sealed record ProfileRow(ResponseView View, int Number, double TopM, Scatter PgaG, SublayerScatter? Sublayer)
{
    public double? Show(Func<SublayerScatter, Scatter> result) => Sublayer is null ? null : View.Pick(result(Sublayer));
}

internal sealed record SpectrumRow(ResponseView View, double PeriodS, AmplificationScatter Psa);

internal sealed record TransferRow(ResponseView View, double FrequencyHz, Scatter Amplitude);

internal sealed record RandomisationRow(string Site, int Layer, double? ModelCorrelation, double? SampleCorrelation, Scatter VsMS);

[Definitions]
internal static class SiteResponseTables
{
    public static readonly Table<RunRow> Runs = new Table<RunRow>("site_response_runs", "Each motion on each realisation of each site.")
        .Case(row => row.Case)
        .Text("motion", "The record's id, or `rvt`.", row => row.Run.Motion)
        .Count("realisation", "From 1; 0 for the profile as given.", row => row.Run.Realisation)
        .Number("scale_factor", "What the record was multiplied by.", row => row.Scale)
        .Number("input_pga_g", "Peak acceleration of the input.", row => row.Result.Pga.InputG.Max)
        .Number("surface_pga_g", "Peak acceleration at the surface.", row => row.Result.Pga.SurfaceG.Max)
        .Number("amplification", "Surface over input.", row => row.Result.Pga.Ratio.Mean())
        .Number("max_strain_pct", "The greatest peak strain of any sublayer.", row => row.Result.MostStrained.StrainPct)
        .Number("max_strain_depth_m", "The middle of that sublayer.", row => row.Result.MostStrained.DepthM)
        .Count("iterations", "How often the curves were read; 0 in a linear analysis.", row => row.Convergence.Iterations)
        .Number("change_pct", "The greatest change of a modulus or a damping in the last iteration.", row => row.Convergence.ChangePct)
        .Flag("converged", "Whether that change is under the tolerance.", row => row.Convergence.Converged);

    public static readonly Table<SummaryRow> Summary =
        new Table<SummaryRow>("site_response_summary", "The runs of each site and scenario together.") { IsSummary = true }
        .Case(row => row.Case)
        .Count("runs", "Motions times realisations.", row => row.Runs.Pga.SurfaceG.Count)
        .Count("unconverged", "How many did not converge. They count in the statistics.", row => row.Runs.Unconverged)
        .Count("sublayers", "The number of sublayers above the half-space.", row => row.Runs.Sublayers.Length)
        .Number("mean_pga_g", "The arithmetic mean of the surface PGA, before any floor.", row => row.Runs.Pga.SurfaceG.Mean())
        .Number("median_pga_g", "Its geometric mean.", row => row.Runs.Pga.SurfaceG.Median())
        .Number("ln_std", "The sample standard deviation of its logarithm.", row => row.Runs.Pga.SurfaceG.LnStd())
        .Number("max_pga_g", "Its greatest value.", row => row.Runs.Pga.SurfaceG.Max)
        .Number("amplification", "The mean of surface over input PGA.", row => row.Runs.Pga.Ratio.Mean())
        .Number("max_strain_pct", "The greatest peak strain of any run.", row => row.Runs.MostStrained.StrainPct);

    public static readonly Table<ProfileRow> Profile =
        new Table<ProfileRow>("site_response_profile", "Each sublayer. A last row, the half-space, has only `top_m` and `pga_g`.")
        .View(row => row.View)
        .Count("sublayer", "From 1 at the surface.", row => row.Number)
        .Number("top_m", "Depth of its top.", row => row.TopM)
        .Number("pga_g", "Peak acceleration within the ground at its top.", row => row.View.Pick(row.PgaG))
        .Number("depth_m", "Depth of its middle, where the further columns hold.", row => row.Sublayer?.DepthM)
        .Number("sigma_v_eff_kpa", "Vertical effective stress.", row => row.Sublayer?.SigmaVEffKpa)
        .Number("max_strain_pct", "Peak shear strain, not the effective strain.", row => row.Show(sublayer => sublayer.StrainPct))
        .Number("max_stress_kpa", "Peak shear stress.", row => row.Show(sublayer => sublayer.StressKpa))
        .Number("csr", "Cyclic stress ratio, 0.65 × peak stress / effective stress.", row => row.Show(sublayer => sublayer.Csr))
        .Number("rd", "Peak stress over that of a rigid column under the surface PGA.", row => row.Show(sublayer => sublayer.Rd))
        .Number("modulus_ratio", "G/Gmax in the last pass.", row => row.Show(sublayer => sublayer.ModulusRatio))
        .Number("damping_pct", "Damping in the last pass.", row => row.Show(sublayer => sublayer.DampingPct));

    public static readonly Table<SpectrumRow> Spectra = new Table<SpectrumRow>("site_response_spectra", "The input and surface spectra.")
        .View(row => row.View)
        .Number("period_s", "The oscillator's period.", row => row.PeriodS)
        .Number("input_psa_g", "Pseudo-spectral acceleration of the scaled input.", row => row.View.Pick(row.Psa.InputG))
        .Number("surface_psa_g", "Pseudo-spectral acceleration at the surface.", row => row.View.Pick(row.Psa.SurfaceG))
        .Number("amplification", "Surface over input, run by run.", row => row.View.Pick(row.Psa.Ratio));

    public static readonly Table<TransferRow> Transfer = new Table<TransferRow>("site_response_transfer", "The transfer function.")
        .View(row => row.View)
        .Number("frequency_hz", "The frequency.", row => row.FrequencyHz)
        .Number("amplitude", "Surface over input, with the final moduli and damping.", row => row.View.Pick(row.Amplitude));

    public static readonly Table<RandomisationRow> Randomisation =
        new Table<RandomisationRow>("site_randomisation", "The velocities of each layer over the realisations.")
        .Text("site", "The site's id.", row => row.Site)
        .Count("layer", "From 1 at the surface.", row => row.Layer)
        .Number("model_correlation", "The correlation of ln Vs with the layer above, by Toro (1995).", row => row.ModelCorrelation)
        .Number("sample_correlation", "The same in the realisations.", row => row.SampleCorrelation)
        .Number("median_vs_m_s", "The geometric mean.", row => row.VsMS.Median())
        .Number("ln_std", "The sample standard deviation of ln Vs.", row => row.VsMS.LnStd())
        .Number("min_vs_m_s", "The least velocity drawn.", row => row.VsMS.Min)
        .Number("max_vs_m_s", "The greatest velocity drawn.", row => row.VsMS.Max);

    private static Table<TRow> Case<TRow>(this Table<TRow> table, Func<TRow, ResponseCase> of) => table
        .Text("site", "The site's id.", row => of(row).Site)
        .Text("scenario", "The scenario's id.", row => of(row).Scenario);

    private static Table<TRow> View<TRow>(this Table<TRow> table, Func<TRow, ResponseView> of) => table
        .Case(row => of(row).Case)
        .Text("motion", "The motion's id; or `mean`, `median` (geometric mean), `p84` (lognormal) or `max` over all runs.",
            row => of(row).Motion);
}
