using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Results;

namespace GeoPipeline.Host.Local;

/// <summary>The folder that a command delivers into, held against other commands until it is disposed.</summary>
internal sealed class OutputFolder : IDisposable
{
    private readonly FileStream claim;

    private OutputFolder(string root, FileStream claim) => (Root, this.claim) = (root, claim);

    public string Root { get; }

    /// <summary>Where the ledger and the objects are kept.</summary>
    public string StateFolder => Path.Combine(Root, FolderSource.StateFolder);

    private string StampsPath => Path.Combine(StateFolder, "delivered.json");

    public static OutputFolder Claim(string folder, string campaignPath)
    {
        var root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        if (root == Path.TrimEndingDirectorySeparator(Path.GetFullPath(campaignPath)))
            throw new CommandException(
                $"The results would be read as input next time. Give --out another folder, such as {Path.Combine(folder, "out")}.");
        return new OutputFolder(root, FolderLock.Take(Path.Combine(root, FolderSource.StateFolder), folder, "--out"));
    }

    /// <summary>
    /// Writes the files that differ from those delivered before, and removes those that are no longer part of the results. All are written
    /// aside and then moved into place, so a full disk or a kill while writing leaves the earlier results as they were.
    /// </summary>
    public async Task Deliver(IReadOnlyList<ResultFile> files, CancellationToken cancellation)
    {
        var before = ReadStamps();
        var changed = files.Where(file => file.Version is null || before.GetValueOrDefault(file.Path) != StampOf(file)).Index().ToList();
        var staging = Directory.CreateDirectory(Path.Combine(StateFolder, "staging"));
        string Staged(int index) => Path.Combine(staging.FullName, $"{index}");
        try
        {
            var inParallel = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = 4 };
            await Parallel.ForEachAsync(changed, inParallel, async (item, token) =>
            {
                await using var stream =
                    new FileStream(Staged(item.Index), FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
                await item.Item.WriteTo(stream, token);
            });
            // The report goes first and comes back last: while it is there, the tables beside it are the ones that it shows.
            if (changed.Exists(item => item.Item.Path == ResultFiles.ReportPath))
                File.Delete(PathOf(ResultFiles.ReportPath));
            foreach (var stale in before.Keys.Except(files.Select(file => file.Path)).Select(PathOf).Where(File.Exists))
                File.Delete(stale);
            foreach (var (index, file) in changed.OrderBy(item => item.Item.Path == ResultFiles.ReportPath))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file.Path))!);
                File.Move(Staged(index), PathOf(file.Path), overwrite: true);
            }
            await File.WriteAllBytesAsync(StampsPath, Json.Bytes(files.ToDictionary(file => file.Path, StampOf)), CancellationToken.None);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new CommandException($"The results could not be written to {Root}: {fault.Message} "
                + "Free some space, or close the program that has them open, and run again; nothing is computed twice.");
        }
        finally
        {
            staging.Delete(recursive: true);
        }
    }

    /// <summary>Forgets every stored result, so that the next run computes them all.</summary>
    public void ForgetResults()
    {
        Directory.Delete(Path.Combine(StateFolder, Backing.ObjectsFolder), recursive: true);
        foreach (var file in Directory.GetFiles(StateFolder, Backing.LedgerFile + "*"))
            File.Delete(file);
    }

    public void Dispose() => claim.Dispose();

    private string PathOf(string file) =>
        CampaignPath.Escapes(file) ? throw new InvalidDataException($"The result {file} would lie outside {Root}.")
            : Path.Combine(Root, file);

    // The length and the time tell whether somebody has edited a file since we wrote it.
    private string StampOf(ResultFile file) =>
        new FileInfo(PathOf(file.Path)) is { Exists: true } info ? $"{file.Version} {info.Length} {info.LastWriteTimeUtc.Ticks}" : "";

    private Dictionary<string, string> ReadStamps()
    {
        try
        {
            return File.Exists(StampsPath) ? Json.Read<Dictionary<string, string>>(File.ReadAllBytes(StampsPath)) : [];
        }
        catch (JsonException)
        {
            // Cut short by a crash: everything is written again.
            return [];
        }
    }
}
