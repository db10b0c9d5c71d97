using MathNet.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>How often a layer liquefies. Only an analysed layer has values, and one that never liquefies has no return period.</summary>
internal sealed class LayerHazard(LayerModel model, HazardTally tally, double exposureYr)
{
    public LayerModel Model => model;

    public double? AnnualRate => model.State == LayerState.Analysed && !Overflows ? tally.Rates.Sum / tally.Samples : null;

    /// <summary>Null too where the rates are so far from 1 that their squares cannot be held.</summary>
    public double? AnnualRateCov => double.IsNormal(tally.Rates.SumOfSquares) ? tally.Rates.CovOfMean(tally.Samples) : null;

    public double? ReturnPeriodYr => AnnualRate > 0 ? 1 / AnnualRate : null;

    /// <summary>The probability of liquefying at least once during the exposure.</summary>
    public double? ExposureProbability => Overflows ? 1 : AnnualRate is { } rate ? 0 - SpecialFunctions.Expm1(-rate * exposureYr) : null;

    public double? ExtrapolatedPct => Overflows ? 100 : AnnualRate > 0 ? 100 * (tally.Extrapolated / tally.Rates.Sum) : null;

    // Only a near-vertical curve, continued far past its end, gives a rate that no number holds.
    private bool Overflows => tally.Rates.Sum > 1e300;
}
