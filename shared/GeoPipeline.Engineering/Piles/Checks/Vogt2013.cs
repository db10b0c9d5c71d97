using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles.Checks;

/// <summary>
/// Vogt and Vogt (2013), equations 7 to 10: the load at which the first spring yields beside a bowed pile in an endless layer.
/// It knows nothing of free ends or free lengths.
/// </summary>
internal sealed record Vogt2013(double LoadKn, double HalfWaveM, double? ResistanceKn = null)
{
    private const double GammaM1 = 1.1;

    /// <summary>The least over the bilinear layers that the pile reaches; null if there is none.</summary>
    public static Vogt2013? Of(Pile pile, SpringProfile soil, double bowRadiusM)
    {
        if (pile.Soil.FromReadings)
            return null;
        var least = pile.Soil.Along(pile.Embedded)
            .Where(crossed => crossed.Layer.Model is PyModel.Bilinear or PyModel.Vogt)
            .Select(crossed => soil.At(crossed.Part.MiddleM))
            .Select(curve => InLayer(pile.Section.BendingStiffnessKnm2, curve.KKpa(), curve.PuKnM ?? 0, bowRadiusM, pile.LengthM))
            .MinBy(result => result.LoadKn);
        return least is not null && pile.Section is SteelPileSection steel
            ? least with { ResistanceKn = SteelResistanceKn(steel, least.LoadKn) }
            : least;
    }

    /// <summary>The least of N(ℓ) = (yf·EI·(π/ℓ)² + pu·(ℓ/π)²)/(yf + ℓ²/(8R)) over half-waves no longer than the pile.</summary>
    public static Vogt2013 InLayer(double eiKnm2, double kKpa, double puKnM, double bowRadiusM, double lengthM)
    {
        const double Pi2 = Math.PI * Math.PI;
        if (kKpa == 0) // The limit of N as yf grows without bound is Euler's load.
            return new(Pi2 * eiKnm2 / (lengthM * lengthM), lengthM);
        var yieldM = puKnM / kKpa;
        var (a, b, c) = (yieldM * eiKnm2 * Pi2, puKnM / Pi2, 1 / (8 * bowRadiusM));
        // With s = ℓ², dN/ds = 0 is the quadratic b·yf·s² − 2·a·c·s − a·yf = 0.
        var s = Math.Min(lengthM * lengthM, (a * c + Math.Sqrt(a * a * c * c + a * b * yieldM * yieldM)) / (b * yieldM));
        return new((a / s + b * s) / (yieldM + c * s), Math.Sqrt(s));
    }

    /// <summary>EN 1993-1-1, 6.3.1, with this load in the place of the elastic critical one.</summary>
    private static double SteelResistanceKn(SteelPileSection steel, double loadKn)
    {
        var alpha = steel.BucklingCurve switch
        {
            BucklingCurve.A0 => 0.13,
            BucklingCurve.A => 0.21,
            BucklingCurve.B => 0.34,
            BucklingCurve.C => 0.49,
            _ => 0.76,
        };
        var lambda = Math.Sqrt(steel.SquashLoadKn / loadKn);
        var phi = 0.5 * (1 + alpha * (lambda - 0.2) + lambda * lambda);
        return Math.Min(1, 1 / (phi + Math.Sqrt(phi * phi - lambda * lambda))) * steel.SquashLoadKn / GammaM1;
    }
}
