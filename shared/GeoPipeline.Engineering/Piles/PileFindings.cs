using GeoPipeline.Engineering.Piles.Solver;
using static System.FormattableString;

namespace GeoPipeline.Engineering.Piles;

/// <summary>The errors and warnings of a pile's analysis.</summary>
internal static class PileFindings
{
    /// <summary>Bhattacharya et al. (2004): the piles that failed in liquefied ground were more slender than this.</summary>
    private const double SafeSlenderness = 50;

    public static Finding Mechanism { get; } = new(Severity.Error, "pile_mechanism",
        "Without soil, these ends let the pile move as a rigid body. Give it soil, or hold both ends sideways, or one and a rotation.");

    public static Finding MechanismWhenLiquefied { get; } = new(Severity.Warning, "pile_mechanism",
        "Once the ground liquefies nothing holds the pile, and it carries no load. Take it down into ground that does not liquefy.");

    public static Finding SweepIncomplete { get; } = Warning("pile_sweep_incomplete",
        "Some combinations of the sweep have no load: the soil ends above their tip, nothing holds them, or their mesh did not converge.",
        "Describe the soil down to the longest pile, and leave out a k of 0 where the ends cannot hold the pile.");

    public static Finding? SoilTooShort(Pile pile) => pile.Soil.BottomM >= pile.TipDepthM - DepthRange.SlackM ? null : Finding.Error(
        "pile_soil_too_short",
        $"The soil ends at {pile.Soil.BottomM:0.###} m, above the tip at {pile.TipDepthM:0.###} m. Describe it down to the tip.");

    public static Finding LateralFailure(Pile pile, double maxDeflectionM) => Warning("pile_lateral_failure",
        Invariant($"The lateral load of {pile.LateralLoadKn:0.#} kN alone finds no equilibrium within {1000 * maxDeflectionM:0.#} mm."),
        "Lower it, or make the pile longer or wider.");

    public static Finding MeshNotConverged(int mode) => Warning("pile_not_converged",
        Invariant($"The load of mode {mode} did not settle with {LinearBuckling.MostElements} elements, so what needs it is empty."),
        "Check the units of k and EI, or ask for fewer modes.");

    public static Finding PathBrokeOff(LoadPath path) => Warning("pile_not_converged",
        Invariant($"The path broke off at {path.Points[^1].LoadKn:0.#} kN before it reached any limit, so the limit load is empty."),
        "Try another imperfection_mm or a smaller max_deflection_mm.");

    /// <summary>What the results, and the liquefied ground if there is any, call for.</summary>
    public static IEnumerable<Finding> About(PileResult result, LiquefiedGround? liquefied)
    {
        var pile = result.Pile;
        // Without a path the critical load is all there is, and no limit load exceeds it.
        var (boundKn, bound) = result.Path?.LimitLoadKn is { } limitKn ? (limitKn, "limit") : (result.CriticalLoadKn, "linear critical");
        if (pile.AxialLoadKn > boundKn)
        {
            var state = liquefied is null ? "static" : "liquefied";
            yield return Warning("pile_overloaded",
                Invariant($"In {state} ground the axial load of {pile.AxialLoadKn:0.#} kN exceeds the {bound} load of {boundKn:0.#} kN."),
                "Lower it, or choose a stronger section.");
        }
        if (liquefied is null)
            yield break;

        var head = pile.Head != PileEnd.Free && liquefied.Holds(pile.HeadDepthM);
        var tip = pile.Tip != PileEnd.Free && liquefied.Holds(pile.TipDepthM, fromAbove: true);
        if (head || tip)
        {
            var ends = head && tip ? "head and the tip are" : head ? "head is" : "tip is";
            yield return Warning("pile_end_in_liquefied",
                $"The {ends} restrained within liquefied ground, which holds nothing.",
                "Make sure that the structure gives this restraint, or free the end.");
        }
        if (result is { LiquefiedThicknessM: > 0, Slenderness: > SafeSlenderness })
        {
            yield return Warning("pile_slender_when_liquefied",
                Invariant($"In liquefied ground the slenderness is {result.Slenderness:0.#}, above {SafeSlenderness}."),
                "Piles this slender have buckled in earthquakes. Consider a larger diameter.");
        }
    }

    private static Finding Warning(string code, string cause, string remedy) => new(Severity.Warning, code, $"{cause} {remedy}");
}
