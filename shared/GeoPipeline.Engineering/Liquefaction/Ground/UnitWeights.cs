using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Where a reading's total unit weight comes from.</summary>
internal static class UnitWeights
{
    /// <summary>For blow counts and velocities, which say too little to estimate one.</summary>
    public const double DefaultKnM3 = 18;

    /// <summary>The location's override, else the reading's own, its layer's or the campaign's; NaN where nobody gave one.</summary>
    public static double[] Stated(Readings readings, GroundData ground, GroundConditions conditions)
    {
        var weights = new double[readings.Count];
        Array.Fill(weights, conditions.UnitWeightKnM3 ?? conditions.FallbackUnitWeightKnM3 ?? double.NaN);
        if (conditions.UnitWeightKnM3 is not null)
            return weights;
        var own = readings.Properties.GetValueOrDefault(SoilProperty.UnitWeightKnM3);
        var logged = ground.Layers.Any(layer => layer.Properties.ContainsKey(SoilProperty.UnitWeightKnM3));
        for (var i = 0; i < weights.Length; i++)
        {
            if (own is not null && !double.IsNaN(own[i]))
                weights[i] = own[i];
            else if (logged && ground.LayerAt(readings.DepthM[i]) is { } layer)
                weights[i] = layer.Properties.GetValueOrDefault(SoilProperty.UnitWeightKnM3, weights[i]);
        }
        return weights;
    }

    /// <summary>Estimates the missing ones from the cone. A reading that allows no estimate takes the nearest above, else below.</summary>
    public static void FillFromCone(double[] weights, double[] qtKpa, double[] fsKpa)
    {
        for (var i = 0; i < weights.Length; i++)
        {
            if (!double.IsNaN(weights[i]))
                continue;
            if (qtKpa[i] > 0 && !double.IsNaN(fsKpa[i]))
                weights[i] = RobertsonCabal2010(qtKpa[i], fsKpa[i]);
            else if (i > 0)
                weights[i] = weights[i - 1];
        }
        var first = Array.FindIndex(weights, weight => !double.IsNaN(weight));
        if (first > 0)
            Array.Fill(weights, weights[first], 0, first);
    }

    /// <summary>Robertson &amp; Cabal (2010), held to at least 1.5 times the weight of water.</summary>
    public static double RobertsonCabal2010(double qtKpa, double fsKpa)
    {
        var rfPct = SoilBehaviour.FrictionRatioPct(fsKpa, qtKpa);
        return Constants.WaterUnitWeightKnM3 * Math.Max(1.5, 0.27 * Powers.Log10(rfPct) + 0.36 * Powers.Log10(qtKpa / 100) + 1.236);
    }
}
