using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Motions;
using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Formats.Motions;

namespace GeoPipeline.Coordinator.Motions;

/// <summary>A campaign's records: reads them, names them, and knows which make up the suite.</summary>
internal sealed class MotionLibrary
{
    private readonly List<(MotionRow Row, double? Scale)> motions = [];

    public int Count => motions.Count;

    public int SuiteSize => motions.Count(motion => motion.Row.InSuite);

    public async Task Read(CampaignPlan plan)
    {
        var section = plan.Manifest.SiteResponse;
        var reads = (
            from file in plan.Files.OrderBy(file => file.Path, StringComparer.Ordinal)
            where file.Status is null
                && (file.Claim == FileClaim.Motions || (file.Claim == FileClaim.None && file.Kind == MotionProbe.Kind))
            let entries = section.MotionEntries().Where(entry => Glob.MatchesPath(entry.File, file.Path)).ToList()
            let input = new ReadMotionInput(file.Content, entries.FirstOrDefault()?.Units, entries.FirstOrDefault()?.DtS)
            select (file, entries, plan.Add(MotionTasks.Read, file.Path, null, input))).ToList();
        if (!await plan.Settled())
            return;

        // The statistics share the `motion` column with the records.
        var ids = ResponseView.Statistics.ToHashSet();
        foreach (var (file, entries, task) in reads)
        {
            if (Settle(plan, file, task) is not { } motion)
                continue;
            var entry = entries.Find(entry => !motion.IsVertical || !entry.File.AsSpan().ContainsAny('*', '?'));
            var inSuite = section.Rvt is null && (section.Motions is null ? !motion.IsVertical : entry is not null);
            motions.Add((new MotionRow(NewId(file.Path, ids), file.Path, motion, inSuite), entry?.Scale));
        }
        foreach (var same in motions.Select(motion => motion.Row).Where(row => row.InSuite).GroupBy(row => row.Motion.Record))
        {
            foreach (var copy in same.Skip(1))
                plan.Report(copy.Id, null, MotionFindings.Repeated(same.First().Id));
        }
    }

    /// <summary>Each record's measures and spectrum, and each scenario's check of the suite.</summary>
    public void Plan(CampaignPlan plan)
    {
        var section = plan.Manifest.SiteResponse;
        var settings = section.ToSettings();
        foreach (var (row, _) in motions)
        {
            plan.Write(MotionTables.Motions, row.Id, row);
            plan.Add(MotionTasks.Spectrum, row.Id, null,
                new MotionSpectrumInput(row.Id, row.Motion.Record, settings.PeriodsS, settings.DampingPct));
        }
        foreach (var scenario in plan.Manifest.Scenarios)
        {
            if (scenario.RockPgaG is not { } rockPgaG || Suite(rockPgaG) is not [_, ..] suite)
                continue;
            foreach (var (id, record) in suite)
            {
                if (MotionFindings.LargeScaleFactor(record.Scale) is { } finding)
                    plan.Report(id, scenario.Id, finding);
            }
            var type = plan.Manifest.CodeSpectra.Ec8.TypeFor(scenario.Magnitude);
            var input = new SuiteInput(scenario.Id, [.. suite.Select(member => member.Record)], rockPgaG, type, section.StructurePeriodS);
            plan.Add(MotionTasks.Suite, scenario.Id, scenario.Id, input);
        }
    }

    public List<(string Id, ScaledRecord Record)> Suite(double rockPgaG) =>
    [
        .. from motion in motions
           where motion.Row.InSuite
           let measured = motion.Row.Motion
           select (motion.Row.Id, new ScaledRecord(measured.Record, motion.Scale ?? rockPgaG / measured.Measures.PgaG)),
    ];

    private static MeasuredMotion? Settle(CampaignPlan plan, CampaignFile file, PlannedTask<ReadMotionOutput> task)
    {
        file.Kind = MotionProbe.Kind;
        if (task.Failed)
        {
            file.Message = task.Record.AsProblem().Message;
            plan.Settle(file, FileStatus.Rejected);
            return null;
        }
        file.Format = task.Output.Format;
        if (task.Output.Refusal is { } refusal)
            plan.Settle(file, FileStatus.Rejected, refusal);
        else
            plan.Settle(file, FileStatus.Read);
        return task.Output.Motion;
    }

    private static string NewId(string path, HashSet<string> taken)
    {
        var name = Path.GetFileNameWithoutExtension(path);
        var id = name;
        for (var repeat = 2; !taken.Add(id); repeat++)
            id = $"{name} ({repeat})";
        return id;
    }
}
