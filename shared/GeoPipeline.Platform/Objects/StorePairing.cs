using System.Security.Cryptography;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Platform.Objects;

/// <summary>Ties a ledger to its object store, so that a process given another bucket or an unshared folder stops at its start.</summary>
internal static class StorePairing
{
    public static Task Require(Database database, IObjectStore store, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Lock(LedgerLock.Schema);
        if (await sql.First<string>("select value from facts where name = 'store_marker'") is not { } marker)
        {
            var content = RandomNumberGenerator.GetBytes(32);
            await store.Put(Artifact.Of(content), content, cancellation);
            await sql.Execute("insert into facts values ('store_marker', @Sha256)", new { Artifact.Of(content).Sha256 });
        }
        else if (await store.LengthOf(marker, cancellation) is null)
        {
            throw new InvalidDataException(
                "This object store is not the one that the ledger was first used with. Give every process the same "
                + "bucket or shared --data folder. To move to another store, copy the objects over; to start afresh, use a new database.");
        }
    }, cancellation);
}
