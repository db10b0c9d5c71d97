using System.Data.Common;
using Microsoft.Data.Sqlite;

namespace GeoPipeline.Platform.Ledger;

/// <param name="path">The database file.</param>
/// <param name="flushToDisk">
/// Whether a commit must survive a power cut. Without it the last ones may be lost, but the file stays whole.
/// </param>
internal sealed class SqliteDatabase(string path, bool flushToDisk) : Database
{
    // Busy, locked, read-only, I/O error, disk full, cannot open.
    private static readonly int[] OutageCodes = [5, 6, 8, 10, 13, 14];
    private static readonly int[] CorruptionCodes = [11, 26];

    private readonly string connectionString = new SqliteConnectionStringBuilder { DataSource = path }.ToString();

    // SQLite has one writer, and its driver waits for its turn in steps of 150 ms; a queue of our own is quicker.
    private readonly SemaphoreSlim writer = new(1);

    public override string SerialKey => "integer primary key autoincrement";

    public override string SkipLocked => "";

    public override async Task<T> Write<T>(Func<Transaction, Task<T>> change, CancellationToken cancellation)
    {
        await writer.WaitAsync(cancellation);
        try
        {
            return await base.Write(change, cancellation);
        }
        finally
        {
            writer.Release();
        }
    }

    // The one writer already excludes every other.
    public override Task Lock(Transaction transaction, LedgerLock name, bool shared) => Task.CompletedTask;

    public override ValueTask DisposeAsync()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
        return ValueTask.CompletedTask;
    }

    protected override Task<DbConnection> Open(CancellationToken cancellation)
    {
        var connection = new SqliteConnection(connectionString);
        try
        {
            connection.Open();
            using var command = connection.CreateCommand();
            command.CommandText = $"pragma journal_mode = wal; pragma synchronous = {(flushToDisk ? "full" : "normal")}";
            command.ExecuteNonQuery();
            return Task.FromResult<DbConnection>(connection);
        }
        catch (SqliteException)
        {
            connection.Dispose();
            throw;
        }
    }

    protected override Exception? Translate(Exception fault) => (fault as SqliteException)?.SqliteErrorCode switch
    {
        int code when OutageCodes.Contains(code) => new OutageException($"The ledger {path} cannot be used", fault),
        int code when CorruptionCodes.Contains(code) =>
            new OutageException($"The ledger {path} is damaged. Restore it, or delete its folder to start afresh", fault)
            {
                IsRefusal = true,
            },
        _ => null,
    };
}
