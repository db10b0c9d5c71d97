using GeoPipeline.Contracts.Masw;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Coordinator.Masw;

/// <summary>The tasks of one line. Each step may read the outputs of the steps before it.</summary>
internal sealed class LinePlan(CampaignPlan plan, SurveyLine line)
{
    private readonly MaswLine entry = line.Entry;
    private readonly List<PlannedTask<MaswSampleOutput>> samples = [];
    private IReadOnlyList<int> layerCounts = [];
    private PlannedTask<MaswPickOutput>? pick;
    private PlannedTask<MaswProfileOutput>? profile;

    public bool HasFailed => FailedTask is not null;

    private PlannedTask? FailedTask =>
        new PlannedTask?[] { pick, profile }.Concat(samples).Concat(line.Files.Select(file => file.Task))
            .FirstOrDefault(task => task is { Failed: true });

    public void Pick()
    {
        if (entry.Files.Count == 0 && entry.Model is not null)
            return;
        ReportCopies();
        var shots = line.Files.Select(file => file.Accepted?.Shot).OfType<StoredShot>();
        pick = plan.Add(
            MaswTasks.Pick, line.Id, null, new MaswPickInput(line.Id, [.. shots], line.Files.Find(file => file.IsCurve)?.File.Content));
    }

    public void Sample()
    {
        if (!entry.Invert || pick?.Output.Extent is not { } extent)
            return;
        layerCounts = Ensemble.UsableLayerCounts(extent, entry.LayerCounts);
        if (!layerCounts.Intersect(entry.LayerCounts).Any())
        {
            plan.Report(line.Id, null, new Finding(Severity.Warning, MaswCodes.LayerCounts,
                $"The curve's wavelengths span too little for {entry.LayerCounts.Min()} layers or more, so {layerCounts[0]} were used. " +
                "Put a smaller number into layer_counts."));
        }
        AddSamples(reversals: entry.Reversals == Reversals.True);
    }

    public void SampleAgainWithReversals()
    {
        if (entry.Reversals == Reversals.Auto && samples.Count > 0
            && Ensemble.CallForReversals(samples.Select(task => task.Output.LeastMisfit)))
            AddSamples(reversals: true);
    }

    public void Pool()
    {
        var unitWeightKnM3 = plan.Manifest.OverrideAt(line.Id).UnitWeightKnM3
            ?? plan.Manifest.Ground.UnitWeightKnM3 ?? ElasticLayer.DefaultUnitWeightKnM3;
        var inversion = samples.Count == 0
            ? null
            : new MaswInversion(samples.ConvertAll(task => task.Output.Ensemble), entry.Seed, unitWeightKnM3);
        var frequenciesHz = entry.FrequenciesHz ?? (pick is null ? ImageGrid.FrequenciesHz(entry.Limits()) : []);
        var model = entry.Model?.Select(layer => layer.ToElastic()).ToList();
        profile = plan.Add(
            MaswTasks.Profile, line.Id, null, new MaswProfileInput(line.Id, pick?.Output.Curve, inversion, model, frequenciesHz));
    }

    /// <summary>The profile for the sites, if there is one.</summary>
    public LineProfile? Finish()
    {
        if (FailedTask is { Record: var failed })
        {
            plan.Report(line.Id, null, new Finding(Severity.Error, "upstream_failed",
                $"The line has no profile, because the task {failed.Kind} of {failed.Subject} failed. See that problem."));
            return null;
        }
        if (profile!.Output.Layers is not { } layers)
            return null;
        var handedOn = layers.Select(layer => new LineLayer(layer.ThicknessM, layer.VsMS, layer.UnitWeightKnM3));
        return new LineProfile([.. handedOn], profile.Output.Vs30Extrapolated, profile);
    }

    private void ReportCopies()
    {
        var copies = line.Files.Where(file => file.Accepted?.Shot is not null).GroupBy(file => file.Accepted!.Shot)
            .Where(same => same.Count() > 1).Select(same => string.Join(" = ", same.Select(file => file.File.Path))).ToList();
        if (copies.Count == 0)
            return;
        plan.Report(line.Id, null, Finding.Warning(MaswCodes.RepeatedRecord,
            $"Some records are the same blow: {string.Join("; ", copies)}.",
            $"Each copy counts as a record of its own, which can flatter the line's quality. Remove the copies."));
    }

    private void AddSamples(bool reversals)
    {
        var waterDepthM = entry.WaterDepthM ?? plan.Manifest.OverrideAt(line.Id).WaterDepthM ?? plan.Manifest.Ground.WaterDepthM;
        foreach (var layers in layerCounts)
        {
            var input = new MaswSampleInput(pick!.Output.Curve, layers, reversals, waterDepthM, entry.Seed);
            samples.Add(plan.Add(MaswTasks.Sample, line.Id, null, input));
        }
    }
}
