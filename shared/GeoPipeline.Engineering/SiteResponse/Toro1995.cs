using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>Toro (1995): layer velocities that are lognormal about the given ones, each correlated with the one above.</summary>
internal sealed record Toro1995(double LnStd, double Rho0, double DeltaM, double Rho200, double B)
{
    private const double GreatestDeviations = 2;

    /// <summary>The model of a whole site class. A measured profile scatters less.</summary>
    public static Toro1995 ForClass(double vs30MS) => SiteClassification.Rounded(vs30MS) switch
    {
        >= 750 => new(0.36, 0.95, 3.4, 0.42, 0.063),
        >= 360 => new(0.27, 0.97, 3.8, 1.00, 0.293),
        >= 180 => new(0.31, 0.99, 3.9, 0.98, 0.344),
        _ => new(0.37, 0.00, 5.0, 0.50, 0.744),
    };

    /// <summary>ρ of each layer with the one above; 0 for the first.</summary>
    public double[] Correlations(IReadOnlyList<SoilLayer> layers)
    {
        var correlations = new double[layers.Count];
        var boundaryM = 0.0;
        for (var i = 1; i < layers.Count; i++)
        {
            boundaryM += layers[i - 1].ThicknessM;
            var (upperM, lowerM) = (boundaryM - layers[i - 1].ThicknessM / 2, boundaryM + layers[i].ThicknessM / 2);
            var byDepth = Rho200 * Math.Pow(Math.Min((upperM + lowerM) / 2, 200) / 200, B);
            correlations[i] = (1 - byDepth) * Rho0 * Math.Exp(-(lowerM - upperM) / DeltaM) + byDepth;
        }
        return correlations;
    }

    /// <summary>One realisation's velocities. They depend on the seed and its number alone, not on who computes the others.</summary>
    public double[] VelocitiesMS(IReadOnlyList<SoilLayer> layers, long seed, int realisation)
    {
        var random = new CounterRandom(seed).Stream(realisation);
        var velocitiesMS = new double[layers.Count];
        var z = 0.0;
        foreach (var (i, rho) in Correlations(layers).Index())
        {
            z = rho * z + random.Normal(i) * Math.Sqrt(Math.Max(1 - rho * rho, 0));
            velocitiesMS[i] = layers[i].VsMS * Math.Exp(LnStd * Math.Clamp(z, -GreatestDeviations, GreatestDeviations));
        }
        return velocitiesMS;
    }
}
