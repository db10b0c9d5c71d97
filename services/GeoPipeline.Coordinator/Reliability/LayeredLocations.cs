using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Reliability;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Survey;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Reliability;

namespace GeoPipeline.Coordinator.Reliability;

/// <summary>The locations that the analysis runs on, in ordinal order, and where each takes its layers from.</summary>
internal sealed class LayeredLocations
{
    private const long MaxBlocks = 200_000;

    private readonly CampaignPlan plan;
    private readonly ReliabilitySection section;
    private readonly OrderedDictionary<string, SurveyedLocation> surveyed;

    public LayeredLocations(CampaignPlan plan, ReliabilitySection section)
    {
        (this.plan, this.section, surveyed) = (plan, section, plan.Link<SurveyLink>().Locations);
        var given = section.Layers.GroupBy(layer => layer.Location).SelectMany(WithSurveyedId)
            .ToLookup(item => item.Id, item => item.Layer);
        Inputs =
        [
            .. surveyed.Values.Where(location => location.ConeReadings > 0).Select(location => location.Id)
                .Union(given.Select(layers => layers.Key)).Order(StringComparer.Ordinal)
                .Select(id => given.Contains(id) ? FromManifest(id, given[id]) : FromSounding(surveyed[id])),
        ];
    }

    public IReadOnlyList<LayeringInput> Inputs { get; }

    /// <exception cref="ManifestException">Boundaries match no location, or the section asks for too much.</exception>
    public void RequireSound()
    {
        var known = surveyed.Keys.Union(Inputs.Select(input => input.Location)).ToList();
        var faults = (section.BoundariesM?.Keys ?? []).Where(pattern => !known.Exists(id => Glob.MatchesId(pattern, id)))
            .Select(pattern => plan.Document.FaultAt(section, nameof(section.BoundariesM), $"`{pattern}` matches no location. "
                + (Names.Nearest(pattern, known) is { } nearest ? $"The nearest is `{nearest}`." : "No sounding could be read.")))
            .ToList();

        var runs = (plan.Manifest.Scenarios.Count + (section.Hazard is null ? 0 : 1)) * section.LimitStates.Count;
        var blocks = (long)Inputs.Count * runs * SampleBlock.Split(section.Samples).Count();
        if (blocks > MaxBlocks && section.Samples > SampleBlock.Size)
        {
            faults.Add(plan.Document.FaultAt(section, nameof(section.Samples),
                $"{section.Samples} makes {blocks:N0} blocks of a million over all locations, scenarios and limit states; "
                + $"the most is {MaxBlocks:N0}. Ask for fewer: importance sampling reaches small probabilities without them."));
        }
        if (faults.Count > 0)
            throw new ManifestException(faults);
    }

    /// <summary>Boundaries given for a location without a sounding would otherwise be lost in silence.</summary>
    public void ReportIdleBoundaries()
    {
        var idle = (section.BoundariesM?.Keys ?? [])
            .Where(pattern => !Inputs.Any(input => Glob.MatchesId(pattern, input.Location))).ToList();
        foreach (var id in surveyed.Keys.Where(id => idle.Exists(pattern => Glob.MatchesId(pattern, id))))
        {
            plan.Report(id, null, Finding.Warning("layer_skipped",
                $"It has boundaries_m but no cone sounding, so it gets no probability. Give its statistics under reliability.layers."));
        }
    }

    // Ids are matched in any letter case everywhere else in the manifest.
    private IEnumerable<(string Id, LayerEntry Layer)> WithSurveyedId(IGrouping<string, LayerEntry> layers)
    {
        var id = surveyed.ContainsKey(layers.Key)
            ? layers.Key
            : surveyed.Keys.FirstOrDefault(known => known.Equals(layers.Key, StringComparison.OrdinalIgnoreCase)) ?? layers.Key;
        return layers.Select(layer => (id, layer));
    }

    private LayeringInput FromManifest(string id, IEnumerable<LayerEntry> layers)
    {
        var conditions = surveyed.GetValueOrDefault(id)?.Ref.Conditions ?? plan.Manifest.ConditionsAt(id);
        var areaRatio = conditions.AreaRatio ?? ConeCorrelations.DefaultAreaRatio;
        return new(id, [.. layers.OrderBy(layer => (layer.TopM, layer.BottomM)).Select(layer => layer.ToLayer(areaRatio))], Sounding: null);
    }

    private LayeringInput FromSounding(SurveyedLocation location)
    {
        var (liquefaction, boundariesM) = (plan.Manifest.Liquefaction, section.BoundariesOf(location.Id));
        var rule = boundariesM is null ? section.Layering.ToRule() : null;
        return new(location.Id, Given: null, new(location.Ref, liquefaction.MaxDepthM, liquefaction.DesignWaterDepthM, boundariesM, rule));
    }
}
