using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace GeoPipeline.Engineering.Masw;

internal enum CurveQuality
{
    Good,
    Fair,
    Poor,
}

/// <summary>One frequency of a line: what was measured, if anything, and what the inverted profile and the given model predict.</summary>
internal sealed record DispersionRow(double FrequencyHz, DispersionPoint? Measured, double? FittedMS, double? ModelMS);

/// <summary>A line's curve set against its profile and its given model, with the reservations that go with them.</summary>
internal sealed record LineAssessment(
    IReadOnlyList<DispersionRow> Rows, CurveMisfit? Misfit, CurveMisfit? ModelMisfit, CurveQuality? Quality, bool Vs30Extrapolated,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>
    /// The given <paramref name="model"/> is reported at the curve's frequencies and at <paramref name="frequenciesHz"/>.
    /// </summary>
    public static LineAssessment Of(
        MeasuredCurve curve, InvertedProfile? inverted, IReadOnlyList<ElasticLayer>? model, IReadOnlyList<double> frequenciesHz)
    {
        var rows = Tabulate(curve.Points, inverted, model, frequenciesHz);
        var findings = new List<Finding>(curve.Findings);
        if (model is not null && rows.FindAll(row => row.ModelMS is null) is [var first, ..] missing)
        {
            findings.Add(Finding.Warning(MaswCodes.NoMode,
                $"The model has no fundamental mode at {missing.Count} of {rows.Count} frequencies, the lowest {first.FrequencyHz} Hz:",
                $"the wave would outrun the half-space's Vs of {model[^1].VsMS} m/s and leak into it.",
                $"Those cells are empty and left out of the misfit. Extend the model down to stiffer ground."));
        }

        if (curve.Points.Count == 0)
            return new LineAssessment(rows, null, null, null, false, findings);

        var measured = rows.FindAll(row => row.Measured is not null);
        var misfit = CurveMisfit.Of(curve.Points, measured.ConvertAll(row => row.FittedMS));
        var extent = CurveExtent.Of(curve.Points);
        var shallow = extent.InvestigationDepthM < 30;
        if (shallow)
        {
            findings.Add(Finding.Warning(MaswCodes.Shallow,
                $"The longest wavelength, {extent.MaxWavelengthM:0.0} m, sees about {extent.InvestigationDepthM:0.0} m down.",
                $"Vs30 assumes that the deepest layer goes on to 30 m, and its range does not cover ground that was not seen.",
                $"A longer spread or a passive curve reaches deeper."));
        }

        var faults = Faults(curve, extent, misfit).ToList();
        if (faults.Count > 0)
        {
            findings.Add(Finding.Warning(MaswCodes.PoorQuality,
                $"The curve is poor: {string.Join("; ", faults)}. Check it in the report;",
                $"limit the band with min_frequency_hz and max_frequency_hz, or supply a picked curve."));
        }

        var quality = faults.Count > 0 ? CurveQuality.Poor : IsOnlyFair(curve, misfit) ? CurveQuality.Fair : CurveQuality.Good;
        return new LineAssessment(
            rows, misfit, CurveMisfit.Of(curve.Points, measured.ConvertAll(row => row.ModelMS)), quality, shallow, findings);
    }

    private static List<DispersionRow> Tabulate(
        IReadOnlyList<DispersionPoint> curve, InvertedProfile? inverted, IReadOnlyList<ElasticLayer>? model, IReadOnlyList<double> extraHz)
    {
        var measured = curve.ToDictionary(point => point.FrequencyHz);
        var frequenciesHz = measured.Keys.Union(model is null ? [] : extraHz).Order().ToList();
        var fittedMS = inverted is null ? null : RayleighDispersion.FundamentalMode(inverted.Layers, frequenciesHz);
        var modelMS = model is null ? null : RayleighDispersion.FundamentalMode(model, frequenciesHz);
        return [.. frequenciesHz.Select((f, i) => measured.TryGetValue(f, out var point)
            ? new DispersionRow(f, point, fittedMS?[i], modelMS?[i])
            : new DispersionRow(f, null, null, modelMS?[i]))];
    }

    private static IEnumerable<string> Faults(MeasuredCurve curve, CurveExtent extent, CurveMisfit? misfit)
    {
        if (curve.Ambiguous)
            yield return "the image's strongest ridge was set aside as a higher mode, so it is not certain which mode was picked";
        if (extent.MaxWavelengthM / extent.MinWavelengthM < 3)
            yield return Invariant(
                $"its wavelengths, {extent.MinWavelengthM:0.0} to {extent.MaxWavelengthM:0.0} m, span less than a factor of 3");
        if (misfit?.InStd > 1.5)
            yield return Invariant($"the profile misses it by {misfit.InStd:0.00} standard deviations, more than 1.5");
    }

    private static bool IsOnlyFair(MeasuredCurve curve, CurveMisfit? misfit) =>
        misfit?.InStd > 1 || curve.Records == 1 || (curve.Records > 0 && curve.Points.Select(point => point.Coherence).Median() < 0.6);
}
