using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Coordinator.Liquefaction;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.Sites;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Formats.Buildings;

namespace GeoPipeline.Coordinator.Buildings;

internal sealed class BuildingsPlanner : Planner
{
    private const int MostLocationsNamed = 10;

    private readonly Dictionary<CampaignFile, PlannedTask<ReadExportOutput>> reads = [];
    private readonly BuildingLink link = new();

    public override Analysis Analysis => Analysis.Buildings;

    public override async Task ReadFiles(CampaignPlan plan)
    {
        var exports = plan.Files.Where(file => file.Status is null
            && (file.Claim == FileClaim.BuildingResults || file.Kind == BuildingResultsProbe.Kind));
        foreach (var file in exports)
            reads[file] = plan.Add(BuildingTasks.ReadExport, file.Path, null, new ReadExportInput(file.Content));
        if (!await plan.Settled())
            return;
        foreach (var (file, read) in reads)
        {
            (file.Kind, file.Format) = (BuildingResultsProbe.Kind, read.Failed ? file.Format : read.Output.Format);
            if (read.Failed)
                plan.Settle(file, FileStatus.Rejected);
            else if (read.Output.Rejection is { } rejection)
                plan.Settle(file, FileStatus.Rejected, rejection);
            else
                plan.Settle(file, FileStatus.Read);
        }
    }

    public override async Task Plan(CampaignPlan plan)
    {
        foreach (var building in plan.Manifest.Buildings)
        {
            if (ExportsOf(plan, building) is not { } exports)
                continue;
            foreach (var scenario in plan.Manifest.Scenarios.Where(scenario => building.IsVerifiedFor(scenario.Id)))
                Verify(plan, building, exports, scenario);
        }
        if (await plan.Settled())
            plan.Publish(link);
    }

    public override IEnumerable<string> Describe(CampaignPlan plan) => plan.Manifest.Buildings.Select(building =>
        $"building {building.Id}: EN 1998-1 for {building.Scenario ?? "every scenario"}");

    private void Verify(CampaignPlan plan, BuildingEntry building, List<Artifact> exports, Scenario scenario)
    {
        var site = building.Site is null ? null : plan.Link<SiteLink>().Sites.GetValueOrDefault(building.Site);
        if ((building.GroundType ?? site?.GroundType) is not { } ground)
        {
            plan.Report(building.Id, scenario.Id, Finding.Error("upstream_failed",
                $"The site {building.Site} failed, so the ground type is unknown. Mend the site, or give `ground_type` in its place."));
            return;
        }

        var spectrum = SpectrumOf(plan, building, ground, scenario);
        var input = new VerifyBuildingInput(building, exports, scenario.Id, ground, spectrum, plan.Manifest.CodeSpectra.Ec8.Beta);
        var task = plan.Add(BuildingTasks.Verify, building.Id, scenario.Id, input, site?.SourcesIn(null) ?? []);
        if (site is not null)
            link.Verifications.Add((site.Id, scenario.Id, task));
        if (site is not null && SpecialGround(plan, site, scenario) is { } cause)
        {
            plan.Report(building.Id, scenario.Id, Finding.Warning("special_ground",
                $"{cause}, so the spectrum of ground type {ground} is not enough. EN 1998-1, 3.1.2(4), asks for a special study."));
        }
    }

    /// <summary>The national annex's shape applies, but the importance factor is the building's own.</summary>
    private static Ec8Spectrum SpectrumOf(CampaignPlan plan, BuildingEntry building, GroundType ground, Scenario scenario)
    {
        var ec8 = plan.Manifest.CodeSpectra.Ec8;
        var shape = ec8.Shape(ground, scenario.Magnitude);
        if (shape.TbS > shape.TcS || shape.TcS > shape.TdS)
        {
            var corners = $"for the building `{building.Id}` they are {shape.TbS}, {shape.TcS} and {shape.TdS}";
            throw new ManifestException(
                [plan.Document.FaultAt(ec8, null, $"the corner periods must rise, but {corners}. Give all three.")]);
        }
        var rockG = scenario.RockPgaG ?? scenario.PgaG!.Value / shape.SoilFactor;
        return new(building.ImportanceClass.Factor() * rockG, ec8.TypeFor(scenario.Magnitude), shape);
    }

    private static string? SpecialGround(CampaignPlan plan, PlannedSite site, Scenario scenario)
    {
        var sites = plan.Link<SiteLink>();
        var liquefied = plan.Link<LiquefactionLink>().Intervals
            .Where(entry => entry.Key.Scenario == scenario.Id && entry.Value?.Intervals.Count > 0
                && sites.SiteOf(entry.Key.Location)?.Id == site.Id)
            .Select(entry => entry.Key.Location)
            .Order(StringComparer.Ordinal)
            .ToList();
        var more = liquefied.Count > MostLocationsNamed ? $" and {liquefied.Count - MostLocationsNamed} more" : "";
        return liquefied.Count > 0 ? $"The site {site.Id} liquefies at {string.Join(", ", liquefied.Take(MostLocationsNamed))}{more}"
            : site.SpecialGround is { Length: > 0 } flags ? $"The site {site.Id} is flagged {flags}"
            : null;
    }

    /// <summary>The stored tables of a building's exports, in the order of its list. Null, with an error, if one is lacking.</summary>
    private List<Artifact>? ExportsOf(CampaignPlan plan, BuildingEntry building)
    {
        var patterns = building.Results?.Files ?? [];
        IEnumerable<CampaignFile> Matching(string pattern) => plan.Files.Where(file => Glob.MatchesPath(pattern, file.Path));
        var files = patterns.SelectMany(Matching).Distinct().ToList();
        var cause = patterns.FirstOrDefault(pattern => !Matching(pattern).Any()) is { } missing
            ? $"`{missing}` matches no file; paths start at the campaign's root"
            : files.Find(file => file.Status != FileStatus.Read || !reads.ContainsKey(file)) is { } unread
                ? $"{unread.Path} was not read as building results; `files` says why"
                : null;
        if (cause is null)
            return files.ConvertAll(file => reads[file].Output.Results!);
        var read = reads.Keys.Where(file => file.Status == FileStatus.Read).Select(file => file.Path).DefaultIfEmpty("none");
        plan.Report(building.Id, null,
            Finding.Error("results_not_found", $"{cause}. The exports that were read: {string.Join(", ", read)}."));
        return null;
    }
}
