namespace GeoPipeline.Engineering.Sites;

internal static class TimeAveragedVelocity
{
    /// <summary>
    /// Vs(z) = z / Σ(hᵢ/Vsᵢ), as in EN 1998-1, eq. 3.1. The last velocity is the half-space's, and reaches as deep as needed:
    /// a thickness for it is not read.
    /// </summary>
    public static double ToDepth(ReadOnlySpan<double> thicknessM, ReadOnlySpan<double> vsMS, double depthM)
    {
        var (remainingM, travelTimeS) = (depthM, 0.0);
        for (var layer = 0; layer < vsMS.Length - 1; layer++)
        {
            var crossedM = Math.Min(thicknessM[layer], remainingM);
            travelTimeS += crossedM / vsMS[layer];
            remainingM -= crossedM;
        }
        return depthM / (travelTimeS + remainingM / vsMS[^1]);
    }
}
