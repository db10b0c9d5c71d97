using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Contracts.Reliability;

/// <summary>A layer and its number, from 1 at the top of its location.</summary>
internal sealed record NumberedLayer(string Location, int Number, SoilLayer Soil);

internal sealed record ProbabilityRow(NumberedLayer Layer, string Scenario, string LimitState, LayerProbability Result);

internal sealed record VariableRow(ProbabilityRow Of, DesignPoint Point, int Variable);

internal sealed record HazardRow(NumberedLayer Layer, string LimitState, LayerHazard Result);

[Definitions]
internal static class ReliabilityTables
{
    private const string Location = "The location's id.";
    private const string Scenario = "The scenario's id.";
    private const string LimitState = "`bi2014` or `juang2012`.";
    private const string LayerNumber = "1, 2, … downward within the location.";
    private const string Top = "Depth of the layer's top.";
    private const string Bottom = "Depth of its base.";
    private const string State = "`too_few_readings`, `invalid`, `failed`, `clay_like` or `analysed`.";
    private const string Cov = "Its coefficient of variation.";

    public static readonly Table<NumberedLayer> Inputs =
        new Table<NumberedLayer>("reliability_inputs", "The layers of the reliability analysis, and their statistics.")
        .Text("location", Location, row => row.Location)
        .Count("layer", LayerNumber, row => row.Number)
        .Number("top_m", Top, row => row.Soil.TopM)
        .Number("bottom_m", Bottom, row => row.Soil.BottomM)
        .Number("depth_m", "The depth for rd: the mean of its readings.", row => row.Soil.Statistics?.DepthM)
        .Choice<LayerSource>("source", "`manifest`, `boundaries` or `automatic`.", row => row.Soil.Source)
        .Count("readings", "Its usable readings. With fewer than 3 there are no statistics.", row => row.Soil.Readings)
        .Number("qc_mpa", "Mean cone resistance.", row => row.Soil.Statistics?.QcMpa.Mean)
        .Number("qc_cov", Cov, row => row.Soil.Statistics?.QcMpa.Cov)
        .Number("fs_kpa", "Mean sleeve friction.", row => row.Soil.Statistics?.FsKpa.Mean)
        .Number("fs_cov", Cov, row => row.Soil.Statistics?.FsKpa.Cov)
        .Number("sigma_v_eff_kpa", "Mean effective vertical stress during the test.", row => row.Soil.Statistics?.SigmaVEffKpa.Mean)
        .Number("sigma_v_eff_cov", Cov, row => row.Soil.Statistics?.SigmaVEffKpa.Cov)
        .Number("sigma_v_kpa", "Mean total vertical stress.", row => row.Soil.Statistics?.SigmaVKpa.Mean)
        .Number("sigma_v_cov", Cov, row => row.Soil.Statistics?.SigmaVKpa.Cov)
        .Number("u2_kpa", "Mean pore pressure behind the cone, of the readings that have one.", row => row.Soil.Statistics?.U2Kpa)
        .Number("u0_kpa", "Mean hydrostatic pressure during the test.", row => row.Soil.Statistics?.U0Kpa);

