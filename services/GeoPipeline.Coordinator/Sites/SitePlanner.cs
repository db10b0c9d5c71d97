using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Coordinator.Motions;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Coordinator.SiteResponse;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Coordinator.Sites;

/// <summary>From records and profiles to each site's class, code spectra, response and surface shaking.</summary>
internal sealed class SitePlanner : Planner
{
    private readonly MotionLibrary motions = new();

    public override Analysis Analysis => Analysis.SiteResponse;

    public override Task ReadFiles(CampaignPlan plan)
    {
        ProfiledSite.ReportUnknownSources(plan);
        return plan.Manifest.SiteResponse.Enabled ? motions.Read(plan) : Task.CompletedTask;
    }

    public override async Task Plan(CampaignPlan plan)
    {
        if (await ProfiledSite.All(plan) is not { } sites)
            return;
        var classes = sites.ConvertAll(site => Classify(plan, site));
        motions.Plan(plan);

        var responses = new ResponsePlan(plan, motions);
        foreach (var (site, found) in sites.Zip(classes))
            responses.AddRuns(site, found?.Vs30MS);
        if (!await plan.Settled())
            return;
        responses.AddSummaries();
        if (!await plan.Settled())
            return;

        var link = new SiteLink();
        foreach (var (site, found) in sites.Zip(classes))
            link.Sites[site.Entry.Id] = Shake(plan, site, found, responses);
        plan.Publish(link);
    }

    public override IEnumerable<string> Describe(CampaignPlan plan)
    {
        var (manifest, section) = (plan.Manifest, plan.Manifest.SiteResponse);
        var onRock = manifest.Scenarios.Count(scenario => scenario.RockPgaG is not null);
        var sites = manifest.Sites.Where(site => site.Profile?.From is not { } from || ProfiledSite.IsKnown(plan, from)).ToList();
        var profiles = sites.Count(site => site.Profile is { From: not null } or { Layers: [{ ThicknessM: not null }, ..] });
        if (motions.Count > 0)
            yield return $"Measures and response spectra of {motions.Count} record(s)";
        var hasSpectra = manifest.CodeSpectra.Enabled && (onRock > 0 || manifest.CodeSpectra.Ktp is not null);
        if (sites.Count > 0)
            yield return $"Ground type{(hasSpectra ? " and code spectra" : "")} of {sites.Count} site(s)";
        if (section.Enabled && profiles * onRock > 0 && (section.Rvt is not null || motions.SuiteSize > 0))
        {
            var input = section.Rvt is null ? $"{motions.SuiteSize} record(s)" : "random vibration";
            var realisations = section.Randomise is { } randomise ? $", on {randomise.Realisations} realisation(s) each" : "";
            yield return $"Site response of {profiles} site(s) to {input} in {onRock} scenario(s){realisations}";
        }
    }

    /// <summary>Null for a site that has failed.</summary>
    private static SiteClass? Classify(CampaignPlan plan, ProfiledSite site)
    {
        if (site.HasFailed)
            return null;
        var id = site.Entry.Id;
        var description = site.Entry.Describe(site.Profile);
        plan.Add(SiteTasks.Classify, id, null, new ClassifyInput(id, description, site.LineExtrapolated), site.Sources);
        var found = SiteClass.Of(description);
        RequireRisingCorners(plan, id, found.GroundType);
        if (plan.Manifest.CodeSpectra.Enabled)
            AddCodeSpectra(plan, site, found);
        return site.LineExtrapolated ? found with { Vs30Extrapolated = true } : found;
    }

    /// <summary>A national annex's corner period can cross a recommended one, which shows only once the ground type is known.</summary>
    private static void RequireRisingCorners(CampaignPlan plan, string site, GroundType ground)
    {
        var ec8 = plan.Manifest.CodeSpectra.Ec8;
        foreach (var scenario in plan.Manifest.Scenarios)
        {
            if (ec8.Spectrum(ground, scenario)?.Shape is var (_, tbS, tcS, tdS) && (tbS > tcS || tcS > tdS))
            {
                throw new ManifestException([plan.Document.FaultAt(ec8, null,
                    $"`tb_s`, `tc_s` and `td_s` must rise, but on ground {ground} of the site `{site}` "
                        + $"they are {tbS}, {tcS} and {tdS}. Give all three.")]);
            }
        }
    }

    private static void AddCodeSpectra(CampaignPlan plan, ProfiledSite site, SiteClass found)
    {
        var (id, section) = (site.Entry.Id, plan.Manifest.CodeSpectra);
        var (ec8, periodsS) = (section.Ec8, section.PeriodsOrDefault());
        foreach (var scenario in plan.Manifest.Scenarios)
        {
            if (ec8.Spectrum(found.GroundType, scenario) is not { } spectrum)
                continue;
            var input = new Ec8SpectraInput(id, scenario.Id, spectrum, ec8.DampingPct, ec8.Q, ec8.Beta, periodsS);
            plan.Add(SiteTasks.Ec8Spectra, id, scenario.Id, input, site.Sources);
        }
        if (section.Ktp is not { } ktp)
            return;
        plan.Add(SiteTasks.KtpSpectra, id, null,
            new KtpSpectraInput(id, ktp.Spectrum(found.KtpCategory), ktp.Kr, ktp.Psi, periodsS), site.Sources);
        if (site.Entry.KtpCategory is null)
            plan.Report(id, null, SiteFindings.KtpCategoryAssumed(found));
    }

    private static PlannedSite Shake(CampaignPlan plan, ProfiledSite site, SiteClass? found, ResponsePlan responses)
    {
        var (id, ground) = (site.Entry.Id, found?.GroundType);
        var planned = new PlannedSite(id, site.Entry.Locations, found) { Sources = [.. site.Sources, .. responses.SummariesOf(id)] };
        foreach (var scenario in plan.Manifest.Scenarios.Where(scenario => ground is not null || scenario.PgaG is not null))
        {
            var spectrum = ground is { } type ? plan.Manifest.CodeSpectra.Ec8.Spectrum(type, scenario) : null;
            var (codePgaG, response) = (spectrum?.Shape.SoilFactor * scenario.RockPgaG, responses.Result(id, scenario.Id));
            var surface = (scenario.PgaG, response) switch
            {
                ({ } givenG, _) => new SurfacePga(givenG, PgaSource.Given),
                (_, not null) =>
                    SurfacePga.FromResponse(response.MeanPgaG, codePgaG!.Value, response.Doubtful, plan.Manifest.SiteResponse.PgaFloor),
                _ when responses.WasAskedFor(id, scenario.Id) => null,
                _ => new SurfacePga(codePgaG!.Value, PgaSource.Ec8SoilFactor),
            };
            plan.Write(SiteTables.Shaking, id, new ShakingRow(id, scenario, surface, spectrum));
            if (surface is not null)
                planned.Shaking[scenario.Id] =
                    new SurfaceShaking(surface.PgaG, response?.RdDepthM, response?.Rd) { Source = surface.Source };
        }
        return planned;
    }
}
