using System.Text;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Service.Tests.Stores;

/// <summary>One suite for both stores.</summary>
public abstract class ObjectStoreTests
{
    private static CancellationToken None => CancellationToken.None;

    private protected abstract IObjectStore NewStore();

    [Fact]
    public async Task An_object_is_found_under_its_sha256_until_it_is_deleted()
    {
        var store = await Prepared();
        // FIPS 180-4's example.
        var abc = new Artifact("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", 3);
        Assert.Null(await store.Find(abc.Sha256, None));

        await store.Put(abc, "abc"u8.ToArray(), None);
        await store.Put(abc, "abc"u8.ToArray(), None);
        Assert.Equal(abc, await store.Find(abc.Sha256, None));
        Assert.Equal("abc", Encoding.ASCII.GetString(await store.Read(abc, None)));

        await store.Delete(abc.Sha256, None);
        await store.Delete(abc.Sha256, None);
        Assert.Null(await store.Find(abc.Sha256, None));
        await Assert.ThrowsAsync<DamagedObjectException>(() => store.Read(abc, None));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5 << 20)]
    [InlineData((17 << 20) + 1)] // Several parts in S3.
    public async Task Objects_of_any_size_come_back_whole(int length)
    {
        var (store, content) = (await Prepared(), new byte[length]);
        new Random(length).NextBytes(content);
        await store.Put(Artifact.Of(content), content, None);
        var read = await store.Read(Artifact.Of(content), None);
        Assert.True(content.AsSpan().SequenceEqual(read));
    }

    [Fact]
    public async Task Bytes_that_do_not_match_their_hash_are_never_passed_on()
    {
        var (store, artifact) = (await Prepared(), Artifact.Of("right"u8));
        await store.Put(artifact, "wrong"u8.ToArray(), None);
        using var destination = new MemoryStream();
        await Assert.ThrowsAsync<DamagedObjectException>(() => store.CopyTo(artifact, destination, None));
        Assert.Equal(0, destination.Length);
    }

    private async Task<IObjectStore> Prepared()
    {
        var store = NewStore();
        await store.Prepare(None);
        await store.Prepare(None);
        return store;
    }
}

public sealed class FolderObjectStoreTests : ObjectStoreTests, IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public async Task A_store_that_is_not_mounted_is_an_outage_and_not_a_lost_object() =>
        await Assert.ThrowsAsync<OutageException>(() => NewStore().Read(Artifact.Of("abc"u8), CancellationToken.None));

    public void Dispose() => folder.Dispose();

    private protected override IObjectStore NewStore() => new FolderObjectStore(Path.Combine(folder.Path, "objects"), flushToDisk: true);
}

public sealed class S3ObjectStoreTests : ObjectStoreTests
{
    [Fact]
    public async Task A_wrong_secret_is_a_refusal()
    {
        using var store = new S3ObjectStore(Servers.NewBucket() with { SecretKey = "wrong" });
        Assert.True((await Assert.ThrowsAsync<OutageException>(() => store.Prepare(CancellationToken.None))).IsRefusal);
    }

    [Fact]
    public async Task A_server_error_is_an_outage_for_every_call()
    {
        await using var broken = await Receiver.Start();
        broken.Answer = 503;
        using var store = new S3ObjectStore(new S3Settings(new Uri(broken.Url), "us-east-1", "bucket", "key", "secret"));
        var abc = Artifact.Of("abc"u8);
        Func<Task>[] calls =
            [() => store.Find(abc.Sha256, default), () => store.Read(abc, default), () => store.Put(abc, "abc"u8.ToArray(), default)];
        foreach (var call in calls)
            Assert.False((await Assert.ThrowsAsync<OutageException>(call)).IsRefusal);
    }

    private protected override IObjectStore NewStore() => new S3ObjectStore(Servers.NewBucket());
}
