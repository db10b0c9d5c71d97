using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Members;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Buildings.Pushover;

namespace GeoPipeline.Contracts.Buildings;

/// <summary>A result, with the task and the structure that it belongs to.</summary>
internal sealed record BuildingRow<T>(VerifyBuildingInput Input, Structure Structure, T Item);

internal sealed record DirectionSummary(DirectionResult Result, int ChecksFailed)
{
    public Classification Class => Result.Classification;
}

internal sealed record NumberedMode(string Direction, int Number, ModeSummary Mode);

internal sealed record StoreyInDirection(LateralSystem Lateral, StoreyResult Storey)
{
    public int Index => Storey.Number - 1;
}

[Definitions]
internal static class BuildingTables
{
    public static readonly Table<BuildingRow<DirectionSummary>> Summary =
        Start<DirectionSummary>("building_summary", "Each building in each of its directions.", isSummary: true)
            .Choice<Direction>("direction", "`x` or `y`.", row => row.Item.Result.Direction)
            .Choice<InputLevel>("level", "What was given: `results`, `storeys` or `frame`.", row => row.Structure.Building.Level)
            .Text("ground_type", "Its own or its site's, A to E.", row => row.Input.GroundType.ToString())
            .Number("ag_g", "The design ground acceleration on rock, with the importance factor.", row => row.Input.Spectrum.AgG)
            .Choice<StructuralSystem>("system", "The structural system that q comes from.", row => row.Item.Class.System)
            .Number("wall_shear_pct", "A frame's base shear in the walls that run this way.", row => row.Item.Class.Lateral.WallShearPct)
            .Flag("regular_in_plan", "As declared, screened or assumed.", row => row.Structure.Regularity.InPlan)
            .Flag("regular_in_elevation", "As declared or screened.", row => row.Structure.Regularity.InElevation)
            .Number("q0", "The basic behaviour factor, reduced if irregular in elevation.", row => row.Item.Class.Behaviour.Q0)
            .Number("kw", "The factor for the failure mode of walls.", row => row.Item.Class.Behaviour.Kw)
            .Number("q", "The behaviour factor.", row => row.Item.Class.Behaviour.Q)
            .Number("period_s", "The fundamental period T1.", row => row.Item.Class.PeriodS)
            .Number("sd_g", "The design spectrum at T1.", row => row.Item.Result.DesignG)
            .Number("mass_t", "The seismic mass.", row => row.Structure.Stack.TotalMassT)
            .Number("lateral_force_kn", "F_b of the lateral force method, whichever method is used.", row => row.Item.Result.LateralForceKn)
            .Number("base_shear_kn", "The shear of the first storey, from the analysis.", row => row.Item.Result.BaseShearKn)
            .Count("checks_failed", "Of the whole building, in both directions.", row => row.Item.ChecksFailed);

    public static readonly Table<BuildingRow<NumberedMode>> Modes =
        Start<NumberedMode>("building_modes", "Each mode, the longest first; at the results level, as given.")
            .Text("direction", "`x` or `y` for a storey model or a planar frame, else `xy`.", row => row.Item.Direction)
            .Count("mode", "Its number, from 1.", row => row.Item.Number)
            .Number("period_s", "Its period.", row => row.Item.Mode.PeriodS)
            .Number("mass_x_pct", "Its effective mass in x.", row => row.Item.Mode.MassPct.X)
            .Number("mass_y_pct", "Its effective mass in y.", row => row.Item.Mode.MassPct.Y);

    public static readonly Table<BuildingRow<StoreyInDirection>> Storeys =
        Start<StoreyInDirection>("building_storeys", "Each storey under the action in one direction, at the centres of mass.")
            .Choice<Direction>("direction", "`x` or `y`.", row => row.Item.Lateral.Direction)
            .Count("storey", "Its number, from 1 at the ground.", row => row.Item.Storey.Number)
            .Number("stiffness_kn_m", "As given, or shear over drift.", row => row.Item.Lateral.StiffnessesKnM?[row.Item.Index])
            .Number(
                "eccentricity_m", "e0 of a 3D frame's floor, at right angles to the direction.", row => TorsionOf(row.Item)?.EccentricityM)
            .Number("torsional_radius_m", "r of a 3D frame's floor, at right angles to the direction.", row => TorsionOf(row.Item)?.RadiusM)
            .Number("gravity_kn", "The gravity load at and above the storey.", row => row.Structure.Stack.GravityKn[row.Item.Index])
            .Number("shear_kn", "The storey's seismic shear.", row => row.Item.Storey.ShearKn)
            .Number("de_mm", "The floor's displacement under the design spectrum.", row => row.Item.Storey.ElasticMm)
            .Number("ds_mm", "Its design displacement, q·de.", row => row.Item.Storey.DesignMm)
            .Number("edge_ds_mm", "That of a frame's edge, with accidental torsion and both directions.", row => row.Item.Storey.EdgeMm)
            .Number("dr_mm", "The storey's design drift.", row => row.Item.Storey.DriftMm)
            .Number("theta", "The sensitivity to second-order effects.", row => row.Item.Storey.Theta)
            .Number("amplification", "1 up to θ = 0.1, then 1/(1 − θ); empty above 0.2.", row => row.Item.Storey.Amplification);

