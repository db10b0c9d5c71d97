using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Masw;
using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Masw;

/// <summary>Takes all lines through each step together, so that their layer counts run side by side.</summary>
internal sealed class MaswPlanner : Planner
{
    private readonly MaswLink link = new();
    private List<SurveyLine> lines = [];

    public override Analysis Analysis => Analysis.Masw;

    public override async Task ReadFiles(CampaignPlan plan)
    {
        if (plan.Manifest.Masw?.Value is MaswSwitch { Enabled: false })
            return;
        var entries = plan.Manifest.Masw?.Value as IReadOnlyList<MaswLine> ?? [];
        lines = await SurveyLines.Read(plan, entries);

        // The ids are published now, for those who only need to know that a line exists; the profiles follow in Plan.
        foreach (var id in entries.Select(entry => entry.Id).Union(lines.Select(line => line.Id)))
            link.Lines[id] = null;
        plan.Publish(link);
        foreach (var line in lines)
        {
            plan.Write(MaswTables.Records, line.Id,
                from file in line.Files
                let summary = file.Accepted?.Summary
                where summary is not null
                select new MaswRecordRow(line.Id, file.File.Path, summary));
        }
    }

    public override async Task Plan(CampaignPlan plan)
    {
        var plans = lines.ConvertAll(line => new LinePlan(plan, line));
        Action<LinePlan>[] steps =
            [line => line.Pick(), line => line.Sample(), line => line.SampleAgainWithReversals(), line => line.Pool()];
        foreach (var step in steps)
        {
            plans.FindAll(line => !line.HasFailed).ForEach(step);
            if (!await plan.Settled())
                return;
        }
        foreach (var (line, linePlan) in lines.Zip(plans))
            link.Lines[line.Id] = linePlan.Finish();
    }

    public override IEnumerable<string> Describe(CampaignPlan plan) => lines.Select(line =>
    {
        var (records, hasCurve) = (line.Files.Count(file => file.Accepted?.Shot is not null), line.Files.Exists(file => file.IsCurve));
        string?[] work =
        [
            records > 0 ? $"picking from {Names.Counted(records, "shot record")}" : null,
            hasCurve ? "a given curve" : null,
            (records > 0 || hasCurve) && line.Entry.Invert ? $"inversion with {string.Join(", ", line.Entry.LayerCounts)} layers" : null,
            line.Entry.Model is null ? null : "the given model's curve",
        ];
        return $"MASW of {line.Id}: {string.Join("; ", work.OfType<string>().DefaultIfEmpty("nothing, as no file can be used"))}";
    });
}
