using System.Globalization;

namespace GeoPipeline.Engineering.Concrete;

/// <summary>A strength class of EN 1992-1-1:2004, Table 3.1, up to C50/60: above it the strain limits change.</summary>
/// <param name="FckMpa">Characteristic cylinder strength.</param>
/// <param name="CubeMpa">Characteristic cube strength.</param>
internal sealed record ConcreteClass(int FckMpa, int CubeMpa)
{
    public const double GammaC = 1.5;

    public static IReadOnlyList<ConcreteClass> All { get; } =
        [new(12, 15), new(16, 20), new(20, 25), new(25, 30), new(30, 37), new(35, 45), new(40, 50), new(45, 55), new(50, 60)];

    /// <summary>As the standard writes it: C25/30.</summary>
    public string Name => string.Create(CultureInfo.InvariantCulture, $"C{FckMpa}/{CubeMpa}");

    public static ConcreteClass? Find(string name) => All.FirstOrDefault(concrete => concrete.Name == name);

    /// <summary>Secant modulus, Table 3.1.</summary>
    public static double EcmMpa(double fckMpa) => 22000 * Math.Pow((fckMpa + 8) / 10, 0.3);

    /// <summary>Mean tensile strength, Table 3.1.</summary>
    public static double FctmMpa(double fckMpa) => 0.3 * Math.Pow(fckMpa, 2.0 / 3);

    /// <summary>Design compressive strength, eq. 3.15.</summary>
    public static double FcdMpa(double fckMpa, double alphaCc = 1, double gammaC = GammaC) => alphaCc * fckMpa / gammaC;
}
