namespace GeoPipeline.Engineering.Buildings;

/// <summary>
/// One rule of EN 1998-1, demand ≤ limit. A rule for a minimum has the required value as demand and the provided as limit.
/// </summary>
internal sealed record Check(
    string Name, string Clause, string Subject, Direction? Direction, double Demand, double Limit, string Unit = "")
{
    private const double Rounding = 1e-9;

    /// <summary>The section cannot carry its axial force, so it fails even where no moment is asked of it.</summary>
    public bool BeyondAxialCapacity { get; init; }

    public double? Utilisation => Limit == 0 ? null : Demand / Limit;

    public bool Pass => !BeyondAxialCapacity && Demand <= Limit + Rounding * Math.Abs(Limit);
}
