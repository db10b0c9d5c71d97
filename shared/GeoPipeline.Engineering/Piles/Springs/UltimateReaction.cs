namespace GeoPipeline.Engineering.Piles.Springs;

/// <summary>The greatest force that a metre of pile can draw from the soil.</summary>
internal static class UltimateReaction
{
    /// <summary>Matlock (1970) with J = 0.5: a wedge near the surface, flow around the pile below.</summary>
    public static double ClayKnM(double cuKpa, double effectiveStressKpa, double depthM, double widthM) =>
        Math.Min((3 * cuKpa + effectiveStressKpa) * widthM + 0.5 * cuKpa * depthM, 9 * cuKpa * widthM);

    /// <summary>API RP 2GEO, with the factor A for static load.</summary>
    public static double SandKnM(SandCoefficients sand, double effectiveStressKpa, double depthM, double widthM) =>
        Math.Max(0.9, 3 - 0.8 * depthM / widthM) * effectiveStressKpa * Math.Min(sand.C1 * depthM + sand.C2 * widthM, sand.C3 * widthM);

    /// <summary>Vogt and Vogt (2013): flow around a smooth shaft.</summary>
    public static double VogtKnM(double cuKpa, double widthM) => (6 + Math.PI) * cuKpa * widthM;
}

/// <summary>The coefficients of API RP 2GEO for sand, with K0 = 0.4.</summary>
internal readonly record struct SandCoefficients(double C1, double C2, double C3)
{
    public static SandCoefficients Of(double phiDeg)
    {
        var phi = double.DegreesToRadians(phiDeg);
        var (a, b) = (phi / 2, Math.PI / 4 + phi / 2);
        var (tanA, tanB, tanPhi, tanWedge) = (Math.Tan(a), Math.Tan(b), Math.Tan(phi), Math.Tan(b - phi));
        var ka = tanWedge * tanWedge;
        return new(
            tanB * tanB * tanA / tanWedge + 0.4 * (tanPhi * Math.Sin(b) / (Math.Cos(a) * tanWedge) + tanB * (tanPhi * Math.Sin(b) - tanA)),
            tanB / tanWedge - ka,
            ka * (Math.Pow(tanB, 8) - 1) + 0.4 * tanPhi * Math.Pow(tanB, 4));
    }
}
