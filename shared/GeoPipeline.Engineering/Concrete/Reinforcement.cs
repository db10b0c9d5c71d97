namespace GeoPipeline.Engineering.Concrete;

/// <summary>Reinforcing steel of EN 1992-1-1:2004, 3.2.7, with the horizontal top branch and so no strain limit.</summary>
internal static class Reinforcement
{
    public const double GammaS = 1.15;
    public const double ModulusMpa = 200_000;

    public static double FydMpa(double fykMpa) => fykMpa / GammaS;

    public static double BarAreaMm2(double diameterMm) => Math.PI * diameterMm * diameterMm / 4;

    /// <summary>Stress with the sign of the strain.</summary>
    public static double StressMpa(double strain, double fydMpa) => Math.Clamp(ModulusMpa * strain, -fydMpa, fydMpa);
}
