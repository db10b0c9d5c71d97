namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>The curves of Darendeli (2001) at 10 cycles and 1 Hz. Strain and damping are in per cent.</summary>
internal sealed class Darendeli2001(double plasticityIndexPct, double ocr, double meanStressKpa) : IStrainCurves
{
    private const double AtmosphereKpa = 101.325;
    private const double Curvature = 0.919;

    /// <summary>Beyond this multiple of the reference strain the formula's damping would fall.</summary>
    private const double PeakDampingStrainRatio = 55.4;

    private readonly double _referenceStrainPct =
        (0.0352 + 0.0010 * plasticityIndexPct * Math.Pow(ocr, 0.3246)) * Math.Pow(meanStressKpa / AtmosphereKpa, 0.3483);

    private readonly double _leastDampingPct =
        (0.8005 + 0.0129 * plasticityIndexPct * Math.Pow(ocr, -0.1069)) * Math.Pow(meanStressKpa / AtmosphereKpa, -0.2889);

    public SoilState At(double strainPct)
    {
        var y = Math.Min(strainPct / _referenceStrainPct, PeakDampingStrainRatio);
        var d1 = HyperbolicMasingDampingPct(y);
        var masingPct = 1.0222 * d1 - 0.0067618 * d1 * d1 + 0.00006152 * d1 * d1 * d1;
        return new(ModulusRatio(strainPct / _referenceStrainPct), _leastDampingPct + 0.6199 * Math.Pow(ModulusRatio(y), 0.1) * masingPct);
    }

    private static double ModulusRatio(double y) => 1 / (1 + Math.Pow(y, Curvature));

    /// <summary>For small y the closed form cancels to nothing, and its first term is taken.</summary>
    private static double HyperbolicMasingDampingPct(double y) =>
        100 / Math.PI * (y < 0.001 ? 2 * y / 3 : 4 * (1 + y) * (y - Math.Log(1 + y)) / (y * y) - 2);
}
