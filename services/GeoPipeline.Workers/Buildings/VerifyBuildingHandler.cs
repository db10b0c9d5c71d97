using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Buildings;

namespace GeoPipeline.Workers.Buildings;

/// <summary>
/// Verifies one building for one scenario. What holds for every scenario is reported by each, and merges into one problem.
/// </summary>
internal sealed class VerifyBuildingHandler() : TaskHandler<VerifyBuildingInput, NoOutput>(BuildingTasks.Verify)
{
    protected override NoOutput Run(VerifyBuildingInput input, TaskContext context)
    {
        if (Prepare(input, context) is not { } structure)
            return NoOutput.Value;
        var action = new SeismicAction(input.Spectrum, input.Beta);
        var verification = Verification.Of(structure, action, context.Cancellation);

        var failed = verification.Checks.Count(check => !check.Pass);
        Write(BuildingTables.Summary, verification.Directions.Select(direction => new DirectionSummary(direction, failed)));
        Write(BuildingTables.Modes, ModesOf(structure));
        Write(BuildingTables.Storeys, verification.Directions.SelectMany(
            direction => direction.Storeys, (direction, storey) => new StoreyInDirection(direction.Classification.Lateral, storey)));
        Write(BuildingTables.Forces, verification.Forces);
        Write(BuildingTables.Members, verification.Members);
        Write(BuildingTables.Checks, verification.Checks);
        Write(BuildingTables.Pushover, verification.Pushovers);
        Write(BuildingTables.Capacity,
            structure.Capacities.SelectMany(capacity => capacity.Curve, (capacity, point) => (capacity.Case.Id, point)));

        context.Report(input.Building.Id, null, BuildingWarnings.Of(structure));
        context.Report(input.Building.Id, input.Scenario, BuildingWarnings.Of(structure, action, verification));
        context.Attach(BuildingSketch.AttachmentName, Json.Bytes(Sketches.Of(structure)));
        return NoOutput.Value;

        void Write<T>(Table<BuildingRow<T>> table, IEnumerable<T> items) =>
            context.Write(table, items.Select(item => new BuildingRow<T>(input, structure, item)));
    }

    private static Structure? Prepare(VerifyBuildingInput input, TaskContext context)
    {
        try
        {
            var building = input.Building.ToBuilding();
            if (input.Building.Results is { } results)
            {
                var exports = ExportedResults.Join([.. input.Exports.Select(context.ReadJson<ExportedResults>)]);
                building = exports.Fill(building, new(results.X, results.Y, results.Gravity));
            }
            return new(building, context.Cancellation);
        }
        catch (BuildingRejectedException rejection)
        {
            context.Report(input.Building.Id, null, rejection.Finding);
            return null;
        }
    }

    private static IEnumerable<NumberedMode> ModesOf(Structure structure) => structure.Building.Level == InputLevel.Results
        ? structure.Building.Modes.Select((mode, i) => new NumberedMode("xy", i + 1, mode))
        : structure.Models.SelectMany(model => model.Modes.Select((mode, i) => new NumberedMode(
            string.Concat(model.Diaphragms.SwayDirections.Select(Directions.Name)), i + 1, structure.Summarise(model, mode))));
}
