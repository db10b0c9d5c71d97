namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Vertical stresses at the readings of one test, with hydrostatic water as it stood during the test.</summary>
internal sealed class StressProfile
{
    public StressProfile(double[] depthM, double[] unitWeightKnM3, double waterDepthM)
    {
        (DepthM, UnitWeightKnM3, WaterDepthM) = (depthM, unitWeightKnM3, waterDepthM);
        SigmaVKpa = new double[depthM.Length];
        for (var i = 0; i < depthM.Length; i++)
        {
            SigmaVKpa[i] = i == 0
                ? unitWeightKnM3[0] * depthM[0]
                : SigmaVKpa[i - 1] + (unitWeightKnM3[i - 1] + unitWeightKnM3[i]) / 2 * (depthM[i] - depthM[i - 1]);
        }
    }

    public double[] DepthM { get; }

    public double[] UnitWeightKnM3 { get; }

    public double[] SigmaVKpa { get; }

    public double WaterDepthM { get; }

    public int Count => DepthM.Length;

    public double U0Kpa(int i) => HydrostaticKpa(DepthM[i], WaterDepthM);

    public double SigmaVEffKpa(int i) => SigmaVKpa[i] - U0Kpa(i);

    /// <summary>The effective stress had the water stood elsewhere; the total stress is kept.</summary>
    public double SigmaVEffKpa(int i, double waterDepthM) => SigmaVKpa[i] - HydrostaticKpa(DepthM[i], waterDepthM);

    public static double HydrostaticKpa(double depthM, double waterDepthM) =>
        Constants.WaterUnitWeightKnM3 * Math.Max(0, depthM - waterDepthM);
}
