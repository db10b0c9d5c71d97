namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The shear-stress reduction coefficient r_d, and the cyclic stress ratio that it enters.</summary>
internal static class StressReduction
{
    private const double Least = 0.1;

    /// <summary>Seed &amp; Idriss (1971).</summary>
    public static double CyclicStressRatio(double pgaG, double sigmaVKpa, double sigmaVEffKpa, double rd) =>
        0.65 * pgaG * (sigmaVKpa / sigmaVEffKpa) * rd;

    /// <summary>Idriss (1999), as in Boulanger &amp; Idriss (2014). Not capped at 1.</summary>
    public static double Idriss1999(double depthM, double magnitude)
    {
        var (alpha, beta) = Idriss1999Terms(depthM);
        return Math.Exp(alpha + beta * magnitude);
    }

    /// <summary>The terms of ln r_d = α + β·M, which depend on the depth alone.</summary>
    public static (double Alpha, double Beta) Idriss1999Terms(double depthM)
    {
        if (depthM > 34) // The sine terms hold only to this depth.
            return (Math.Log(0.12), 0.22);
        return (-1.012 - 1.126 * Math.Sin(depthM / 11.73 + 5.133), 0.106 + 0.118 * Math.Sin(depthM / 11.28 + 5.142));
    }

    /// <summary>Liao &amp; Whitman (1986), extended below 23 m as in Robertson &amp; Wride (1998).</summary>
    public static double Nceer(double depthM) => depthM switch
    {
        <= 9.15 => 1 - 0.00765 * depthM,
        <= 23 => 1.174 - 0.0267 * depthM,
        <= 30 => 0.744 - 0.008 * depthM,
        _ => 0.5,
    };

    /// <summary>Cetin et al. (2004), with the mean velocity of the top 12 m held to the range of their sites.</summary>
    public static double Cetin2004(double depthM, Earthquake quake, double vs12MS)
    {
        var v = Math.Clamp(vs12MS, 120, 250);
        var numerator = -23.013 - 2.949 * quake.PgaG + 0.999 * quake.Magnitude + 0.0525 * v;
        double F(double z) => 1 + numerator / (16.258 + 0.201 * Math.Exp(0.341 * (-z + 0.0785 * v + 7.586)));
        return Math.Max(Least, F(Math.Min(depthM, 20)) / F(0) - 0.0046 * Math.Max(0, depthM - 20));
    }

    /// <summary>Moss et al. (2006), whose depth is in feet.</summary>
    public static double Moss2006(double depthM, Earthquake quake)
    {
        var numerator = -9.147 - 4.173 * quake.PgaG + 0.652 * quake.Magnitude;
        double F(double z) => 1 + numerator / (10.567 + 0.089 * Math.Exp(0.089 * (-3.28 * z - 7.760 * quake.PgaG + 78.576)));
        var atDepth = F(depthM);
        if (atDepth <= 0) // Past 3 g the value at the surface turns negative too, and the ratio would turn positive again.
            return Least;
        return Math.Max(Least, atDepth / F(0) - (depthM >= 20 ? 0.0014 * (3.28 * depthM - 65) : 0));
    }
}
