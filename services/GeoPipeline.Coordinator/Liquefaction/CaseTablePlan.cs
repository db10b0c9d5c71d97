using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Coordinator.Liquefaction;

/// <summary>Reads the files that <c>case_files</c> names, and runs the methods on those that could be read.</summary>
internal sealed class CaseTablePlan
{
    public List<CampaignFile> Files { get; } = [];

    public async Task Read(CampaignPlan plan)
    {
        var readings = plan.Files
            .Where(file => plan.Manifest.Liquefaction.Enabled && file is { Claim: FileClaim.LiquefactionCases, Status: null })
            .Select(file => (File: file, Task: plan.Add(LiquefactionTasks.ReadCases, file.Path, null, new ReadCasesInput(file.Content))))
            .ToList();
        if (!await plan.Settled())
            return;
        foreach (var (file, task) in readings)
        {
            var findings = task.Failed ? [] : task.Output.Findings;
            var rejected = task.Failed || findings.Any(finding => finding.Severity == Severity.Error);
            (file.Kind, file.Format) = ("cases", task.Failed ? null : task.Output.Format);
            plan.Settle(file, rejected ? FileStatus.Rejected : FileStatus.Read, findings);
            if (!rejected)
                Files.Add(file);
        }
    }

    public void Score(CampaignPlan plan)
    {
        var (section, areaRatio) = (plan.Manifest.Liquefaction, plan.Manifest.Ground.AreaRatio ?? ConeCorrelations.DefaultAreaRatio);
        foreach (var file in Files)
        {
            var input = new ScoreCasesInput(file.Path, file.Content, areaRatio, section.Methods, section.ToSettings());
            plan.Add(LiquefactionTasks.ScoreCases, file.Path, null, input);
        }
    }
}
