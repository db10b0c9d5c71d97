using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Piles.Springs;

/// <summary>Turns a sounding or a boring into layers: one for each reading, over the slice that it stands for.</summary>
internal static class SoilFromReadings
{
    /// <summary>
    /// From the cone if it has a valid reading, else from the blow counts; null if neither has. The findings are the location's.
    /// </summary>
    public static (PileSoil? Soil, IReadOnlyList<Finding> Findings) Of(
        GroundData ground, GroundConditions conditions, double nkt, LiquefactionSettings settings, PyModel? clayCurve)
    {
        if (ConeProfile.Of(ground, conditions) is { } cone
            && Layers(cone, i => ConeStrength(cone, i, nkt), clayCurve) is { } soil)
            return (soil, [.. Assumptions(cone, conditions)]);
        if (SampleProfile.OfSpt(ground, conditions, settings) is { } spt
            && Layers(spt, i => SptStrength(spt, i), clayCurve) is { } sampled)
            return (sampled, [.. Assumptions(spt, conditions)]);
        return (null, []);
    }

    /// <summary>Stroud.</summary>
    public static double CuKpa(double n60) => 4.5 * n60;

    /// <summary>Hatanaka and Uchida, whose 20 for a 78 % hammer is 15.4 for N60.</summary>
    public static double PhiDeg(double n60, double effectiveStressKpa) =>
        20 + Math.Sqrt(15.4 * n60 * Math.Min(1.7, Math.Sqrt(100 / effectiveStressKpa)));

    private static IEnumerable<Finding> Assumptions(TestProfile test, GroundConditions conditions)
    {
        if (conditions.WaterDepthM is null)
            yield return GroundFindings.WaterDepthAssumed;
        if (test is SampleProfile { UnitWeightAssumed: true })
            yield return GroundFindings.UnitWeightAssumed;
        if (test is SampleProfile { EnergyRatioAssumed: true })
            yield return GroundFindings.EnergyRatioAssumed;
        var invalidM = test.DepthM.Where((depthM, i) => depthM > 0 && depthM >= test.Stresses.WaterDepthM && !test.IsValid(i)).ToList();
        if (invalidM.Count > 0)
        {
            yield return Finding.Warning("invalid_readings",
                $"Invalid readings under water: {invalidM.Count}, the first at {invalidM[0]:0.###} m. Piles use a neighbour's strength.");
        }
    }

    private static (bool IsClay, double Value) ConeStrength(ConeProfile cone, int i, double nkt) =>
        cone.SuKpa(i, nkt) is var suKpa and not double.NaN ? (true, suKpa) : (false, cone.PhiDeg(i));

    private static (bool IsClay, double Value) SptStrength(SampleProfile spt, int i) =>
        spt.Screens[i].ClayLike ? (true, CuKpa(spt.N60(i))) : (false, PhiDeg(spt.N60(i), spt.Stresses.SigmaVEffKpa(i)));

    private static PileSoil? Layers(TestProfile test, Func<int, (bool IsClay, double Value)> strength, PyModel? clayCurve)
    {
        // An invalid reading borrows from the nearest valid one above it, else from the first below.
        var lender = Enumerable.Range(0, test.Count).FirstOrDefault(test.IsValid, -1);
        if (lender < 0)
            return null;
        var layers = new List<PileLayer>(test.Count);
        for (var i = 0; i < test.Count; i++)
        {
            lender = test.IsValid(i) ? i : lender;
            var bottomM = Slice.Around(test.DepthM, i).BottomM;
            if (bottomM <= (layers.Count == 0 ? 0 : layers[^1].BottomM))
                continue;
            var (isClay, value) = strength(lender);
            layers.Add(new(bottomM)
            {
                UnitWeightKnM3 = test.Stresses.UnitWeightKnM3[i],
                CuKpa = isClay ? value : null,
                PhiDeg = isClay ? null : Math.Clamp(value, 25, 40),
                Py = isClay ? clayCurve : null,
            });
        }
        return layers.Count == 0 ? null : new() { Layers = layers, WaterDepthM = test.Stresses.WaterDepthM, FromReadings = true };
    }
}