    public static readonly Table<ProbabilityRow> Layers =
        new Table<ProbabilityRow>("reliability_layers", "The probability that each layer liquefies, as a fraction.") { IsSummary = true }
        .Keys(row => row)
        .Number("top_m", Top, row => row.Layer.Soil.TopM)
        .Number("bottom_m", Bottom, row => row.Layer.Soil.BottomM)
        .Choice<LayerState>("state", State, row => row.Result.Model.State)
        .Number("ic", "The stepped soil behaviour index at the means.", row => row.Result.Model.Ic)
        .Number("factor_of_safety", "At the means, without the model factor. Empty if too dense.", row => row.Result.Model.FactorOfSafety)
        .Number("pl", "The probability of liquefaction: `pl_is` where there is one, else `pl_mc`.", row => row.Result.Probability)
        .Text("pl_method", "`importance_sampling` or `monte_carlo`.", row => MethodOf(row.Result))
        .Count("probability_class", "Of `pl`, from 1 (almost certainly not) to 5 (almost certain).", row => ClassOf(row.Result.Probability))
        .Number("pl_screened", "The share of samples that liquefy and are not clay-like.", row => row.Result.Screened)
        .Number("beta", "The reliability index; negative when the medians liquefy.", row => row.Result.Form?.DesignPoint?.Beta)
        .Number("pl_form", "The first-order probability, Φ(−β).", row => row.Result.Form?.DesignPoint?.Probability)
        .Choice("form_status", "`converged`, `corner` (on a cap of the equations; β is good) or `not_converged`.",
            row => row.Result.Form?.Status)
        .Count("form_iterations", "The steps that FORM took.", row => row.Result.Form?.Iterations)
        .Number("pl_sorm", "The second-order probability.", row => row.Result.Sorm)
        .Number("pl_mc", "The share of Monte Carlo samples that liquefy.", row => row.Result.MonteCarlo?.Probability)
        .Number("pl_mc_low", "The lower end of its 95 % interval.", row => row.Result.MonteCarlo?.Low)
        .Number("pl_mc_high", "The upper end.", row => row.Result.MonteCarlo?.High)
        .Count("samples", "The number of samples.", row => row.Result.Samples)
        .Number("pl_is", "By importance sampling, when fewer than 1000 samples fell on one side.",
            row => row.Result.Importance?.Probability)
        .Number("pl_is_cov", "Its relative standard error; for β < 0, that of 1 − `pl_is`.",
            row => row.Result.Importance?.CoefficientOfVariation)
        .Number("clay_like_pct", "Samples whose Ic is above the cutoff.", row => row.Result.ClayLikePct)
        .Number("invalid_pct", "Samples without a factor of safety, which count as not liquefied.", row => row.Result.InvalidPct)
        .Number("stress_inverted_pct", "Samples whose effective stress is above their total stress.", row => row.Result.StressInvertedPct);

    public static readonly Table<VariableRow> Variables =
        new Table<VariableRow>("reliability_variables", "Each variable at a layer's design point, and how much it matters.")
        .Keys(row => row.Of)
        .Text("variable", "Its name, which ends in its unit.", row => LayerVariable.Names[row.Variable])
        .Number("mean", "Its mean.", row => row.Point.Transform.Variables[row.Variable].Mean)
        .Number("cov", Cov, row => row.Point.Transform.Variables[row.Variable].Cov)
        .Number("design_point", "Its value at the likeliest point where the layer just liquefies.",
            row => Finite(row.Point.Values[row.Variable]))
        .Number("gamma", "Positive for a load, negative for a resistance, 0 for a constant.", row => row.Point.Gamma[row.Variable])
        .Number("importance_pct", "100·gamma²; a layer's seven add up to 100.", row => 100 * Powers.Square(row.Point.Gamma[row.Variable]));

    public static readonly Table<HazardRow> Hazard =
        new Table<HazardRow>("reliability_hazard", "How often each layer liquefies under the hazard curves.") { IsSummary = true }
        .Text("location", Location, row => row.Layer.Location)
        .Text("limit_state", LimitState, row => row.LimitState)
        .Count("layer", LayerNumber, row => row.Layer.Number)
        .Number("top_m", Top, row => row.Layer.Soil.TopM)
        .Number("bottom_m", Bottom, row => row.Layer.Soil.BottomM)
        .Choice<LayerState>("state", State, row => row.Result.Model.State)
        .Number("annual_rate", "Liquefactions a year.", row => row.Result.AnnualRate)
        .Number("annual_rate_cov", "Its relative standard error from sampling.", row => row.Result.AnnualRateCov)
        .Number("return_period_yr", "The inverse of the rate.", row => Finite(row.Result.ReturnPeriodYr))
        .Number("pl_exposure", "The probability of liquefying at least once in `exposure_yr`.", row => row.Result.ExposureProbability)
        .Number("extrapolated_pct", "The share of the rate that comes from beyond the curves' points.", row => row.Result.ExtrapolatedPct);

    private static Table<TRow> Keys<TRow>(this Table<TRow> table, Func<TRow, ProbabilityRow> of) => table
        .Text("location", Location, row => of(row).Layer.Location)
        .Text("scenario", Scenario, row => of(row).Scenario)
        .Text("limit_state", LimitState, row => of(row).LimitState)
        .Count("layer", LayerNumber, row => of(row).Layer.Number);

    private static string? MethodOf(LayerProbability result) =>
        result.Importance is not null ? "importance_sampling" : result.MonteCarlo is not null ? "monte_carlo" : null;

    private static int? ClassOf(double? probability) => probability is { } value ? ProbabilityMapping.Class(value) : null;

    // Certain gravel can have a design point, and a return period, that no number can hold.
    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
