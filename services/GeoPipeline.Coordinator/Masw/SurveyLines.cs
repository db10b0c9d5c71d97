using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Masw;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Masw;

namespace GeoPipeline.Coordinator.Masw;

/// <summary>A file as one line reads it. Another line may give the same file another geometry.</summary>
internal sealed record LineFile(CampaignFile File, PlannedTask<MaswReadOutput> Task)
{
    /// <summary>What was read, unless the file was rejected or its task failed.</summary>
    public MaswReadOutput? Accepted => Task is { Failed: false, Output.IsRejected: false } ? Task.Output : null;

    public bool IsCurve => Accepted?.Kind == MaswFiles.CurveKind;
}

internal sealed record SurveyLine(MaswLine Entry, List<LineFile> Files)
{
    public string Id => Entry.Id;
}

/// <summary>Reads the records and curves of a campaign, and says which of them make a line.</summary>
internal static class SurveyLines
{
    private const string RootFolderId = "MASW";

    /// <summary>
    /// The manifest's lines that are turned on, then those that its files form by themselves. Empty while files are being read.
    /// </summary>
    public static async Task<List<SurveyLine>> Read(CampaignPlan plan, IReadOnlyList<MaswLine> entries)
    {
        var open = plan.Files.Where(file => file.Status is null).OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        var claimed = open.FindAll(file => file.Claim == FileClaim.Masw);
        var lines = entries.Where(entry => entry.Enabled).Select(entry => new SurveyLine(entry, [.. Named(plan, entry, claimed)])).ToList();
        var loose = open.Where(file => file is { Claim: FileClaim.None, Kind: MaswFiles.RecordKind or MaswFiles.CurveKind })
            .Select(file => Add(plan, file, new ShotGeometry(), new ImageLimits()))
            .ToList();
        if (!await plan.Settled())
            return [];

        RequireOneCurve(plan, lines);
        foreach (var uses in lines.SelectMany(line => line.Files).Concat(loose).GroupBy(use => use.File))
            Settle(plan, uses.Key, [.. uses]);
        return [.. lines, .. Group(loose, [.. entries.Select(entry => entry.Id)])];
    }

    private static IEnumerable<LineFile> Named(CampaignPlan plan, MaswLine entry, List<CampaignFile> claimed)
    {
        var patterns = entry.Files.Select(item => item.Match(path => new MaswFile { File = path }, file => file)).ToList();
        foreach (var file in claimed)
        {
            var matches = patterns.FindAll(pattern => Glob.MatchesPath(pattern.File, file.Path));
            if (matches.Count == 0)
                continue;
            var geometry = new ShotGeometry
            {
                SourceM = matches.FindLast(match => match.SourceM is not null)?.SourceM ?? entry.SourceM,
                ReceiverSpacingM = entry.ReceiverSpacingM,
                FirstReceiverM = entry.FirstReceiverM,
                ReceiversM = entry.ReceiversM,
                SampleRateHz = entry.SampleRateHz,
                SkipChannels = entry.SkipChannels,
            };
            yield return Add(plan, file, geometry, entry.Limits());
        }
    }

    private static LineFile Add(CampaignPlan plan, CampaignFile file, ShotGeometry geometry, ImageLimits limits) =>
        new(file, plan.Add(MaswTasks.Read, file.Path, null, new MaswReadInput(file.Content, geometry, limits)));

    private static void RequireOneCurve(CampaignPlan plan, List<SurveyLine> lines)
    {
        List<ManifestFault> faults =
        [
            .. from line in lines
               let curves = line.Files.FindAll(file => file.IsCurve)
               where curves.Count > 1
               select plan.Document.FaultAt(line.Entry, nameof(MaswLine.Files),
                   $"`{curves[0].File.Path}` and `{curves[1].File.Path}` are both picked curves, and a line takes one. " +
                   "Merge them, or make two lines."),
        ];
        if (faults.Count > 0)
            throw new ManifestException(faults);
    }

    /// <summary>A file that any of its lines can use is read. What another line finds wrong with it is still reported.</summary>
    private static void Settle(CampaignPlan plan, CampaignFile file, List<LineFile> uses)
    {
        var outputs = uses.Where(use => !use.Task.Failed).Select(use => use.Task.Output).ToList();
        if (outputs is [var first, ..])
            (file.Kind, file.Format) = (first.Kind, first.Format);
        var status = uses.Exists(use => use.Accepted is not null) ? FileStatus.Read : FileStatus.Rejected;
        plan.Settle(file, status, outputs.SelectMany(output => output.Findings).DistinctBy(finding => finding.Code));
    }

    /// <summary>
    /// A spread is a line named after its folder, and a curve one named after its file. A name that is taken gets -2, -3.
    /// </summary>
    private static List<SurveyLine> Group(List<LineFile> loose, HashSet<string> takenIds)
    {
        var lines = new List<SurveyLine>();
        foreach (var file in loose.Where(file => file.Accepted is not null))
        {
            if (lines.Find(line => IsSameSpread(line.Files[0], file)) is { } spread)
            {
                spread.Files.Add(file);
                continue;
            }
            var name = file.IsCurve ? Path.GetFileNameWithoutExtension(file.File.Path) : FolderOf(file).Split('/')[^1];
            var id = name = name.Length == 0 ? RootFolderId : name;
            for (var number = 2; !takenIds.Add(id); number++)
                id = $"{name}-{number}";
            lines.Add(new SurveyLine(new MaswLine { Id = id }, [file]));
        }
        return lines;
    }

    private static bool IsSameSpread(LineFile first, LineFile other) =>
        !first.IsCurve && !other.IsCurve && FolderOf(first) == FolderOf(other)
        && PlanPoint.SamePlaces(first.Task.Output.Receivers, other.Task.Output.Receivers);

    private static string FolderOf(LineFile file) => file.File.Path[..Math.Max(0, file.File.Path.LastIndexOf('/'))];
}
