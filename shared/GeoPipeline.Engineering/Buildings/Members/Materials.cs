using GeoPipeline.Engineering.Concrete;

namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The ductility classes of reinforcement that EN 1998-1 admits, numbered as in the <c>steel_class</c> check.</summary>
internal enum SteelClass
{
    B = 2,
    C = 3,
}

/// <summary>A building's concrete and steel, with the partial factors of the persistent situation, EN 1998-1, 5.2.4(2).</summary>
internal sealed record Materials(double FckMpa, double FykMpa, SteelClass SteelClass)
{
    public double FcdMpa => ConcreteClass.FcdMpa(FckMpa);
    public double FctmMpa => ConcreteClass.FctmMpa(FckMpa);
    public double FctdMpa => 0.7 * FctmMpa / ConcreteClass.GammaC;
    public double FydMpa => Reinforcement.FydMpa(FykMpa);
    public double YieldStrain => FydMpa / Reinforcement.ModulusMpa;

    /// <summary>ν_d = N/(A_c·f_cd).</summary>
    public double AxialRatio(double axialKn, double areaMm2) => 1000 * axialKn / (areaMm2 * FcdMpa);
}
