namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Dobry et al. (1982): below a shear strain of 0.01 % no pore pressure builds up.</summary>
internal static class ThresholdStrain
{
    private const double Strain = 1e-4;
    private const double ModulusRatio = 0.8;

    /// <summary>The surface acceleration that brings a reading to that strain.</summary>
    public static double PgaG(double unitWeightKnM3, double vsMS, double sigmaVKpa, double rd) =>
        Strain * ModulusRatio * (unitWeightKnM3 / Constants.GravityMS2) * vsMS * vsMS / (0.65 * sigmaVKpa * rd);
}
