using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>The magnitudes of each storey's displacement d_e, drift and shear under the design spectrum, from the ground up.</summary>
internal sealed record StoreyEffects(double[] DisplacementsMm, double[] DriftsMm, double[] ShearsKn)
{
    /// <summary>A drift is combined from the modes' drifts: the difference of combined displacements would be too small.</summary>
    public static StoreyEffects Of(SwayModel model, Response response, Direction direction, CancellationToken cancellation) => new(
        [.. response.Combine(state => model.Diaphragms.Translations(state, direction), cancellation).Select(metres => 1000 * metres)],
        [.. response.Combine(state => model.Diaphragms.Drifts(state, direction), cancellation).Select(metres => 1000 * metres)],
        response.Combine(state => model.Shears(state, direction), cancellation));

    /// <summary>The results of the engineer's own program; null for a direction without displacements.</summary>
    public static StoreyEffects? Given(StoreyStack stack, Direction direction)
    {
        var name = direction.Name();
        var displacementsMm = stack.AllOrNone($"displacement_{name}_mm", storey => storey.DisplacementMm[direction]);
        var driftsMm = stack.AllOrNone($"drift_{name}_mm", storey => storey.DriftMm[direction]);
        var shearsKn = stack.AllOrNone($"shear_{name}_kn", storey => storey.ShearKn[direction]);
        if (displacementsMm is null)
            return driftsMm is null ? null : throw BuildingRejectedException.MissingInput(
                $"The storeys have `drift_{name}_mm` but no `displacement_{name}_mm`. Give both.");
        if (shearsKn is null)
            throw BuildingRejectedException.MissingInput(
                $"The storeys have displacements in {name} but no shears, which the second-order check needs.",
                $"Give `shear_{name}_kn`, or export Story Forces.");
        if (Array.IndexOf(shearsKn, 0) is >= 0 and var unloaded)
            throw BuildingRejectedException.MissingInput(
                $"Storey {unloaded + 1} has a shear of 0 in {name}. Check that the results are those of the earthquake in {name}.");
        return new(Magnitudes(displacementsMm), Magnitudes(driftsMm ?? StoreyStack.Differences(displacementsMm)), Magnitudes(shearsKn));
    }

    /// <summary>Shear over drift; null where a storey does not drift.</summary>
    public double?[] StiffnessesKnM() => [.. ShearsKn.Zip(DriftsMm, (shear, drift) => drift > 0 ? 1000 * shear / drift : (double?)null)];

    private static double[] Magnitudes(double[] values) => Array.ConvertAll(values, Math.Abs);
}
