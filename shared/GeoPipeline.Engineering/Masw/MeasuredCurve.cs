namespace GeoPipeline.Engineering.Masw;

/// <summary>A line's curve by rising frequency, and what it rests on. Without points, the findings say why.</summary>
/// <param name="Points">The picks, and given points outside their band.</param>
/// <param name="Records">Records that gave picks to the curve.</param>
/// <param name="Positions">Their source positions.</param>
/// <param name="Ambiguous">Whether the picks' strongest ridge was set aside as a higher mode.</param>
/// <param name="Findings">About the line.</param>
internal sealed record MeasuredCurve(
    IReadOnlyList<DispersionPoint> Points, int Records, int Positions, bool Ambiguous, IReadOnlyList<Finding> Findings)
{
    /// <summary>The curve of a line that has no files and needs none.</summary>
    public static MeasuredCurve None { get; } = new([], 0, 0, false, []);

    public static MeasuredCurve Of(Picks? picks, IReadOnlyList<DispersionPoint> given)
    {
        if (picks is not null && picks.MakeCurve())
        {
            var outside = given.Where(
                point => point.FrequencyHz < picks.Points[0].FrequencyHz || point.FrequencyHz > picks.Points[^1].FrequencyHz);
            return new MeasuredCurve(Sorted(picks.Points.Concat(outside)), picks.Records, picks.Positions, picks.Ambiguous, []);
        }

        var finding = (picks, given.Count) switch
        {
            (null, > 0) => null,
            (null, _) => Finding.Error(MaswCodes.NoCurve, $"None of the line's files can be used. See the problems listed for them."),
            (_, > 0) => Finding.Warning(MaswCodes.RecordsUnused, $"{Shortfall(picks)} The given curve is used alone."),
            _ => Finding.Error(MaswCodes.NoCurve,
                $"{Shortfall(picks)} Look at the image in the report, check the geometry and the limits on frequency and wavelength, or",
                $"add a picked curve to files."),
        };
        return None with { Points = Sorted(given), Findings = finding is null ? [] : [finding] };
    }

    private static DispersionPoint[] Sorted(IEnumerable<DispersionPoint> points) => [.. points.OrderBy(point => point.FrequencyHz)];

    private static string Shortfall(Picks picks)
    {
        if (picks.JointImage.FrequenciesHz.Length is < Picks.MinPoints and var frequencies)
        {
            return Finding.Join([
                $"The image has {frequencies} frequencies within its limits and under 0.4 times the sample rate (`sample_rate_hz`);",
                $"a curve needs {Picks.MinPoints}."]);
        }

        var found = picks.Points is [var first, .., var last]
            ? FormattableString.Invariant($"{picks.Points.Count} picks from {first.FrequencyHz} to {last.FrequencyHz} Hz")
            : "no continuous ridge";
        return FormattableString.Invariant(
            $"The records give {found}; a curve needs {Picks.MinPoints} picks over a frequency ratio of {Picks.MinFrequencyRatio}.");
    }
}

/// <summary>The extremes of a curve, which set the prior of its inversion and the depth that it sees.</summary>
internal sealed record CurveExtent(double MinWavelengthM, double MaxWavelengthM, double MinVelocityMS, double MaxVelocityMS)
{
    public double InvestigationDepthM => MaxWavelengthM / 2;

    public static CurveExtent Of(IReadOnlyList<DispersionPoint> curve) =>
        new(curve.Min(p => p.WavelengthM), curve.Max(p => p.WavelengthM), curve.Min(p => p.VelocityMS), curve.Max(p => p.VelocityMS));
}
