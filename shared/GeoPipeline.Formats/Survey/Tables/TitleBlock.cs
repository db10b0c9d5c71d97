using System.Globalization;
using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>
/// A labelled value above a table or on a sheet of its own. <c>Following</c> is the next cell, which may open with a unit.
/// </summary>
internal sealed record Label(Heading Heading, string Text, Cell Value, string Following, Place Place);

/// <summary>Reads a location's id, position and conditions from the rows above a header.</summary>
internal static partial class TitleBlock
{
    public static List<Label> Labels(Grid grid, int rows)
    {
        var labels = new List<Label>();
        for (var row = 0; row < rows; row++)
        {
            var cells = grid.TitleCells(row).Where(cell => cell.Text.Length > 0).ToList();
            for (var i = 0; i < cells.Count; i++)
            {
                var parts = cells[i].Text.Split(':', 2, StringSplitOptions.TrimEntries);
                if (Parse(parts[0]) is not { } heading)
                    continue;
                Cell value;
                if (parts is [_, { Length: > 0 } inline])
                    value = new Cell(inline);
                else if (i + 1 < cells.Count && !cells[i + 1].Text.EndsWith(':') && (parts.Length == 2 || Parse(cells[i + 1].Text) is null))
                    value = cells[++i];
                else
                    continue;
                var following = i + 1 < cells.Count ? cells[i + 1].Text : "";
                // "Water depth: 1,35 m" above a comma-separated table was split at its decimal mark.
                if (grid.SplitsAtCommas && parts is [_, [.., >= '0' and <= '9']] && following is [>= '0' and <= '9', ..]
                    && !heading.Quantity.IsText)
                    value = new Cell($"{value.Text},{following}");
                labels.Add(new Label(heading, parts[0], value, following, new Place(grid.Counted, row + 1)));
            }
        }
        return labels;
    }

    /// <summary>A row of labels above a row of values, as in the workbooks of the New Zealand Geotechnical Database.</summary>
    public static IEnumerable<Label> LabelsAboveValues(Grid grid, int labelRow, int valueRow) =>
        from pair in grid.Cells(labelRow, null).Zip(grid.Cells(valueRow, null))
        let heading = Parse(pair.First.Text)
        where heading is not null && pair.Second.Text.Length > 0
        select new Label(heading, pair.First.Text, pair.Second, "", new Place(grid.Counted, valueRow + 1));

    public static string? IdOf(IEnumerable<Label> labels) =>
        Best(labels).Find(label => label.Heading.Quantity == Quantity.Location)?.Value.Text;

    /// <summary>Names the table's location and states the facts. Among several locations, only the one named gets a position.</summary>
    public static void Apply(List<Label> labels, RawTable table, string? depthUnit, RawSurvey survey)
    {
        table.Id = IdOf(labels) ?? table.Id;
        var ids = table[Quantity.Location]?.Texts.Select(id => id.Length > 0 ? id : table.Id).Distinct().ToList() ?? [table.Id];
        foreach (var label in Best(labels).Where(label => label.Heading.Quantity != Quantity.Location))
        {
            var quantity = label.Heading.Quantity;
            if ((quantity.IsText ? (label.Value.Text, null) : Measure(label, table, depthUnit, survey)) is not var (value, unit))
                continue;
            var isPosition = quantity.Units == UnitFamily.Coordinate || quantity.Units == UnitFamily.Angle
                || quantity == Quantity.Elevation;
            foreach (var id in ids.Where(id => !isPosition || ids.Count == 1 || id == table.Id))
                survey.AddFact((table.Scope, id), label.Place, quantity, label.Text, value, unit);
        }
    }

    private static Heading? Parse(string text) =>
        Heading.Parse(text) is { } heading && (heading.Quantity == Quantity.Location || Quantity.Facts.Contains(heading.Quantity))
            ? heading
            : null;

    private static List<Label> Best(IEnumerable<Label> labels) =>
    [
        .. labels.Where(label => !NumberText.IsMissing(label.Value.Text))
            .OrderBy(label => label.Heading.Rank).ThenBy(label => !label.Heading.HasKnownUnit).DistinctBy(label => label.Heading.Quantity),
    ];

    /// <summary>The value with a decimal point, and its unit; null, with a warning, where either is in doubt.</summary>
    private static (string Value, string? Unit)? Measure(Label label, RawTable table, string? depthUnit, RawSurvey survey)
    {
        var (quantity, text) = (label.Heading.Quantity, label.Value.Text);
        if (quantity.Units == UnitFamily.Angle && CellWords.Degrees(text) is { } degrees)
            return ((label.Value.Number ?? degrees).ToString(CultureInfo.InvariantCulture), null);
        var match = NumberAndRest().Match(text);
        var (digits, rest) = (match.Groups[1].Value, match.Groups[2].Value);
        if ((label.Value.Number ?? ParseNumber(digits, table, survey.Options)) is not { } number)
            return Doubt("bad_value", "is not a plain number");
        if (quantity == Quantity.WaterDepth && LevelDatum().IsMatch($"{label.Heading.Unit} {rest} {label.Following}"))
            return Doubt("water_level_unclear", "is a level and not a depth");
        var unit = survey.Options.UnitOf(quantity) ?? label.Heading.Unit ?? OpeningUnit(rest) ?? OpeningUnit(label.Following) ?? depthUnit;
        if (quantity.Units.Required && label.Heading.Unit is not null && quantity.FactorOf(unit!) is null)
            return Doubt("bad_value", "has an unknown unit");
        return (number.ToString(CultureInfo.InvariantCulture), quantity.Units.Required ? unit : null);

        (string, string?)? Doubt(string code, string cause)
        {
            survey.Warnings.Add(code, label.Place,
                $"{WarningLog.Quote($"{label.Text}: {text}")} {cause}, and is not used. Correct it, or state it under `locations`.");
            return null;
        }
    }

    private static double? ParseNumber(string digits, RawTable table, SurveyReadOptions options)
    {
        if (options.DecimalMark is { } stated)
            return NumberText.TryParse(digits, stated, out var known) ? known : null;
        if (!NumberText.TryParseEither(digits, out var value, out var mark))
            return null;
        // 375,300 above a table with decimal points is more likely grouped than a fraction.
        var tableUsesOther = table.Columns.Exists(column => (mark == ',' ? column.FirstPoint : column.FirstComma) is not null);
        return mark != default && tableUsesOther && NumberText.TryParse(digits, mark == ',' ? '.' : ',', out _) ? null : value;
    }

    private static string? OpeningUnit(string text)
    {
        var word = text.Split([' ', ',', ';'], 2)[0];
        return word is "'" or "′" ? "ft" : UnitFamily.Length.FactorOf(word) is null ? null : word;
    }

    // What follows the number must not go on with it: "5 447 800" and "1.5-2.0" are not 5 and 1.5.
    [GeneratedRegex(@"^(?>([-+\u2212]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)\s*)(?![0-9]|[-/–] ?[0-9])(.*)$", RegexOptions.Singleline)]
    private static partial Regex NumberAndRest();

    [GeneratedRegex(@"\bm? ?(?:NAP|TAW|A?OD|a?msl|a\.?s\.?l|s\.?l\.?m)\b", RegexOptions.IgnoreCase)]
    private static partial Regex LevelDatum();
}
