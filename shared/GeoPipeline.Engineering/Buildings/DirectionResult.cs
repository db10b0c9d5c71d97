using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>A storey under the action in one direction, at the centres of mass.</summary>
/// <param name="Number">From 1.</param>
/// <param name="ShearKn">V_tot.</param>
/// <param name="ElasticMm">d_e.</param>
/// <param name="DesignMm">d_s = q·d_e, eq. 4.23.</param>
/// <param name="DriftMm">The design drift d_r.</param>
/// <param name="Theta">The sensitivity to second-order effects, eq. 4.28.</param>
internal sealed record StoreyResult(int Number, double ShearKn, double ElasticMm, double DesignMm, double DriftMm, double Theta)
{
    public const double MaxTheta = 0.2;

    /// <summary>d_s at the edge of a frame's floor, with torsion and both directions.</summary>
    public double? EdgeMm { get; init; }

    /// <summary>4.4.2.2(2) and (3); null where only a second-order analysis will do.</summary>
    public double? Amplification => Theta <= 0.1 ? 1 : Theta <= MaxTheta ? 1 / (1 - Theta) : null;
}

/// <summary>The analysis of one direction for one earthquake.</summary>
/// <param name="Classification">Its system, q and T1.</param>
/// <param name="DesignG">S_d(T1).</param>
/// <param name="LateralForceKn">F_b of eq. 4.5, whatever the method.</param>
/// <param name="BaseShearKn">From the analysis; null at the results level without shears.</param>
/// <param name="Storeys">Empty at the results level without displacements.</param>
internal sealed record DirectionResult(
    Classification Classification, double DesignG, double LateralForceKn, double? BaseShearKn, IReadOnlyList<StoreyResult> Storeys)
{
    public Direction Direction => Classification.Direction;

    /// <summary>What a frame needs for its member forces; null at the results level.</summary>
    public FrameAction? FrameAction { get; private init; }

    public static DirectionResult Of(
        Structure structure, Classification classification, SeismicAction action, CancellationToken cancellation)
    {
        var (stack, lateral, direction, q) =
            (structure.Stack, classification.Lateral, classification.Direction, classification.Behaviour.Q);
        var designG = action.DesignG(classification.PeriodS, q);
        var correction = classification.PeriodS <= 2 * action.TcS && stack.Count > 2 ? 0.85 : 1;
        var lateralForceKn = designG * Constants.GravityMS2 * stack.TotalMassT * correction;
        if (lateral.Model is not { } model)
        {
            var givenKn = stack.Storeys[0].ShearKn[direction] is { } shear ? Math.Abs(shear) : (double?)null;
            return new(
                classification, designG, lateralForceKn, givenKn, lateral.GivenEffects is { } given ? StoreysOf(stack, given, q) : []);
        }

        var forcesKn = lateral.GivenForcesKn ?? stack.Distribute(lateralForceKn, stack.LevelsM);
        var response = structure.Building.Method == AnalysisMethod.Modal
            ? Response.Modal(model, direction, periodS => action.DesignG(periodS, q))
            : Response.Static(model, model.Diaphragms.Forces(direction, forcesKn));
        var storeys = StoreysOf(stack, StoreyEffects.Of(model, response, direction, cancellation), q);
        return new(classification, designG, lateralForceKn, storeys[0].ShearKn, storeys)
        {
            FrameAction = new(direction, response, forcesKn, q, storeys.Max(storey => storey.Amplification) ?? 1),
        };
    }

    public DirectionResult WithEdges(double[] edgesM) =>
        this with { Storeys = [.. Storeys.Zip(edgesM, (storey, edgeM) => storey with { EdgeMm = 1000 * edgeM })] };

    private static StoreyResult[] StoreysOf(StoreyStack stack, StoreyEffects effects, double q)
    {
        return [.. Enumerable.Range(0, stack.Count).Select(At)];

        StoreyResult At(int i)
        {
            var (shearKn, driftMm) = (effects.ShearsKn[i], q * effects.DriftsMm[i]);
            var theta = shearKn > 0 ? stack.GravityKn[i] * driftMm / 1000 / (shearKn * stack.HeightsM[i]) : 0; // No shear: no earthquake.
            return new(i + 1, shearKn, effects.DisplacementsMm[i], q * effects.DisplacementsMm[i], driftMm, theta);
        }
    }
}
