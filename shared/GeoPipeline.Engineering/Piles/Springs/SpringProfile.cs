using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Piles.Springs;

/// <summary>The p-y curve at every depth of one pile in one state of the ground.</summary>
internal sealed class SpringProfile
{
    private readonly Pile pile;
    private readonly LiquefiedGround? liquefied;
    private readonly Stratum[] strata;
    private readonly double[] bottomsM;
    private readonly double[] tableDepthM;
    private readonly double[] tableKKpa;

    public SpringProfile(Pile pile, LiquefiedGround? liquefied = null)
    {
        (this.pile, this.liquefied) = (pile, liquefied);
        (tableDepthM, tableKKpa) = ([.. pile.Soil.DepthM], [.. pile.Soil.KKpa]);
        strata = [.. Strata(pile)];
        bottomsM = Array.ConvertAll(strata, stratum => stratum.Layer.BottomM);
        Pieces = CutAtBreaks();
        foreach (var piece in Pieces)
            LargestKKpa = Math.Max(LargestKKpa, Math.Max(At(piece.TopM).KKpa(), At(piece.BottomM, fromAbove: true).KKpa()));
    }

    /// <summary>The embedded length, cut wherever the soil jumps or bends.</summary>
    public DepthRange[] Pieces { get; }

    public double LargestKKpa { get; }

    /// <summary>Whether the pile can move as a rigid body.</summary>
    public bool IsMechanism
    {
        get
        {
            var heldDeflections = (pile.Head.LateralKnM > 0 ? 1 : 0) + (pile.Tip.LateralKnM > 0 ? 1 : 0);
            var holdsRotation = pile.Head.RotationKnmRad > 0 || pile.Tip.RotationKnmRad > 0;
            return LargestKKpa == 0 && heldDeflections < (holdsRotation ? 1 : 2);
        }
    }

    /// <summary>k0 and nh of a layer; null if nothing defines them. The soil's table, where it applies, is added to them.</summary>
    public static (double K0Kpa, double NhKnM3, bool UsesTable)? StiffnessOf(PileLayer layer, Pile pile)
    {
        if ((layer.K0Kpa ?? layer.NhKnM3) is not null)
            return (layer.K0Kpa ?? 0, layer.NhKnM3 ?? 0, false);
        if (layer.KMethod is { } method)
            return Subgrade.KKpa(method, layer, pile) is { } chosen ? (chosen, 0, false) : null;
        if (pile.Soil.HasTable || pile.Soil.HasGradient)
            return (pile.Soil.K0Kpa ?? 0, pile.Soil.NhKnM3 ?? 0, pile.Soil.HasTable);
        if (Subgrade.DefaultKKpa(layer, pile) is { } correlated)
            return (correlated, 0, false);
        return layer.PhiDeg is { } phiDeg ? (0, Subgrade.SandNhKnM3(phiDeg), false) : null;
    }

    /// <summary>A depth on a boundary belongs to the lower layer, unless it is the tip's or is asked for from above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IPyCurve At(double depthM, bool fromAbove = false)
    {
        fromAbove |= depthM >= pile.TipDepthM;
        var probeM = fromAbove ? depthM - DepthRange.SlackM : depthM + DepthRange.SlackM;
        if (probeM < 0)
            return LinearCurve.NoSupport;
        var found = bottomsM.AsSpan().BinarySearch(probeM);
        var stratum = strata[Math.Min(found < 0 ? ~found : found, strata.Length - 1)];
        var multiplier = liquefied is not null && liquefied.Holds(depthM, fromAbove) ? liquefied.PMultiplier : 1;
        return Curve(stratum, Math.Max(0, depthM), multiplier);
    }

