using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Members;
using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Workers.Buildings;

/// <summary>Gathers what the report needs of a structure and the tables do not hold.</summary>
internal static class Sketches
{
    private const int ModesDrawn = 3;

    public static BuildingSketch Of(Structure structure) => new(
        structure.Stack.LevelsM,
        [.. structure.Models.SelectMany(model => model.Modes.Take(ModesDrawn).Select((mode, i) => Sketch(model.Diaphragms, mode, i + 1)))],
        [.. Remarks(structure)]);

    private static ModeSketch Sketch(Diaphragms diaphragms, Mode mode, int number)
    {
        double[]? Sway(Direction direction) =>
            diaphragms.SwayDirections.Contains(direction) ? diaphragms.Translations(mode.Shape, direction) : null;
        double[]? twist = diaphragms.CanTwist
            ? [.. diaphragms.Floors.Select((floor, i) => floor.GyrationRadiusM * mode.Shape[Diaphragms.TwistDof(i)])]
            : null;
        double[]?[] parts = [Sway(Direction.X), Sway(Direction.Y), twist];
        var largest = parts.SelectMany(part => part ?? []).MaxBy(Math.Abs);
        var scaled = Array.ConvertAll(parts, part => part?.Select(ordinate => Math.Round(ordinate / largest, 4)).ToArray());
        return new(number, mode.PeriodS, scaled[0], scaled[1], scaled[2]);
    }

    private static IEnumerable<string> Remarks(Structure structure)
    {
        var building = structure.Building;
        if (structure.Regularity.InPlan && !structure.Screened.InPlan)
            yield return "It is declared regular in plan, and that is used, but the model does not meet the criteria of 4.2.3.2.";
        if (structure.Regularity.InElevation && !structure.Screened.InElevation)
            yield return "It is declared regular in elevation, and that is used, but a storey's stiffness or mass changes abruptly.";
        foreach (var found in structure.Classifications)
        {
            var (name, declared) = (found.Direction.Name(), building.System[found.Direction]);
            if (declared is { } system && system != found.System)
                yield return $"In {name} it is declared as `{Names.Of(system)}`, but r < ls makes it `torsionally_flexible`.";
            if (found.Lateral is { Model: null, GivenEffects: null })
                yield return $"It has no storey results in {name}, so drift and second-order effects are not checked that way.";
        }
        foreach (var member in building.Members)
        {
            if (((member as Column)?.Bars ?? (member as Wall)?.Bars) is { } bars
                && (member.Hoops.Legs1 > bars.Count2 || member.Hoops.Legs2 > bars.Count1))
                yield return $"{member.Id} has more hoop legs than bars to hold, so its confinement is overrated. Check both pairs.";
        }
        foreach (var direction in Directions.Both.Where(direction => structure.In(direction) is null))
        {
            var columns = building.Members.OfType<Column>().Any() ? ", and its columns are not checked that way" : "";
            yield return $"It has no model in {direction.Name()}{columns}.";
        }
    }
}
