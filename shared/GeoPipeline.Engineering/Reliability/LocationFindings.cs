using static System.FormattableString;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>Gathers what is amiss in a location's layers, over all scenarios and limit states, into one finding for each code.</summary>
internal sealed class LocationFindings(IReadOnlyList<SoilLayer> layers)
{
    private const double MaxDisagreement = 0.1;
    private const double MaxUnphysicalPct = 5;
    private const double MaxExtrapolatedPct = 20;

    private readonly Remarks infeasible = new(), skipped = new(), notConverged = new();
    private readonly Remarks disagreeing = new(), unphysical = new(), extrapolated = new();
    private bool hasOnePointCurve;

    public void Add(int layer, string scenario, string limitState, LayerProbability result)
    {
        AddState(layer, result.Model);
        if (result.Form is not { } form)
            return;
        if (form.DesignPoint is not { Probability: var firstOrder })
            notConverged.Add(layer, $"{limitState} in {scenario}");
        else if (Math.Abs(firstOrder - result.Probability!.Value) is > MaxDisagreement and var gap)
            disagreeing.Add(layer, Invariant($"{firstOrder:F2} for {result.Probability:F2} by {limitState} in {scenario}"), gap);
        if (result.StressInvertedPct + result.InvalidPct is > MaxUnphysicalPct and var unphysicalPct)
            unphysical.Add(layer, Invariant($"{unphysicalPct:F1} %"), unphysicalPct);
    }

    public void Add(int layer, string limitState, LayerHazard result, IEnumerable<HazardCurve> curves)
    {
        AddState(layer, result.Model);
        hasOnePointCurve |= curves.Any(curve => curve.IsOnePoint);
        if (result.ExtrapolatedPct is > MaxExtrapolatedPct and var extrapolatedPct)
            extrapolated.Add(layer, Invariant($"{extrapolatedPct:F1} % by {limitState}"), extrapolatedPct);
    }

    public IEnumerable<Finding> Findings()
    {
        if (infeasible.Count > 0)
            yield return new(Severity.Error, "correlation_infeasible", Infeasible());
        if (skipped.Count > 0 || layers.Count == 0)
            yield return new(Severity.Warning, "layer_skipped", Skipped());
        if (notConverged.Count > 0)
            yield return new(Severity.Warning, "form_not_converged", NotConverged());
        if (disagreeing.Count > 0)
            yield return new(Severity.Warning, "form_disagrees", Disagreeing());
        if (unphysical.Count > 0)
            yield return new(Severity.Warning, "unphysical_samples", Unphysical());
        if (extrapolated.Count > 0 || hasOnePointCurve)
            yield return new(Severity.Warning, "hazard_curve_short", string.Join(' ', ShortCurves()));
    }

    private void AddState(int layer, LayerModel model)
    {
        if (model.State == LayerState.Failed)
            infeasible.Add(layer, $"{model.StrainedPair} is the hardest to meet");
        else if (model.State == LayerState.TooFewReadings)
            skipped.Add(layer, Invariant($"{layers[layer].Readings} of the {SoundingLayers.MinReadings} usable readings needed"));
        else if (model.State == LayerState.Invalid)
            skipped.Add(layer, "no factor of safety at its means, as when qt is below the overburden or u2 is above qt");
    }

    private string Infeasible() =>
        $"No lognormal variables have both the correlations and the COVs of {List(infeasible)}. "
        + "Bring that pair nearer to 0 under reliability.correlation, or make its two COVs more alike.";

    private string Skipped() => layers.Count == 0
        ? "The sounding has no usable reading: one below the water table and within max_depth_m, with positive qc, fs, qt − σ and σ'. "
            + "Check the water depth, and that the file has sleeve friction."
        : $"No probability is given for {List(skipped)}. Check the values, or move the boundaries below the water table and further apart.";

    private string NotConverged() =>
        $"FORM found no design point in {List(notConverged)}. There is no β, but pl stands: it comes from Monte Carlo.";

    private string Disagreeing() =>
        $"FORM is more than 0.1 from the simulation in {List(disagreeing)}. Rely on pl, not on β: a silt can liquefy in two ways, "
        + "and FORM sees one.";

    private string Unphysical() =>
        $"More than 5 % of the samples have σ' above σ or no factor of safety in {List(unphysical)}. "
        + "Make the layer thinner, or raise eff_total under reliability.correlation.";

    private IEnumerable<string> ShortCurves()
    {
        if (hasOnePointCurve)
            yield return "A hazard curve has one point, so the annual rate of every layer is only a lower bound.";
        if (extrapolated.Count > 0)
            yield return $"More than 20 % of the annual rate comes from beyond the ends of the hazard curves in {List(extrapolated)}.";
        yield return "Add points at weaker and stronger shaking.";
    }

    private string List(Remarks remarks) =>
        (remarks.Count == 1 ? "layer " : "layers ") + string.Join(", ", remarks.Select(remark =>
            Invariant($"{remark.Key + 1} ({layers[remark.Key].TopM:0.##} to {layers[remark.Key].BottomM:0.##} m: {remark.Value.Text})")));

    /// <summary>The gravest remark on each layer, by the layer's position.</summary>
    private sealed class Remarks : SortedDictionary<int, (string Text, double Gravity)>
    {
        public void Add(int layer, string text, double gravity = 0)
        {
            if (!TryGetValue(layer, out var known) || gravity > known.Gravity)
                this[layer] = (text, gravity);
        }
    }
}
