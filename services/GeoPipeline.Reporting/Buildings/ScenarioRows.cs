using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Buildings;

/// <summary>One building's rows for one scenario.</summary>
internal sealed class ScenarioRows(string scenario, Func<Table, List<TableRow>> rowsOf)
{
    public string Scenario => scenario;
    public List<TableRow> Summary { get; } = rowsOf(BuildingTables.Summary);
    public List<TableRow> Modes { get; } = rowsOf(BuildingTables.Modes);
    public List<TableRow> Storeys { get; } = rowsOf(BuildingTables.Storeys);
    public List<TableRow> Forces { get; } = rowsOf(BuildingTables.Forces);
    public List<TableRow> Members { get; } = rowsOf(BuildingTables.Members);
    public List<TableRow> Checks { get; } = rowsOf(BuildingTables.Checks);
    public List<TableRow> Pushovers { get; } = rowsOf(BuildingTables.Pushover);
    public List<TableRow> Capacity { get; } = rowsOf(BuildingTables.Capacity);

    public static List<ScenarioRows> AllOf(ReportData data, string building)
    {
        var loaded = new Dictionary<Table, ILookup<string, TableRow>>();
        ILookup<string, TableRow> ByScenario(Table table) =>
            loaded.GetValueOrDefault(table) ?? (loaded[table] = data.Rows(table, building).ToLookup(row => row.Text("scenario")));
        return [.. ByScenario(BuildingTables.Summary)
            .Select(group => new ScenarioRows(group.Key, table => [.. ByScenario(table)[group.Key]]))];
    }
}
