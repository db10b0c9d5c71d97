using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Reliability;

/// <summary>Layers, then blocks of samples, then one conclusion for each location, because its problems span its scenarios.</summary>
internal sealed class ReliabilityPlanner : Planner
{
    public override Analysis Analysis => Analysis.Reliability;

    public override Task ReadFiles(CampaignPlan plan)
    {
        if (plan.Manifest.Reliability is { Enabled: true } section)
            new LayeredLocations(plan, section).RequireSound();
        return Task.CompletedTask;
    }

    public override async Task Plan(CampaignPlan plan)
    {
        if (plan.Manifest.Reliability is not { Enabled: true } section)
            return;
        var locations = new LayeredLocations(plan, section);
        locations.ReportIdleBoundaries();
        var layerings = locations.Inputs
            .Select(input => (input.Location, Task: plan.Add(ReliabilityTasks.Layering, input.Location, null, input))).ToList();
        if (!await plan.Settled())
            return;

        var simulations = layerings.Where(layering => !layering.Task.Failed && layering.Task.Output.Layers is not null)
            .Select(layering => new LocationSimulation(plan, section, layering.Location, layering.Task.Output.Layers!)).ToList();
        if (!await plan.Settled())
            return;

        var conclusions = simulations.Select(simulation => (simulation.Location, Task: simulation.Conclude())).ToList();
        if (!await plan.Settled())
            return;

        var link = new ReliabilityLink();
        foreach (var (location, task) in conclusions.Where(conclusion => !conclusion.Task.Failed))
        {
            foreach (var peak in task.Output.Where(peak => peak.LimitState == section.LimitStates[0]))
                link.Peaks[(location, peak.Scenario)] = (peak, task);
        }
        plan.Publish(link);
    }

    public override IEnumerable<string> Describe(CampaignPlan plan)
    {
        if (plan.Manifest.Reliability is not { Enabled: true } section
            || new LayeredLocations(plan, section).Inputs.Count is not (> 0 and var count))
            yield break;
        var shaking = plan.Manifest.Scenarios.Select(scenario => scenario.Id).Concat(section.Hazard is null ? [] : ["the hazard curves"]);
        yield return $"reliability: {count:N0} location{(count == 1 ? "" : "s")} by {string.Join(", ", section.LimitStates)} "
            + $"under {string.Join(", ", shaking)}, with {section.Samples:N0} samples a layer";
    }
}