    public static readonly Table<BuildingRow<MemberForces>> Forces =
        Start<MemberForces>(
            "building_forces", "The seismic forces of each frame member, with torsion and both directions, without gravity.")
            .Text("member", "A column's node, a beam's two nodes, or a wall's id.", row => row.Item.Member)
            .Count("storey", "Its storey; a beam's is the one below it.", row => row.Item.Storey)
            .Number("axial_kn", "The axial force, of either sign.", row => row.Item.AxialKn)
            .Number("shear_x_kn", "The shear in the x–z plane.", row => row.Item.ShearKn.X)
            .Number("shear_y_kn", "The shear in the y–z plane.", row => row.Item.ShearKn.Y)
            .Number("moment_x_knm", "The larger end moment in the x–z plane.", row => row.Item.MomentKnm.X)
            .Number("moment_y_knm", "The larger end moment in the y–z plane.", row => row.Item.MomentKnm.Y);

    public static readonly Table<BuildingRow<MemberResult>> Members =
        Start<MemberResult>("building_members", "The resistances and ductility of each checked member in each of its directions.")
            .Text("member", "Its id.", row => row.Item.Member)
            .Choice<Direction>("direction", "`x` or `y`.", row => row.Item.Direction)
            .Number("m_rd_knm", "The least bending resistance over the axial range; a beam's in hogging.", row => row.Item.MomentKnm)
            .Number("m_rd_sagging_knm", "A beam's bending resistance in sagging.", row => row.Item.SaggingKnm)
            .Number("v_ed_kn", "The shear of capacity design.", row => row.Item.ShearDemandKn)
            .Number("v_rd_kn", "The shear resistance.", row => row.Item.ShearResistanceKn)
            .Number("v_rdc_kn", "The shear resistance without shear reinforcement.", row => row.Item.ConcreteShearKn)
            .Number("cot_theta", "The inclination of the struts.", row => row.Item.CotTheta)
            .Number("mu_phi", "The curvature ductility required.", row => row.Item.CurvatureDuctility)
            .Number("alpha", "The effectiveness of the confinement.", row => row.Item.Effectiveness)
            .Number("omega_wd", "The mechanical volumetric ratio of the hoops.", row => row.Item.HoopRatio)
            .Number("critical_length_mm", "The length over which the hoops are needed.", row => row.Item.CriticalLengthMm);

    public static readonly Table<BuildingRow<Check>> Checks =
        Start<Check>("building_checks", "Each check, as demand ≤ limit. A rule for a minimum has the required value as its demand.")
            .Text("check", "The rule's name.", row => row.Item.Name)
            .Text("clause", "Its clause in EN 1998-1:2004.", row => row.Item.Clause)
            .Text("subject", "The building, storey number, neighbour, member, joint, joint/beam or pushover.", row => row.Item.Subject)
            .Choice<Direction>("direction", "`x` or `y`, if the rule has one.", row => row.Item.Direction)
            .Number("demand", "What is asked.", row => row.Item.Demand)
            .Number("limit", "What is allowed or provided.", row => row.Item.Limit)
            .Text("unit", "Of both; empty for a ratio.", row => row.Item.Unit)
            .Number("utilisation", "Demand over limit; empty if the limit is 0.", row => row.Item.Utilisation)
            .Flag("pass", "Whether the rule holds. Bending fails in a section that cannot carry its axial force.", row => row.Item.Pass);

    public static readonly Table<BuildingRow<PushoverResult>> Pushover =
        Start<PushoverResult>("building_pushover", "The N2 target displacement of each pushover.", isSummary: true)
            .Text("pushover", "Its id.", row => row.Item.Capacity.Case.Id)
            .Choice<Direction>("direction", "`x` or `y`.", row => row.Item.Capacity.Case.Direction)
            .Number("gamma", "The transformation factor Γ.", row => row.Item.Target.Gamma)
            .Number("m_star_t", "The mass of the equivalent system.", row => row.Item.Target.MassT)
            .Number("fy_star_kn", "Its yield force.", row => row.Item.Target.YieldForceKn)
            .Number("dy_star_mm", "Its yield displacement.", row => row.Item.Target.YieldDisplacementMm)
            .Number("t_star_s", "Its period.", row => row.Item.Target.PeriodS)
            .Number("qu", "Its elastic force over its yield force.", row => row.Item.Target.StrengthRatio)
            .Number("target_mm", "The roof's target displacement.", row => row.Item.Target.TargetMm)
            .Number("base_shear_kn", "At the target; empty beyond the curve's end.", row => row.Item.BaseShearKn)
            .Number("peak_shear_kn", "The greatest of the curve.", row => row.Item.Capacity.Curve.Max(point => point.BaseShearKn))
            .Number("first_yield_kn", "Computed curves: the base shear at the first yield.", row => row.Item.Capacity.Path?.FirstYieldKn)
            .Number("max_drift_pct", "Computed curves: the greatest storey drift at the target.", row => row.Item.MaxDriftPct)
            .Count("critical_storey", "Computed curves: the storey with that drift.", row => row.Item.CriticalStorey);

    public static readonly Table<BuildingRow<(string Pushover, CapacityPoint Point)>> Capacity =
        Start<(string Pushover, CapacityPoint Point)>("building_capacity", "Each point of each capacity curve, given or computed.")
            .Text("pushover", "The pushover's id.", row => row.Item.Pushover)
            .Number("roof_mm", "The roof's displacement.", row => row.Item.Point.RoofMm)
            .Number("base_shear_kn", "The base shear.", row => row.Item.Point.BaseShearKn);

    private static Table<BuildingRow<T>> Start<T>(string name, string description, bool isSummary = false) =>
        new Table<BuildingRow<T>>(name, description) { IsSummary = isSummary }
            .Text("building", "The building's id.", row => row.Input.Building.Id)
            .Text("scenario", "The scenario's id.", row => row.Input.Scenario);

    private static FloorTorsion? TorsionOf(StoreyInDirection storey) => storey.Lateral.Torsion?[storey.Index];
}
