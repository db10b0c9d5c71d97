namespace GeoPipeline.Engineering.Buildings;

internal static class BuildingMethods
{
    public static readonly MethodSource Verification = new(
        "Behaviour factor, drift, second-order effects and seismic joints",
        "EN 1998-1:2004, 4.2.3, 4.3.3.2, 4.4.2, 4.4.3 and 5.2.2, with the recommended values",
        "Reinforced concrete. The 70 % screen for regularity in elevation is our own. † The mean αu/α1 of an irregular plan, "
        + "the lower bound of kw, the period limit of λ = 0.85, and the clause numbers.");

    public static readonly MethodSource Analysis = new(
        "Modal response spectrum and lateral force analysis",
        "EN 1998-1:2004, 4.3.3.2 and 4.3.3.3; CQC of Der Kiureghian (1981)",
        "Linear, with all modes, 5 % damping and a fixed base. A storey model has no torsion.");

    public static readonly MethodSource Frame = new(
        "Frame with walls and rigid floors",
        "Timoshenko beam elements; EN 1998-1:2004, 4.3.1(7), 4.3.3.3.3 and 4.3.3.5.1",
        "Members lie on centre lines, without rigid joint zones. A wall is one element a storey, and joined walls are an approximation. "
        + "No gravity analysis is made.");

    public static readonly MethodSource Members = new(
        "Resistance, capacity design and detailing of members",
        "EN 1998-1:2004, 4.4.2.3, 5.2.3.4, 5.4, 5.5 and 5.6.2.2; EN 1992-1-1:2004, 6.1 and 6.2",
        "Rectangular sections up to C50/60, with the forces as typed. † The concrete class, overstrength, axial ratio, held bars, "
        + "confinement above the base and critical length of DCH columns; the shear and axial ratio of DCH walls; "
        + "q0 without its 0.8 in μφ.");

    public static readonly MethodSource N2 = new(
        "N2 target displacement",
        "Fajfar (2000), as in EN 1998-1:2004, Annex B",
        "For buildings that sway mainly in one mode. Computed curves are first order, without gravity or loss of strength. "
        + "† The bound of 3 times the elastic displacement, and the curve's length of 1.5 times the target.");
}
