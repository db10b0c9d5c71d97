namespace GeoPipeline.Engineering.Masw;

/// <summary>The choices of an inversion.</summary>
public sealed record InversionSettings
{
    internal const int MinLayers = 2, MaxLayers = 10;

    /// <summary>
    /// The numbers of layers to try, each 2 to 10 with the half-space. Those too many for the curve are left out; if all are, three are
    /// used.
    /// </summary>
    public IReadOnlyList<int> LayerCounts { get; init; } = [3, 4, 6];

    /// <summary>Whether Vs may fall with depth. Null allows it only where that fits clearly better.</summary>
    public bool? Reversals { get; init; }

    /// <summary>Null if not known: it is then one more unknown, from 0.5 to 30 m.</summary>
    public double? WaterDepthM { get; init; }

    /// <summary>The same curve, settings and seed give the same result.</summary>
    public long Seed { get; init; } = 1;
}

/// <summary>Multichannel analysis of surface waves: from shot records to a dispersion curve, and from a curve to a Vs profile.</summary>
public static class MaswSurvey
{
    /// <summary>
    /// Picks the fundamental Rayleigh mode from the records of one line. A higher mode that is much stronger over most of the band
    /// can be picked in its place without a warning.
    /// </summary>
    /// <param name="records">Each with its sample interval, source and receivers; set what the file lacks with a <c>with</c>
    /// expression.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The curve by rising frequency, empty if there is none; and what was wrong with the records or the curve.</returns>
    public static (IReadOnlyList<DispersionPoint> Curve, IReadOnlyList<Finding> Findings) PickCurve(
        IEnumerable<ShotRecord> records, CancellationToken cancellation = default)
    {
        var shots = records.Select(record => ShotAnalysis.Of(record, new ShotGeometry(), new ImageLimits(), cancellation)).ToList();
        var images = shots.Select(shot => shot.Image).OfType<ShotImage>().ToList();
        var curve = MeasuredCurve.Of(images.Count > 0 ? CurvePicker.Pick(images) : null, given: []);
        var ofRecords = shots.SelectMany((shot, i) => shot.Findings.Select(f => f with { Message = $"Record {i + 1}: {f.Message}" }));
        return (curve.Points, [.. ofRecords, .. LineAssessment.Of(curve, inverted: null, model: null, frequenciesHz: []).Findings]);
    }

    /// <summary>Draws an ensemble of layered models that fit the curve, and returns a typical one with the ensemble's spread.</summary>
    /// <param name="curve">At least five points, in any order.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">Too few points, a value that is not positive and finite, or a layer count outside 2 to
    /// 10.</exception>
    public static InvertedProfile Invert(
        IEnumerable<DispersionPoint> curve, InversionSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new InversionSettings();
        var points = curve.OrderBy(point => point.FrequencyHz).ToList();
        var values = points.SelectMany(point => new[] { point.FrequencyHz, point.VelocityMS, point.StdMS });
        if (points.Count < 5 || !values.All(value => value > 0 && double.IsFinite(value)))
            throw new ArgumentException("A curve needs five points or more, with positive and finite values.", nameof(curve));
        if (settings.LayerCounts.Count == 0
            || settings.LayerCounts.Any(count => count is < InversionSettings.MinLayers or > InversionSettings.MaxLayers))
            throw new ArgumentException("Give at least one layer count, each from 2 to 10.", nameof(settings));

        var counts = Ensemble.UsableLayerCounts(CurveExtent.Of(points), settings.LayerCounts);
        List<Ensemble> Pass(bool reversals) =>
            [.. counts.Select(layers => Ensemble.Draw(points, layers, reversals, settings.WaterDepthM, settings.Seed, cancellation))];

        var ensembles = Pass(settings.Reversals ?? false);
        if (settings.Reversals is null && Ensemble.CallForReversals(ensembles.Select(ensemble => ensemble.LeastMisfit)))
            ensembles.AddRange(Pass(reversals: true));
        return InvertedProfile.Of(points, ensembles, ElasticLayer.DefaultUnitWeightKnM3, cancellation);
    }
}
