namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>What the analysis of one direction hands to the design of the members.</summary>
/// <param name="Q0">The basic behaviour factor without the reduction for irregularity in elevation.</param>
/// <param name="Q">The behaviour factor of the analysis.</param>
/// <param name="PeriodS">T1.</param>
/// <param name="System">Decides whether columns must be stronger than beams.</param>
internal sealed record DirectionBasis(double Q0, double Q, double PeriodS, StructuralSystem System);

/// <summary>What all the members of a building share in one scenario. A direction that was not analysed has no entry.</summary>
internal sealed record DesignBasis(Building Building, SeismicAction Action, IReadOnlyDictionary<Direction, DirectionBasis> Directions)
{
    public Materials Materials => Building.Materials;

    public bool IsLow => Building.Ductility == DuctilityClass.DCL;

    public bool IsHigh => Building.Ductility == DuctilityClass.DCH;

    /// <summary>A value that differs between DCM and DCH.</summary>
    public T ByClass<T>(T medium, T high) => IsHigh ? high : medium;

    /// <summary>μ_φ, eqs. 5.4 and 5.5 and 5.2.3.4(4), for the share of q0 that the member has to supply.</summary>
    public double CurvatureDuctility(Direction direction, double shareOfQ0 = 1)
    {
        var (q0, periodS) = (Math.Max(1, shareOfQ0 * Directions[direction].Q0), Directions[direction].PeriodS);
        var ductility = periodS >= Action.TcS ? 2 * q0 - 1 : 1 + 2 * (q0 - 1) * Action.TcS / periodS;
        return Materials.SteelClass == SteelClass.B ? 1.5 * ductility : ductility;
    }
}

/// <summary>A member's resistances and ductility in one direction. A DCL member has only its moments.</summary>
internal sealed record MemberResult(string Member, Direction Direction, double MomentKnm)
{
    public double? SaggingKnm { get; init; }
    public double? ShearDemandKn { get; init; }
    public double? ShearResistanceKn { get; init; }
    public double? ConcreteShearKn { get; init; }
    public double? CotTheta { get; init; }
    public double? CurvatureDuctility { get; init; }
    public double? Effectiveness { get; init; }
    public double? HoopRatio { get; init; }
    public double? CriticalLengthMm { get; init; }
}
