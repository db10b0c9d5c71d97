using System.Numerics;
using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Workers.Reliability;

/// <summary>Adds up a location's blocks, runs FORM and SORM beside them, and writes its rows and problems.</summary>
internal sealed class ConclusionHandler() : TaskHandler<ConclusionInput, IReadOnlyList<ScenarioPeak>>(ReliabilityTasks.Conclude)
{
    protected override IReadOnlyList<ScenarioPeak> Run(ConclusionInput input, TaskContext context)
    {
        var soils = context.ReadJson<List<SoilLayer>>(input.Layers);
        var layers = soils.Select((soil, i) => new NumberedLayer(input.Location, i + 1, soil)).ToList();
        var findings = new LocationFindings(soils);
        var peaks = input.Scenarios.Select(run => Conclude(run, layers, findings, context)).ToList();
        foreach (var run in input.Hazards)
            Conclude(run, layers, findings, context);
        context.Report(input.Location, null, findings.Findings());
        return peaks;
    }

    private static ScenarioPeak Conclude(ScenarioRun run, List<NumberedLayer> layers, LocationFindings findings, TaskContext context)
    {
        var (assumptions, limitState) = (run.Model.ToAssumptions(), run.Model.LimitState);
        var rows = layers.Zip(Total<SampleTally>(run.Blocks, layers.Count, context), (layer, tally) =>
            new ProbabilityRow(layer, run.Scenario, limitState, new(LayerModel.Of(layer.Soil, assumptions, run.Shaking), tally))).ToList();
        foreach (var row in rows)
        {
            findings.Add(row.Layer.Number - 1, run.Scenario, limitState, row.Result);
            if (row.Result.Form?.DesignPoint is { } point)
                context.Write(ReliabilityTables.Variables, point.Values.Select((_, variable) => new VariableRow(row, point, variable)));
        }
        context.Write(ReliabilityTables.Layers, rows);
        return new(run.Scenario, limitState, rows.Max(row => row.Result.Probability), rows.Max(row => row.Result.Screened));
    }

    private static void Conclude(HazardRun run, List<NumberedLayer> layers, LocationFindings findings, TaskContext context)
    {
        var assumptions = run.Model.ToAssumptions();
        var curves = run.Curves.Select(curve => curve.ToCurve()).ToList();
        foreach (var (layer, tally) in layers.Zip(Total<HazardTally>(run.Blocks, layers.Count, context)))
        {
            var result = new LayerHazard(HazardSampler.ModelOf(layer.Soil, assumptions, curves), tally, run.ExposureYr);
            findings.Add(layer.Number - 1, run.Model.LimitState, result, curves);
            context.Write(ReliabilityTables.Hazard, new HazardRow(layer, run.Model.LimitState, result));
        }
    }

    /// <summary>Each layer's sum over the blocks, in their order, holding one block at a time.</summary>
    private static TTally[] Total<TTally>(IReadOnlyList<Artifact> blocks, int layers, TaskContext context)
        where TTally : struct, IAdditionOperators<TTally, TTally, TTally>
    {
        var totals = new TTally[layers];
        foreach (var block in blocks)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            foreach (var (layer, tally) in context.ReadJson<List<TTally>>(block).Index())
                totals[layer] += tally;
        }
        return totals;
    }
}
