namespace GeoPipeline.Engineering.Reliability;

/// <summary>The probability that a layer liquefies in one scenario, by every method. What its state does not give is null.</summary>
internal sealed class LayerProbability
{
    private readonly SampleTally tally;

    /// <summary>Draws the conclusions from the sum of all the layer's blocks.</summary>
    public LayerProbability(LayerModel model, SampleTally tally)
    {
        (Model, this.tally) = (model, tally);
        if (model is not { State: LayerState.Analysed, LimitState: { } limitState })
            return;

        Form = FirstOrder.Solve(limitState);
        Sorm = SecondOrder.Probability(limitState, Form);
        MonteCarlo = new(tally.Liquefied, tally.Samples);
        if (tally.IsOneSided() && Form.DesignPoint is { } point)
            Importance = ImportanceSampler.Estimate(point, tally.Weights, tally.Samples);
    }

    public LayerModel Model { get; }

    public FormResult? Form { get; }

    public double? Sorm { get; }

    public MonteCarloEstimate? MonteCarlo { get; }

    public ImportanceEstimate? Importance { get; }

    /// <summary>The answer. It comes from simulation, because a silt can have two design points and FORM sees one.</summary>
    public double? Probability => Importance?.Probability ?? MonteCarlo?.Probability;

    public long? Samples => Model.LimitState is null ? null : tally.Samples;

    /// <summary>The share of samples that liquefy and are not clay-like.</summary>
    public double? Screened => (double)tally.LiquefiedSandLike / Samples;

    public double? ClayLikePct => 100.0 * tally.ClayLike / Samples;

    public double? InvalidPct => 100.0 * tally.Invalid / Samples;

    public double? StressInvertedPct => 100.0 * tally.StressInverted / Samples;
}
