namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>From blows as counted to N60, after Youd et al. (2001).</summary>
internal static class SptCorrections
{
    public const double StandardEnergyRatioPct = 60;

    /// <summary>An energy ratio of NaN takes that of the settings.</summary>
    public static double N60(double blows, double depthM, double energyRatioPct, LiquefactionSettings settings)
    {
        var energyPct = double.IsNaN(energyRatioPct) ? settings.EnergyRatioPct ?? StandardEnergyRatioPct : energyRatioPct;
        return blows * (energyPct / StandardEnergyRatioPct) * Borehole(settings.BoreholeDiameterMm)
            * RodLength(depthM + settings.RodStickupM) * settings.SamplerFactor;
    }

    public static double Borehole(double diameterMm) => diameterMm switch { <= 115 => 1, <= 150 => 1.05, _ => 1.15 };

    // Rounded, so that a sum of two typed lengths lands on the step that its decimals name.
    public static double RodLength(double lengthM) =>
        Math.Round(lengthM, 9) switch { < 3 => 0.75, < 4 => 0.80, < 6 => 0.85, < 10 => 0.95, _ => 1 };
}
