using System.Globalization;

namespace GeoPipeline.Formats.Survey;

/// <summary>Brings each numeric column to its quantity's unit, in place, and blanks what is not a measurement.</summary>
internal static class ColumnCleaning
{
    private const double HighestVoid = -777;

    public static void Clean(RawTable table, RawSurvey survey)
    {
        CellWords.Resolve(table, survey.Warnings);
        var columns = table.Columns.FindAll(column => !column.Quantity.IsText);
        foreach (var column in columns)
            BlankVoids(column, table, survey.Options);
        columns.RemoveAll(column => !column.HasNumbers);
        UnitChecks.RequireUnits(columns, survey.Options);
        foreach (var column in columns)
            Convert(column, table, survey);
        if (table[Quantity.Fs] is { } fs && (table[Quantity.Qc] ?? table[Quantity.Qt]) is { } qc)
            UnitChecks.RequireFrictionRatio(qc.Values, fs.Values, fs, survey.Options);
    }

    /// <summary>Blanks the values that are missing whatever their unit.</summary>
    public static void BlankVoids(RawColumn column, RawTable table, SurveyReadOptions options)
    {
        var values = column.Values;
        var zeroIsUnknown = column.Quantity == Quantity.AreaRatio;
        foreach (var declared in options.Missing.Append(column.Void ?? double.NaN).Append(zeroIsUnknown ? 0 : double.NaN))
        {
            if (!double.IsNaN(declared))
                values.Replace(declared, double.NaN);
        }
        if (MayCountUpward(column, table))
            return;
        // A grid may have its origin anywhere, so a negative coordinate is void only when it is one of the usual markers.
        var isCoordinate = column.Quantity.Units == UnitFamily.Coordinate;
        foreach (ref var value in values)
        {
            if (value <= HighestVoid && (!isCoordinate || value == short.MinValue || IsFillerDigits(value)))
                value = double.NaN;
        }
    }

    /// <summary>Whether the digits, without sign, point and outer zeros, are four or more 7s, 8s or 9s.</summary>
    public static bool IsFillerDigits(double value)
    {
        var mantissa = Math.Abs(value).ToString("E13", CultureInfo.InvariantCulture).AsSpan(0, 15).TrimEnd('0');
        return mantissa.Length >= 5 && mantissa[0] is '7' or '8' or '9' && !mantissa[2..].ContainsAnyExcept(mantissa[0]);
    }

    private static bool MayCountUpward(RawColumn column, RawTable table) => table.Kind == TableKind.Cone && column.Quantity.IsDepth;

    private static void Convert(RawColumn column, RawTable table, RawSurvey survey)
    {
        var quantity = column.Quantity;
        var unit = survey.Options.UnitOf(quantity) ?? column.Unit;
        var factor = (unit is null ? null : quantity.FactorOf(unit)) ?? 1;
        // 35 cm / 100 is the double nearest to 0.35; 35 × 0.01 is not.
        var divisor = factor < 1 && double.IsInteger(Math.Round(1 / factor, 9)) ? Math.Round(1 / factor) : 0;
        var (min, max) = (MayCountUpward(column, table) ? -quantity.Max : quantity.Min, quantity.Max);
        var (valid, firstRow, implausible) = (0, 0, new List<double>());
        var values = column.Values;
        for (var row = 0; row < values.Length; row++)
        {
            var written = values[row];
            var converted = divisor > 0 ? written / divisor : written * factor;
            if (converted >= min && converted <= max)
            {
                values[row] = converted;
                valid++;
                continue;
            }
            values[row] = double.NaN;
            if (double.IsNaN(written) || IsFillerDigits(written))
                continue;
            firstRow = implausible.Count == 0 ? row : firstRow;
            implausible.Add(written);
        }
        if (implausible.Count == 0)
            return;
        if (implausible.Count > valid && (quantity.IsDepth || quantity.Units == UnitFamily.PorePressure
            || quantity == Quantity.Qc || quantity == Quantity.Qt || quantity == Quantity.Fs))
            throw UnitChecks.Implausible(column, unit, implausible, valid);
        var value = FormattableString.Invariant($"{implausible[0]} {(quantity.Units.Required ? unit : quantity.Unit)}").TrimEnd();
        var range = UnitChecks.RangeOf(quantity);
        survey.Warnings.Add("implausible_value", table.PlaceOf(firstRow),
            $"{WarningLog.Quote(column.Heading)} is {value}, outside {range}, and is left out. Check the value and its unit.",
                implausible.Count);
    }
}