    private static IEnumerable<Stratum> Strata(Pile pile)
    {
        var (topM, stressKpa) = (0.0, 0.0);
        foreach (var layer in pile.Soil.Layers.Count > 0 ? pile.Soil.Layers : [new PileLayer(double.PositiveInfinity)])
        {
            var (k0Kpa, nhKnM3, usesTable) = StiffnessOf(layer, pile) ?? default;
            var sand = layer.PhiDeg is { } phiDeg ? SandCoefficients.Of(phiDeg) : default;
            yield return new(layer, layer.Model, topM, stressKpa, k0Kpa, nhKnM3, usesTable, sand);
            if (layer.BottomM >= pile.TipDepthM)
                yield break;
            stressKpa += layer.UnitWeightKnM3 * (layer.BottomM - topM);
            topM = layer.BottomM;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private IPyCurve Curve(Stratum stratum, double depthM, double multiplier)
    {
        var tableKpa = stratum.UsesTable ? Interpolation.Linear(tableDepthM, tableKKpa, depthM) : 0;
        var kKpa = multiplier * (stratum.K0Kpa + stratum.NhKnM3 * depthM + tableKpa);
        if (stratum.Model == PyModel.Linear)
            return new LinearCurve(kKpa);

        var (layer, widthM) = (stratum.Layer, pile.Section.WidthM);
        var puKnM = multiplier * UltimateKnM(stratum, depthM);
        var y50M = 2.5 * layer.Eps50 * widthM;
        return stratum.Model switch
        {
            PyModel.ApiSand => new ApiSandCurve(kKpa, puKnM),
            PyModel.ApiClay => new ApiClayCurve(puKnM, y50M),
            PyModel.Matlock => new MatlockCurve(puKnM, y50M),
            PyModel.Vogt => new BilinearCurve(puKnM * Math.Pow(layer.CuKpa ?? 0, 0.4) / (0.2 * widthM), puKnM),
            _ => new BilinearCurve(kKpa, puKnM),
        };
    }

    private double UltimateKnM(Stratum stratum, double depthM)
    {
        var (layer, widthM) = (stratum.Layer, pile.Section.WidthM);
        var porePressureKpa = Constants.WaterUnitWeightKnM3 * Math.Max(0, depthM - pile.Soil.WaterDepthM);
        var effectiveKpa = Math.Max(0, stratum.StressAtTopKpa + layer.UnitWeightKnM3 * (depthM - stratum.TopM) - porePressureKpa);
        return (layer, stratum.Model) switch
        {
            ({ PuKnM: { } given }, _) => given,
            ({ CuKpa: { } cu }, PyModel.Vogt) => UltimateReaction.VogtKnM(cu, widthM),
            ({ CuKpa: { } cu }, not PyModel.ApiSand) => UltimateReaction.ClayKnM(cu, effectiveKpa, depthM, widthM),
            ({ CuKpa: { } cu, PhiDeg: null }, _) => UltimateReaction.ClayKnM(cu, effectiveKpa, depthM, widthM),
            _ => UltimateReaction.SandKnM(stratum.Sand, effectiveKpa, depthM, widthM),
        };
    }

    private DepthRange[] CutAtBreaks()
    {
        List<double> breaksM = [.. bottomsM, .. tableDepthM, pile.Soil.WaterDepthM];
        foreach (var range in liquefied?.Ranges ?? [])
            breaksM.AddRange([range.TopM, range.BottomM]);
        breaksM.Sort();

        var (pieces, topM, tipM) = (new List<DepthRange>(), 0.0, pile.TipDepthM);
        foreach (var breakM in breaksM)
        {
            if (breakM - topM <= 2 * DepthRange.SlackM || tipM - breakM <= 2 * DepthRange.SlackM)
                continue;
            pieces.Add(new(topM, breakM));
            topM = breakM;
        }
        if (tipM > topM)
            pieces.Add(new(topM, tipM));
        return [.. pieces];
    }

    /// <summary>A layer with all that does not change across it worked out.</summary>
    private sealed record Stratum(
        PileLayer Layer, PyModel Model, double TopM, double StressAtTopKpa, double K0Kpa, double NhKnM3, bool UsesTable,
            SandCoefficients Sand);
}
