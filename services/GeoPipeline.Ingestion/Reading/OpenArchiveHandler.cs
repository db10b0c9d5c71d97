using System.Collections.ObjectModel;
using System.IO.Compression;
using System.IO.Hashing;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Formats.Survey;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Ingestion.Reading;

/// <summary>Stores the members of a zip that lies inside a campaign. Every limit is checked before anything is expanded.</summary>
internal sealed class OpenArchiveHandler() : TaskHandler<OpenArchiveInput, OpenedArchive>(SurveyTasks.OpenArchive)
{
    private const int MostMembers = 20_000;
    private const long MostBytes = 2L << 30;
    private const long MostMemberBytes = 512L << 20;

    protected override OpenedArchive Run(OpenArchiveInput input, TaskContext context)
    {
        var content = context.Read(input.Content);
        if (content.Length == 0)
            return new OpenedArchive([], Finding.Error("empty_file", $"The archive is empty. Copy it again, or remove it."));
        try
        {
            ZipDirectory.RequireWithin(new MemoryStream(content, writable: false), new IntakeLimits { MaxFiles = MostMembers });
            using var archive = new ZipArchive(new MemoryStream(content, writable: false));
            if (Danger(archive.Entries) is { } danger)
                return Unsafe(danger);
            var members = archive.Entries.Select(entry => (Path: entry.FullName.Replace('\\', '/'), Entry: entry))
                .Where(member => !member.Path.EndsWith('/')).ToList();
            if (members.CountBy(member => member.Path).FirstOrDefault(path => path.Value > 1).Key is { } repeated)
                throw new InvalidDataException($"It holds {WarningLog.Quote(repeated)} twice.");
            var stored = members.ConvertAll(member => new StoredFile(member.Path, context.Store(Extract(member.Entry))));
            return new OpenedArchive(stored, null);
        }
        catch (RefusalException)
        {
            return Unsafe($"lists more than the {MostMembers} members that are opened");
        }
        catch (InvalidDataException fault)
        {
            return new OpenedArchive([],
                Finding.Error("malformed", $"Expected a zip archive, but it cannot be opened. {fault.Message} Copy it again."));
        }
    }

    private static OpenedArchive Unsafe(string danger) =>
        new([], Finding.Error("unsafe_archive", $"The archive {danger}. Unpack it yourself, and hand over its files."));

    private static string? Danger(ReadOnlyCollection<ZipArchiveEntry> entries)
    {
        if (entries.FirstOrDefault(entry => CampaignPath.Escapes(entry.FullName)) is { } outside)
            return $"has the member {WarningLog.Quote(outside.FullName)}, which points outside it";
        if (entries.Sum(entry => (double)(ulong)entry.Length) > MostBytes)
            return "expands beyond 2 GB";
        return entries.FirstOrDefault(entry => entry.Length > MostMemberBytes) is { } large
            ? $"has the member {WarningLog.Quote(large.FullName)}, which expands beyond 512 MB"
            : null;
    }

    /// <summary>Memory grows with what really comes out, not with the declared size. The framework does not compare checksums.</summary>
    private static ReadOnlyMemory<byte> Extract(ZipArchiveEntry entry)
    {
        var name = WarningLog.Quote(entry.FullName);
        if (entry.IsEncrypted)
            throw new InvalidDataException($"Its member {name} has a password.");
        var bytes = new MemoryStream((int)Math.Min(entry.Length, 1 << 20));
        try
        {
            using var member = entry.Open();
            member.CopyTo(bytes);
        }
        catch (Exception fault) when (fault is IOException or ArgumentException or NotSupportedException)
        {
            throw new InvalidDataException($"Its member {name} is damaged.", fault);
        }
        var content = bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        return content.Length == entry.Length && Crc32.HashToUInt32(content.Span) == entry.Crc32
            ? content
            : throw new InvalidDataException($"Its member {name} has a wrong checksum.");
    }
}
