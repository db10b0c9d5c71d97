using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Coordinator.Masw;
using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Survey;

/// <summary>Comes after every reader of files: survey lines are locations too, and get their ids only as they are read.</summary>
internal sealed class UnusedOverridesPlanner : Planner
{
    public override Analysis Analysis => Analysis.Verdict;

    public override Task ReadFiles(CampaignPlan plan)
    {
        var ids = plan.Link<SurveyLink>().Locations.Keys.Concat(plan.Link<MaswLink>().Lines.Keys);
        plan.Report(Manifest.FileName, null, UnusedOverrides.Find(plan.Manifest, [.. plan.Files.Select(file => file.Path)], ids));
        return Task.CompletedTask;
    }
}
