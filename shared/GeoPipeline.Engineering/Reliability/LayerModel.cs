using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>What becomes of a layer: the first of these that fits.</summary>
internal enum LayerState
{
    TooFewReadings,
    Invalid,
    Failed,
    ClayLike,
    Analysed,
}

/// <summary>A limit state and all that it assumes besides the layer and the shaking.</summary>
internal sealed record LayerAssumptions(ConeLimitState LimitState)
{
    public Spread ModelFactor { get; init; } = LimitState.DefaultModelFactor;

    public LayerCorrelations Correlations { get; init; } = new();

    public LiquefactionSettings Liquefaction { get; init; } = new();
}

/// <summary>An earthquake whose size is uncertain.</summary>
internal readonly record struct UncertainShaking(Spread PgaG, Spread Magnitude);

/// <summary>A layer judged at its means, and set up for sampling if that is possible.</summary>
internal sealed record LayerModel(LayerState State)
{
    public double? Ic { get; private init; }

    /// <summary>Without the model factor. Null in clay, and where the soil is too dense for the method's curve.</summary>
    public double? FactorOfSafety { get; private init; }

    /// <summary>For a layer that has failed: the pair whose corrected correlation is largest in size.</summary>
    public string? StrainedPair { get; private init; }

    /// <summary>For a layer that is clay-like or analysed.</summary>
    public LayerLimitState? LimitState { get; private init; }

    public static LayerModel Of(SoilLayer layer, LayerAssumptions assumptions, UncertainShaking shaking)
    {
        if (layer.Statistics is not { } statistics)
            return new(LayerState.TooFewReadings);

        var (method, settings) = (assumptions.LimitState.Method, assumptions.Liquefaction);
        var equations = new LayerEquations(statistics, assumptions.LimitState, settings);
        var soil = equations.MeanSoil();
        var lnFactorOfSafety = equations.LnFactorOfSafetyAt1G(soil, shaking.Magnitude.Mean) - Math.Log(shaking.PgaG.Mean);
        if (double.IsNaN(lnFactorOfSafety))
            return new(LayerState.Invalid);

        var ic = soil.Behaviour.SteppedIc();
        var isTooDense = method.Resist(soil, ic, shaking.Magnitude.Mean, settings).TooDense;
        var model = new LayerModel(LayerState.Analysed) { Ic = ic, FactorOfSafety = isTooDense ? null : Math.Exp(lnFactorOfSafety) };

        Spread[] spreads =
        [
            statistics.QcMpa, statistics.FsKpa, statistics.SigmaVEffKpa, statistics.SigmaVKpa,
            shaking.PgaG, shaking.Magnitude, assumptions.ModelFactor,
        ];
        var variables = Array.ConvertAll(spreads, spread => spread.ToVariable());
        var pairs = assumptions.Correlations.Pairs();
        if (NatafTransform.TryCreate(variables, pairs.Select(named => named.Pair)) is not { } transform)
        {
            var strained = pairs.MaxBy(named => Math.Abs(NatafTransform.Corrected(variables, named.Pair)));
            return model with { State = LayerState.Failed, StrainedPair = strained.Name };
        }

        model = model with { LimitState = new(equations, transform) };
        return ic > settings.IcCutoff ? model with { State = LayerState.ClayLike, FactorOfSafety = null } : model;
    }
}
