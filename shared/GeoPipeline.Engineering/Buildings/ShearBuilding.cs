using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>The peak response of a storey and of the floor on top of it.</summary>
/// <param name="DisplacementMm">Of the floor, relative to the ground.</param>
/// <param name="DriftMm">Of the storey.</param>
/// <param name="ShearKn">In the storey.</param>
public sealed record StoreyResponse(double DisplacementMm, double DriftMm, double ShearKn);

/// <summary>A building as a chain of floor masses and storey springs, analysed with all its modes.</summary>
public sealed class ShearBuilding
{
    private readonly SwayModel model;

    /// <summary>Finds the modes.</summary>
    /// <param name="massesT">Of the floors, from the ground up.</param>
    /// <param name="stiffnessesKnM">Of the storey below each floor.</param>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, a value is not above 0, or a storey has next to no stiffness.
    /// </exception>
    public ShearBuilding(IReadOnlyList<double> massesT, IReadOnlyList<double> stiffnessesKnM)
    {
        if (massesT.Count == 0 || massesT.Count != stiffnessesKnM.Count
            || !massesT.Concat(stiffnessesKnM).All(value => value > 0 && double.IsFinite(value)))
            throw new ArgumentException("Give a mass and a stiffness above 0 for each storey.", nameof(stiffnessesKnM));
        try
        {
            model = SwayModel.Chain(Direction.X, [.. massesT], [.. stiffnessesKnM]);
        }
        catch (BuildingRejectedException rejection)
        {
            throw new ArgumentException(rejection.Message, nameof(stiffnessesKnM), rejection);
        }
    }

    /// <summary>The natural periods, the longest first.</summary>
    public IReadOnlyList<double> PeriodsS => [.. model.Modes.Select(mode => mode.PeriodS)];

    /// <summary>The effective mass of each mode. They add up to the building's mass.</summary>
    public IReadOnlyList<double> EffectiveMassesT => [.. model.Modes.Select(mode => mode.Participation.X * mode.Participation.X)];

    /// <summary>
    /// Each storey's response, from the ground up, combined by CQC at 5 % damping. Multiply by q for design displacements.
    /// </summary>
    /// <param name="spectrumG">The spectral acceleration in g at a period in s.</param>
    public IReadOnlyList<StoreyResponse> Respond(Func<double, double> spectrumG)
    {
        var effects = StoreyEffects.Of(model, Response.Modal(model, Direction.X, spectrumG), Direction.X, CancellationToken.None);
        return [.. effects.ShearsKn.Select((shearKn, i) => new StoreyResponse(effects.DisplacementsMm[i], effects.DriftsMm[i], shearKn))];
    }
}
