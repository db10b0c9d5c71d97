namespace GeoPipeline.Engineering.Concrete;

/// <summary>
/// A plane of strain at which a section fails in bending and compression (EN 1992-1-1:2004, Figure 6.1), with the
/// parabola-rectangle law of 3.1.7. Compression is positive; depths are fractions of the section's, from its top.
/// </summary>
internal readonly record struct FailurePlane(double TopStrain, double BottomStrain)
{
    public const double PeakStrain = 0.002;
    public const double UltimateStrain = 0.0035;

    /// <summary>
    /// The planes in order of rising compression. For a stage in (0, 1] the top has 0.0035 and the stage is the depth of the
    /// neutral axis; from 1 to 2 the plane turns about 0.002 at 3/7 of the depth until the strain is uniform.
    /// </summary>
    public static FailurePlane At(double stage)
    {
        if (stage <= 1)
            return new(UltimateStrain, UltimateStrain * (1 - 1 / stage));
        var bottom = PeakStrain * (stage - 1);
        return new(PeakStrain + 0.75 * (PeakStrain - bottom), bottom);
    }

    /// <summary>Concrete stress over fcd, eq. 3.17 with n = 2; none in tension.</summary>
    public static double ConcreteStressRatio(double strain)
    {
        var reserve = 1 - Math.Clamp(strain / PeakStrain, 0, 1);
        return 1 - reserve * reserve;
    }

    public double StrainAt(double relativeDepth) => TopStrain + (BottomStrain - TopStrain) * relativeDepth;

    /// <summary>The relative depth down to which the strain is at least the given one, held to the section.</summary>
    public double DepthOf(double strain) => TopStrain > BottomStrain
        ? Math.Clamp((TopStrain - strain) / (TopStrain - BottomStrain), 0, 1)
        : TopStrain >= strain ? 1 : 0;
}
