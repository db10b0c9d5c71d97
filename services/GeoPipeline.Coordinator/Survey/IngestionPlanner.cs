using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering;
using GeoPipeline.Formats.Recognition;

namespace GeoPipeline.Coordinator.Survey;

/// <summary>Decides which file is what, has the survey files read, and joins what they say into locations.</summary>
internal sealed class IngestionPlanner : Planner
{
    private static readonly Dictionary<string, string> PromisedByName = new(StringComparer.OrdinalIgnoreCase)
    {
        [".gef"] = "a GEF file, which starts with #GEFID",
        [".ags"] = "an AGS file, which starts with \"GROUP\" or \"**",
        [".xls"] = "a workbook with a table of readings",
        [".xlsx"] = "a workbook with a table of readings",
    };

    public override Analysis Analysis => Analysis.Ingestion;

    public override async Task ReadFiles(CampaignPlan plan)
    {
        var archives = SetAside(plan, plan.Files).Where(IsZip)
            .Select(file => (File: file, Task: plan.Add(SurveyTasks.OpenArchive, file.Path, null, new OpenArchiveInput(file.Content))))
            .ToList();
        if (!await plan.Settled())
            return;
        foreach (var (file, task) in archives)
            AddMembers(plan, file, task);
        plan.Files.Sort((a, b) => string.CompareOrdinal(a.Path, b.Path));

        var reads = new List<(CampaignFile File, string? Id, PlannedTask<RecognisedFile> Task)>();
        foreach (var file in plan.Files.Where(file => file.Status is null))
        {
            file.Claim = plan.Document.ClaimOn(file.Path);
            if (file.Claim != FileClaim.None)
                continue;
            var stated = FileOverride.For(file.Path, plan.Manifest.Files);
            reads.Add((file, stated.Location?.Trim(),
                plan.Add(SurveyTasks.Read, file.Path, null, new ReadFileInput(file.Content, stated.ToOptions()))));
        }
        if (!await plan.Settled())
            return;
        var surveyFiles = reads.Where(read => HoldsSurveyData(plan, read.File, read.Task))
            .Select(read => new SurveyFileEntry(read.File, read.Task, read.Id)).ToList();
        var link = LocationRegister.Build(plan, surveyFiles);
        plan.Publish(link);
    }

    public override Task Plan(CampaignPlan plan)
    {
        foreach (var location in plan.Link<SurveyLink>().Locations.Values)
            plan.Add(SurveyTasks.Tabulate, location.Id, null,
                new TabulateInput(location.Id, location.Ref.Parts, plan.Manifest.ReadingTables));
        return Task.CompletedTask;
    }

    private static bool IsZip(CampaignFile file) => file.Path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>Settles the files that are not even opened, and returns the rest.</summary>
    private static List<CampaignFile> SetAside(CampaignPlan plan, List<CampaignFile> files)
    {
        foreach (var file in files)
        {
            var isIgnored = FileOverride.For(file.Path, plan.Manifest.Files).Ignore == true;
            if ((isIgnored ? "The manifest says to ignore it." : IgnoredNames.Reason(file.Path)) is { } reason)
                (file.Status, file.Message) = (FileStatus.Ignored, reason);
            else if (file.Unreadable is { } cause)
                plan.Settle(file, FileStatus.Rejected,
                    Finding.Error("unreadable", $"The file cannot be opened: {cause}. Mend that, or remove it."));
        }
        return files.FindAll(file => file.Status is null);
    }

    private static void AddMembers(CampaignPlan plan, CampaignFile archive, PlannedTask<OpenedArchive> task)
    {
        (archive.Kind, archive.Format) = ("archive", "zip");
        if (task.Failed || task.Output.Refusal is not null)
        {
            Reject(plan, archive, task.Failed ? null : task.Output.Refusal);
            return;
        }
        plan.Settle(archive, FileStatus.Read);
        var members = task.Output.Members.Select(member => new CampaignFile($"{archive.Path}/{member.Path}", member.Content)).ToList();
        plan.Files.AddRange(members);
        foreach (var inner in SetAside(plan, members).Where(IsZip))
        {
            (inner.Kind, inner.Format) = ("archive", "zip");
            plan.Settle(inner, FileStatus.Ignored,
                Finding.Warning(FileRecogniser.Unsupported,
                    $"An archive inside an archive is not opened. Unpack {archive.Path} into the campaign."));
        }
    }

    /// <summary>Settles a file that its reader refused, and leaves one that belongs to an analysis for that analysis.</summary>
    private static bool HoldsSurveyData(CampaignPlan plan, CampaignFile file, PlannedTask<RecognisedFile> task)
    {
        if (task.Failed)
        {
            Reject(plan, file, null);
            return false;
        }
        (file.Kind, file.Format) = (task.Output.Kind, task.Output.Format);
        if (task.Output.Refusal is not { } refusal)
            return task.Output.Parts.Count > 0;
        if (refusal.Code == FileRecogniser.Unrecognised && PromisedByName.TryGetValue(Path.GetExtension(file.Path), out var promised))
            refusal = Finding.Error("malformed", $"By its name this is {promised}. {refusal.Message}");
        plan.Settle(file, refusal.Severity == Severity.Error ? FileStatus.Rejected : FileStatus.Ignored, refusal);
        return false;
    }

    private static void Reject(CampaignPlan plan, CampaignFile file, Finding? refusal)
    {
        file.Message = "Its task failed: see the problems.";
        plan.Settle(file, FileStatus.Rejected, refusal is null ? [] : [refusal]);
    }
}
