using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Buildings;

/// <summary>Reads the modes, floor displacements and storey forces of an ETABS or SAP2000 export. Other tables are skipped.</summary>
internal sealed class BuildingResultsReader
{
    private const string ModesTable = "Modal Participating Mass Ratios";
    private const string DisplacementsTable = "Diaphragm Center Of Mass Displacements";
    private const string ForcesTable = "Story Forces";
    private const string ExportAgain = "Export the table again.";

    private static readonly Dictionary<string, double> Millimetres = new(StringComparer.OrdinalIgnoreCase)
    {
        ["mm"] = 1,
        ["cm"] = 10,
        ["m"] = 1000,
        ["in"] = 25.4,
        ["ft"] = 304.8,
    };

    private static readonly Dictionary<string, double> Kilonewtons = new(StringComparer.OrdinalIgnoreCase)
    {
        ["N"] = 0.001,
        ["kN"] = 1,
        ["kip"] = 4.4482216152605,
        ["tonf"] = Constants.GravityMS2,
    };

    private (char Mark, string Text, ExportRow Row)? firstDecimal;

    private BuildingResultsReader()
    {
    }

    /// <exception cref="FileRejectedException">The file has none of the three tables, or one of them cannot be read.</exception>
    public static ExportedResults Read(ReadOnlyMemory<byte> content) => new BuildingResultsReader().Read(ExportTable.AllIn(content));

    private ExportedResults Read(List<ExportTable> tables)
    {
        if (tables.Count == 0)
            throw new FileRejectedException("malformed",
                $"Expected tables from ETABS or SAP2000, each under a row 'TABLE:  name', but found none. Export them to Excel again.");
        var (modes, values) = (new List<ModeSummary>(), new List<ExportedValue>());
        foreach (var table in tables.Where(table => table.Rows.Count >= 2))
        {
            if (table.Is(ModesTable))
                modes.AddRange(Modes(table));
            else if (table.Is(DisplacementsTable, "Diaphragm CM Displacements"))
                values.AddRange(
                    Values(table, table.Data, Millimetres, ("UX", StoreyQuantity.DisplacementXMm), ("UY", StoreyQuantity.DisplacementYMm)));
            else if (table.Is(ForcesTable))
                values.AddRange(Forces(table));
        }
        var found = string.Join(", ", tables.Take(20).Select(table => table.Name));
        return modes.Count + values.Count > 0 ? new(modes, values) : throw new FileRejectedException("no_data",
            $"Found no rows of '{ModesTable}', '{DisplacementsTable}' or '{ForcesTable}'. Export one of them. The file has: {found}.");
    }

    private IEnumerable<ModeSummary> Modes(ExportTable table)
    {
        var (period, x, y) = (table.Require("Period"), table.Require("UX"), table.Require("UY"));
        if (NumberText.TryParseEither(table.Rows[1][period].Text, out _, out _))
            throw MissingUnit(table, period); // Taking the first mode for the row of units would lose it.
        foreach (var row in table.Data)
        {
            var (periodS, massX, massY) = (Number(table, row, period), Number(table, row, x), Number(table, row, y));
            if (periodS <= 0 || Math.Min(massX, massY) < 0 || Math.Max(massX, massY) > 1.001)
                throw row.Reject("malformed",
                    $"expected a period above 0 and mass ratios from 0 to 1, but found {periodS}, {massX} and {massY}", ExportAgain);
            yield return new(periodS, new(100 * massX, 100 * massY));
        }
    }

    private IEnumerable<ExportedValue> Forces(ExportTable table)
    {
        var location = table.Require("Location");
        var bottoms = table.Data.Where(row => ExportedResults.Simplify(row[location].Text) == "BOTTOM");
        return Values(
            table, bottoms, Kilonewtons, ("VX", StoreyQuantity.ShearXKn), ("VY", StoreyQuantity.ShearYKn), ("P", StoreyQuantity.GravityKn));
    }

    private IEnumerable<ExportedValue> Values(
        ExportTable table, IEnumerable<ExportRow> rows, Dictionary<string, double> units,
        params (string Header, StoreyQuantity Quantity)[] wanted)
    {
        var (storey, outputCase) = (table.Require("Story"), table.Require("Output Case", "Load Case/Combo"));
        table.Require([.. wanted.Select(column => column.Header)]);
        foreach (var (header, quantity) in wanted)
        {
            if (table.Find(header) is not { } column)
                continue;
            var factor = UnitFactor(table, column, units);
            foreach (var row in rows)
                yield return new(row[storey].Text, row[outputCase].Text, quantity, factor * Number(table, row, column));
        }
    }

    private static double UnitFactor(ExportTable table, int column, Dictionary<string, double> units)
    {
        var unit = table.Rows[1][column].Text;
        if (unit.Length == 0 || NumberText.TryParseEither(unit, out _, out _))
            throw MissingUnit(table, column);
        return units.TryGetValue(unit, out var factor) ? factor : throw table.Rows[1].Reject("unknown_unit",
            $"{table.Describe(column)} is in '{unit}'", $"Export it in one of {string.Join(", ", units.Keys)}.");
    }

    private static FileRejectedException MissingUnit(ExportTable table, int column) => table.Rows[1].Reject("ambiguous_units",
        $"expected the unit of {table.Describe(column)}", "Keep the row of units under the headers.");

    private double Number(ExportTable table, ExportRow row, int column)
    {
        var cell = row[column];
        if (cell.Number is { } stored)
            return stored;
        if (!NumberText.TryParseEither(cell.Text, out var value, out var mark))
            throw row.Reject("malformed", $"expected a number in {table.Describe(column)}, but found '{cell.Text}'", ExportAgain);
        if (mark != default && (firstDecimal ??= (mark, cell.Text, row)) is var first && first.Mark != mark)
            throw row.Reject("ambiguous_decimal", $"'{cell.Text}' has another decimal mark than '{first.Text}' ({first.Row.Place})",
                "Save the file with one mark and no thousands separators, or as xlsx.");
        return value;
    }
}
