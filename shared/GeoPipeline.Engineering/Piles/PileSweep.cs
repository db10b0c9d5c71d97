using GeoPipeline.Engineering.Piles.Solver;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles;

/// <summary>The static linear analysis repeated for every combination of some values. An empty list keeps the pile's own value.</summary>
internal sealed record PileSweep(
    IReadOnlyList<double> LengthM, IReadOnlyList<double> DiameterM, IReadOnlyList<double> K0Kpa, IReadOnlyList<double> NhKnM3)
{
    public const int MostCombinations = 100_000;

    public int Count => Math.Max(1, LengthM.Count) * Math.Max(1, DiameterM.Count) * Math.Max(1, K0Kpa.Count) * Math.Max(1, NhKnM3.Count);

    /// <summary>
    /// The least critical load, or null if the soil ends above the tip, nothing holds the pile or the mesh does not converge.
    /// </summary>
    public static double? CriticalLoadKn(Pile pile, CancellationToken cancellation)
    {
        if (PileFindings.SoilTooShort(pile) is not null)
            return null;
        var soil = new SpringProfile(pile);
        return !soil.IsMechanism && LinearBuckling.Solve(pile, soil, 1, cancellation).LoadsKn is [var loadKn] ? loadKn : null;
    }

    /// <summary>One combination. The length varies slowest and nh fastest.</summary>
    public Pile Variant(Pile pile, int index)
    {
        double? Next(IReadOnlyList<double> values)
        {
            if (values.Count == 0)
                return null;
            (index, var position) = Math.DivRem(index, values.Count);
            return values[position];
        }

        var (nhKnM3, k0Kpa, diameterM, lengthM) = (Next(NhKnM3), Next(K0Kpa), Next(DiameterM), Next(LengthM));
        return pile with
        {
            LengthM = lengthM ?? pile.LengthM,
            Section = pile.Section with { DiameterM = diameterM ?? pile.Section.DiameterM },
            Soil = pile.Soil with { K0Kpa = k0Kpa ?? pile.Soil.K0Kpa, NhKnM3 = nhKnM3 ?? pile.Soil.NhKnM3 },
        };
    }
}
