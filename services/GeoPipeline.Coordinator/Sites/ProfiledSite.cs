using GeoPipeline.Contracts.Sites;
using GeoPipeline.Coordinator.Masw;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Survey;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Coordinator.Sites;

/// <summary>A site with its profile looked up, wherever that comes from.</summary>
internal sealed record ProfiledSite(SiteEntry Entry, SoilProfile? Profile, IReadOnlyList<PlannedTask> Sources)
{
    /// <summary>Whether its MASW line did not reach 30 m.</summary>
    public bool LineExtrapolated { get; init; }

    /// <summary>Whether its <c>from</c> gave no profile. That has been reported, and nothing else that it states stands in.</summary>
    public bool HasFailed => Entry.Profile?.From is not null && Profile is null;

    /// <summary>This much is known once the files are read, so a check of the campaign finds it too.</summary>
    public static void ReportUnknownSources(CampaignPlan plan)
    {
        foreach (var site in plan.Manifest.Sites)
        {
            if (site.Profile?.From is { } from && !IsKnown(plan, from))
                Fail(plan, site, $"no MASW line or location `{from}` was read. Check the id, and that its file was not rejected");
        }
    }

    public static bool IsKnown(CampaignPlan plan, string id) =>
        plan.Link<MaswLink>().Lines.ContainsKey(id) || plan.Link<SurveyLink>().Locations.ContainsKey(id);

    /// <summary>Null while profiles are being made of locations.</summary>
    public static async Task<List<ProfiledSite>?> All(CampaignPlan plan)
    {
        var surveyed = plan.Manifest.Sites.Select(site => ProfileOfLocation(plan, site.Profile?.From)).ToList();
        return await plan.Settled()
            ? [.. plan.Manifest.Sites.Zip(surveyed, (site, task) => LookUp(plan, site, task).WithWater(plan))]
            : null;
    }

    private static PlannedTask<SurveyedProfileOutput>? ProfileOfLocation(CampaignPlan plan, string? id) =>
        id is not null && !plan.Link<MaswLink>().Lines.ContainsKey(id)
        && plan.Link<SurveyLink>().Locations.TryGetValue(id, out var location)
            ? plan.Add(SiteTasks.Profile, id, null,
                new SurveyedProfileInput(location.Ref with { Conditions = new() }, plan.Manifest.Ground.UnitWeightKnM3))
            : null;

    private static ProfiledSite LookUp(CampaignPlan plan, SiteEntry site, PlannedTask<SurveyedProfileOutput>? surveyed)
    {
        if (site.Profile?.From is not { } from)
            return new(site, site.Profile is { Layers: { } layers } ? LayerEntry.ToProfile(layers, plan.Manifest) : null, []);
        if (plan.Link<MaswLink>().Lines.TryGetValue(from, out var line))
        {
            return line is null
                ? Fail(plan, site, $"the MASW line `{from}` gave none. See that line's problems")
                : new(site, ProfileOf(line), [line.Source]) { LineExtrapolated = line.Vs30Extrapolated && site.Vs30MS is null };
        }
        return surveyed switch
        {
            null => new(site, null, []),
            { Failed: false, Output.Profile: { } profile } => new(site, profile, [surveyed]),
            _ => Fail(plan, site, $"the location `{from}` gave no velocities. Name one that has Vs readings or layers with a Vs"),
        };
    }

    private static SoilProfile ProfileOf(LineProfile line) => new(
        [.. line.Layers.SkipLast(1).Select(layer => new SoilLayer(layer.ThicknessM!.Value, layer.VsMS, layer.UnitWeightKnM3))],
        new HalfSpace(line.Layers[^1].VsMS, line.Layers[^1].UnitWeightKnM3));

    private static ProfiledSite Fail(CampaignPlan plan, SiteEntry site, string cause)
    {
        plan.Report(site.Id, null, Finding.Error("upstream_failed", $"The site has no profile: {cause}, or give `layers`."));
        return new(site, null, []);
    }

    private ProfiledSite WithWater(CampaignPlan plan) => Profile is null
        ? this
        : this with { Profile = Profile with { WaterDepthM = Entry.WaterDepthM ?? plan.Manifest.Ground.WaterDepthM } };
}
