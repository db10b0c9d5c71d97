using System.IO.Compression;
using GeoPipeline.Contracts;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Service.Tests.Api;

public sealed class ZipDirectoryTests
{
    [Theory]
    [InlineData(30_000)]
    [InlineData(70_000)] // Beyond 65,535 members it is a ZIP64 archive.
    public void Too_many_members_are_refused_before_their_list_is_loaded(int members)
    {
        var zip = Zip(members, nameLength: 8);
        var before = GC.GetAllocatedBytesForCurrentThread();

        var refusal = Assert.Throws<RefusalException>(() => ZipSource.Open(zip, "", new IntakeLimits { MaxFiles = 10 }));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Contains("more than 10 files", refusal.Message);
    }

    [Fact]
    public void A_few_members_with_endless_names_are_refused_too() => Assert.Equal(RefusalException.TooLarge,
        Assert.Throws<RefusalException>(() => ZipSource.Open(Zip(20, nameLength: 65_000), "", new IntakeLimits { MaxFiles = 20 })).Code);

    [Fact]
    public void As_many_members_as_the_limit_pass()
    {
        using var source = ZipSource.Open(Zip(10, nameLength: 8), "", new IntakeLimits { MaxFiles = 10 });

        Assert.Equal(10, source.Files.Count);
    }

    private static MemoryStream Zip(int members, int nameLength)
    {
        var bytes = new MemoryStream();
        using var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true);
        for (var i = 0; i < members; i++)
            zip.CreateEntry($"{i}".PadLeft(nameLength, '0'));
        return bytes;
    }
}
