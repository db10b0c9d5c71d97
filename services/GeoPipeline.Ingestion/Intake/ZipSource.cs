using System.IO.Compression;
using System.IO.Hashing;
using GeoPipeline.Contracts;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>A campaign as a zip. Its root is the folder of its shallowest manifest.</summary>
internal static class ZipSource
{
    // Tables of readings shrink some 5 to 30 times. Only filler goes far beyond that.
    private const int MostExpansion = 200;
    private const long HarmlessBytes = 64 << 20;

    /// <summary>Takes over <paramref name="zip"/>, which must be able to seek.</summary>
    public static CampaignSource Open(Stream zip, string name, IntakeLimits limits)
    {
        try
        {
            ZipDirectory.RequireWithin(zip, limits);
            var (archive, reading) = (new ZipArchive(zip, ZipArchiveMode.Read), new Lock());
            var members = archive.Entries.Select(entry => (Path: entry.FullName.Replace('\\', '/'), Entry: entry)).ToList();
            RequireSafe(members, zip.Length);
            var root = members.Select(member => member.Path).Where(path => CampaignSource.IsManifest(path[(path.LastIndexOf('/') + 1)..]))
                .OrderBy(path => path.Count('/')).ThenBy(path => path, StringComparer.Ordinal)
                .Select(path => path[..(path.LastIndexOf('/') + 1)]).FirstOrDefault("");
            var files = members.Where(member => member.Path.StartsWith(root, StringComparison.Ordinal) && !member.Path.EndsWith('/'))
                .Select(member => new SourceFile(member.Path[root.Length..], member.Entry.Length, () => Extract(member.Entry, reading)));
            return new CampaignSource(name, WithoutResults([.. files]), limits, archive);
        }
        catch (Exception fault) when (fault is InvalidDataException or RefusalException)
        {
            zip.Dispose();
            throw fault as RefusalException ?? Malformed($"The campaign is not a whole zip: {fault.Message}");
        }
    }

    private static void RequireSafe(List<(string Path, ZipArchiveEntry Entry)> members, long zipBytes)
    {
        if (members.Find(member => CampaignPath.Escapes(member.Path)).Path is { } escaping)
            throw new RefusalException("unsafe_archive",
                $"The zip's member {escaping} would lie outside the campaign. Zip the folder again from inside it.");
        if (members.CountBy(member => member.Path).FirstOrDefault(path => path.Value > 1 && !path.Key.EndsWith('/')).Key is { } repeated)
            throw Malformed($"The zip holds {repeated} twice.");
        var expanded = members.Sum(member => (double)(ulong)member.Entry.Length);
        if (expanded > HarmlessBytes && expanded > (double)MostExpansion * zipBytes)
        {
            throw new RefusalException(RefusalException.TooLarge,
                $"The zip expands to {expanded / (1 << 20):0} MB, more than {MostExpansion} times its size, as a zip bomb does. "
                    + "Hand over the folder instead.");
        }
    }

    // As in a folder: the results of an earlier run, zipped along with the campaign, are no input.
    private static IEnumerable<SourceFile> WithoutResults(List<SourceFile> files)
    {
        const string Marker = $"/{FolderSource.StateFolder}/";
        var results = files.Select(file => file.Path[..(file.Path.IndexOf(Marker, StringComparison.Ordinal) + 1)])
            .Where(path => path.Length > 0)
            .ToHashSet();
        return files.Where(file => !results.Any(folder => file.Path.StartsWith(folder, StringComparison.Ordinal)));
    }

    // The framework does not compare a member with its checksum, and a flipped bit would pass as a reading.
    private static Stream Extract(ZipArchiveEntry entry, Lock reading)
    {
        var spool = Spool.For(entry.Length);
        try
        {
            if (entry.IsEncrypted)
                throw new InvalidDataException("It has a password.");
            // An archive has one position, and `submit` uploads several members at once.
            lock (reading)
            {
                using var member = entry.Open();
                _ = Spool.Fill(spool, member, entry.Length, CancellationToken.None).GetAwaiter().GetResult()
                    ?? throw new InvalidDataException("It is too long.");
            }
            var checksum = new Crc32();
            checksum.Append(spool);
            spool.Position = 0;
            return checksum.GetCurrentHashAsUInt32() == entry.Crc32 ? spool : throw new InvalidDataException("Its checksum is wrong.");
        }
        catch (InvalidDataException fault)
        {
            spool.Dispose();
            throw Malformed($"{entry.FullName} cannot be taken from the zip: {fault.Message}");
        }
    }

    private static RefusalException Malformed(string cause) =>
        new("malformed", $"{cause} Zip the folder again, or hand over the folder itself.");
}
