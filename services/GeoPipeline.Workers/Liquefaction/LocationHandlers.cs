using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Workers.Liquefaction;

internal sealed class InterpretHandler() : TaskHandler<InterpretInput, NoOutput>(LiquefactionTasks.Interpret)
{
    protected override NoOutput Run(InterpretInput input, TaskContext context)
    {
        if (ConeProfile.Of(input.Location.Load(context), input.Location.Conditions) is { } profile)
        {
            var cone = new InterpretedCone(input.Location.Id, profile, input.Nkt, input.CFc);
            context.Write(LiquefactionTables.Cone, Enumerable.Range(0, profile.Count).Select(i => new ConeRow(cone, i)));
        }
        return NoOutput.Value;
    }
}

internal sealed class AssessHandler() : TaskHandler<AssessInput, AssessOutput>(LiquefactionTasks.Assess)
{
    protected override AssessOutput Run(AssessInput input, TaskContext context)
    {
        var location = new InterpretedLocation(
            input.Location.Load(context), input.Location.Conditions, [.. input.Methods.Select(TriggeringMethods.Named)], input.Settings);
        var demand = new Demand(
            input.Earthquake, input.SiteRd is { } site ? depthM => Interpolation.Linear(site.DepthM, site.Rd, depthM) : null);
        var findings = new LocationFindings(location);
        IReadOnlyList<LiquefiedInterval>? firstIntervals = null;
        foreach (var method in location.Methods)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var profile = location.Assess(method, demand);
            var result = new AssessedLocation(input.Location.Id, input.Scenario, input.ImportanceFactor, profile);
            if (input.ReadingTables)
                context.Write(LiquefactionTables.Profile, Enumerable.Range(0, profile.Rows.Count).Select(i => new ReadingRow(result, i)));
            context.Write(LiquefactionTables.Summary, result);
            context.Write(
                LiquefactionTables.Intervals, Enumerable.Range(0, profile.Intervals.Count).Select(i => new IntervalRow(result, i)));
            findings.Add(profile);
            firstIntervals ??= profile.Intervals;
        }
        return new AssessOutput(
            firstIntervals?.Select(interval => new[] { interval.TopM, interval.BottomM }).ToArray(), [.. findings.All()]);
    }
}
