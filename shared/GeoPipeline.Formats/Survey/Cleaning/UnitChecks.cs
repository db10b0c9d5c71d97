using static System.FormattableString;

namespace GeoPipeline.Formats.Survey;

/// <summary>Refuses a file whose units are absent, unknown or wrong. Magnitudes only ever suggest a unit to the user.</summary>
internal static class UnitChecks
{
    private const int FewestForFrictionRatio = 10;
    private const double LowestFrictionRatioPct = 0.02;
    private const double HighestFrictionRatioPct = 30;

    public static string RangeOf(Quantity quantity) => Invariant($"{quantity.Min} to {quantity.Max} {quantity.Unit}").TrimEnd();

    public static void RequireUnits(List<RawColumn> columns, SurveyReadOptions options)
    {
        var doubtful = columns.FindAll(column => column.Quantity.Units.Required && options.UnitOf(column.Quantity) is null
            && (column.Unit is null || column.Quantity.FactorOf(column.Unit) is null) && !HoldsOnlyFiller(column));
        if (doubtful.Count == 0)
            return;
        var causes = string.Join(" ", doubtful.Select(Describe));
        var entry = WayOut.Units(doubtful.Select(column => (column.Quantity, column.Quantity.Unit)));
        throw new FileRejectedException(doubtful.Exists(column => column.Unit is not null) ? "unknown_unit" : "ambiguous_units",
            $"{causes} Units are never guessed: put the right ones into this entry and add it to campaign.yaml: {entry}");
    }

    public static FileRejectedException Implausible(RawColumn column, string? unit, List<double> written, int valid)
    {
        var (quantity, typical) = (column.Quantity, Median(written));
        var likely = quantity.Units.Offered.FirstOrDefault(other =>
            quantity.FactorOf(other) * typical is { } value && value >= quantity.Min && value <= quantity.Max) ?? quantity.Unit;
        var cause = Invariant(
            $"{written.Count} of its {written.Count + valid} values (typically {typical:G6}) lie outside {RangeOf(quantity)}");
        return WrongUnit(column, unit, cause, likely);
    }

    /// <summary>Soils have a median fs/qc between 0.02 % and 30 %; a thousandfold error in either unit leaves that band.</summary>
    public static void RequireFrictionRatio(ReadOnlySpan<double> qcMpa, ReadOnlySpan<double> fsKpa, RawColumn fs, SurveyReadOptions options)
    {
        var (count, outside) = (0, 0);
        for (var i = 0; i < qcMpa.Length; i++)
        {
            if (!(qcMpa[i] > 0 && fsKpa[i] > 0))
                continue;
            count++;
            if (fsKpa[i] < 10 * LowestFrictionRatioPct * qcMpa[i] || fsKpa[i] > 10 * HighestFrictionRatioPct * qcMpa[i])
                outside++;
        }
        // The median cannot be outside unless half of the readings are, which spares nearly every file the sorting.
        if (count < FewestForFrictionRatio || 2 * outside < count)
            return;
        var pairs = qcMpa.ToArray().Zip(fsKpa.ToArray(), (qc, fs) => (Qc: qc, Fs: fs)).Where(pair => pair is { Qc: > 0, Fs: > 0 }).ToList();
        var ratioPct = Median(pairs.Select(pair => pair.Fs / pair.Qc / 10));
        if (ratioPct is >= LowestFrictionRatioPct and <= HighestFrictionRatioPct)
            return;
        var typical = Invariant(
            $"qc is typically {Median(pairs.Select(pair => pair.Qc)):G4} MPa and fs {Median(pairs.Select(pair => pair.Fs)):G4} kPa");
        var cause = Invariant($"then {typical}: a friction ratio of {ratioPct:G3} %, where soils have 0.02 to 30 %");
        throw WrongUnit(fs, options.UnitOf(Quantity.Fs) ?? fs.Unit, cause, ratioPct < LowestFrictionRatioPct ? "MPa" : "kPa");
    }

    private static FileRejectedException WrongUnit(RawColumn column, string? unit, string cause, string likely)
    {
        var advice = $"Check the units, and state the true ones in campaign.yaml, such as: {WayOut.Units([(column.Quantity, likely)])}";
        return new("implausible_units", $"Column {WarningLog.Quote(column.Heading)} is said to be in {unit}, but {cause}. {advice}");
    }

    private static bool HoldsOnlyFiller(RawColumn column)
    {
        foreach (var value in column.Values)
        {
            if (!double.IsNaN(value) && !(Math.Abs(value) > column.Quantity.Max && ColumnCleaning.IsFillerDigits(value)))
                return false;
        }
        return true;
    }

    private static string Describe(RawColumn column)
    {
        var typical = Median(column.Values.ToArray().Where(value => !double.IsNaN(value)));
        var cause = column.Unit is null ? "has no unit" : $"has the unknown unit {WarningLog.Quote(column.Unit)}";
        var known = string.Join(", ", column.Quantity.Units.Offered);
        return Invariant(
            $"Column {WarningLog.Quote(column.Heading)} {cause} (its values are typically {typical:G6}; known units: {known}).");
    }

    private static double Median(IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);
}
