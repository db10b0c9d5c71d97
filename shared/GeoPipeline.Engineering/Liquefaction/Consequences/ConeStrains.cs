using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The strains of saturated sand after shaking, from a cone's factor of safety and clean-sand resistance.</summary>
internal static class ConeStrains
{
    /// <summary>The curves are for sand: soil with this index or more gets no strain.</summary>
    public const double MaxIc = 2.7;

    // Zhang et al. (2002): at each factor of safety εv = A·q^B, but the limiting curve 102·q^−0.82 up to LimitingUpTo.
    private static readonly (double Fs, double LimitingUpTo, double A, double B)[] Volumetric =
    [
        (0.5, 200, 102, -0.82),
        (0.6, 147, 2411, -1.45),
        (0.7, 110, 1701, -1.42),
        (0.8, 80, 1690, -1.46),
        (0.9, 60, 1430, -1.48),
        (1.0, 0, 64, -0.93),
        (1.1, 0, 11, -0.65),
        (1.2, 0, 9.7, -0.69),
        (1.3, 0, 7.6, -0.71),
        (2.0, 0, 0, 0),
    ];

    // Zhang et al. (2004), for relative densities of 40, 50, … 90 %: γmax = A·FS^B, but Limit below LimitBelowFs.
    private static readonly (double A, double B, double LimitBelowFs, double Limit)[] Shear =
    [
        (3.31, -7.97, 0.81, 51.2),
        (4.22, -6.39, 0.72, 34.1),
        (3.58, -4.42, 0.66, 22.7),
        (3.20, -2.89, 0.59, 14.5),
        (3.22, -2.08, 0.56, 10),
        (3.26, -1.80, 0.70, 6.2),
    ];

    public static double VolumetricPct(double factorOfSafety, double qc1ncs)
    {
        if (factorOfSafety >= 2)
            return 0;
        var q = Math.Clamp(qc1ncs, 33, 200);
        if (factorOfSafety <= 0.5)
            return VolumetricCurve(0, q);
        var upper = 1;
        while (Volumetric[upper].Fs < factorOfSafety)
            upper++;
        var share = (factorOfSafety - Volumetric[upper - 1].Fs) / (Volumetric[upper].Fs - Volumetric[upper - 1].Fs);
        return (1 - share) * VolumetricCurve(upper - 1, q) + share * VolumetricCurve(upper, q);
    }

    public static double ShearPct(double factorOfSafety, double qc1ncs)
    {
        if (factorOfSafety > 2)
            return 0;
        var position = (Math.Clamp(ConeCorrelations.TatsuokaDensityPct(Math.Clamp(qc1ncs, 33, 200)), 40, 90) - 40) / 10;
        var looser = Math.Min((int)position, Shear.Length - 2);
        var share = position - looser;
        return (1 - share) * ShearCurve(looser, factorOfSafety) + share * ShearCurve(looser + 1, factorOfSafety);
    }

    private static double VolumetricCurve(int curve, double q)
    {
        var (_, _, a, b) = Volumetric[q <= Volumetric[curve].LimitingUpTo ? 0 : curve];
        return a * Pow(q, b);
    }

    private static double ShearCurve(int curve, double factorOfSafety)
    {
        var (a, b, limitBelowFs, limit) = Shear[curve];
        if (factorOfSafety < limitBelowFs)
            return limit;
        return curve == 0 && factorOfSafety < 1 ? 250 * (1 - factorOfSafety) + 3.5 : a * Pow(factorOfSafety, b);
    }
}
