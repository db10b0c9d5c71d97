namespace GeoPipeline.Engineering.Sites;

/// <summary>The published curves of modulus reduction and damping.</summary>
public enum SoilCurves
{
    /// <summary>Darendeli (2001), by plasticity, overconsolidation and mean effective stress.</summary>
    Darendeli = 0,

    /// <summary>Vucetic and Dobry (1991), by plasticity.</summary>
    VuceticDobry = 1,

    /// <summary>The mean curves for sand of Seed and Idriss (1970).</summary>
    SeedIdrissSand = 2,

    /// <summary>No change with strain.</summary>
    Linear = 3,
}

/// <summary>Curves as three lists of equal length, read linearly in the logarithm of strain and constant beyond their ends.</summary>
/// <param name="StrainPct">Shear strains above 0, rising.</param>
/// <param name="ModulusRatio">G/Gmax, above 0 and up to 1.</param>
/// <param name="DampingPct">Damping, from 0 to below 50.</param>
public sealed record CurveTable(IReadOnlyList<double> StrainPct, IReadOnlyList<double> ModulusRatio, IReadOnlyList<double> DampingPct);
