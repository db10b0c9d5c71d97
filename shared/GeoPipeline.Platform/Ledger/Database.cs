using System.Data.Common;
using Dapper;

namespace GeoPipeline.Platform.Ledger;

/// <summary>What must happen one at a time across every process.</summary>
internal enum LedgerLock { Schema = 1, Objects = 2, Events = 3 }

/// <summary>The SQL database under the ledger. One SQL text serves both kinds; what differs between them is here.</summary>
internal abstract class Database : IAsyncDisposable
{
    static Database() => DefaultTypeMap.MatchNamesWithUnderscores = true;

    /// <summary>Raised after a commit that put a message into the outbox or an event into the feed.</summary>
    public event Action? HasOutgoing;

    /// <summary>The definition of a column that numbers rows in order and never reuses a number.</summary>
    public abstract string SerialKey { get; }

    /// <summary>Ends a select whose rows no other transaction should take meanwhile.</summary>
    public abstract string SkipLocked { get; }

    public abstract ValueTask DisposeAsync();

    public Task<T> Read<T>(Func<Transaction, Task<T>> query, CancellationToken cancellation) => Guarded(async () =>
    {
        await using var connection = await Open(cancellation);
        return await query(new Transaction(this, connection, null));
    });

    public virtual Task<T> Write<T>(Func<Transaction, Task<T>> change, CancellationToken cancellation) => Guarded(async () =>
    {
        await using var connection = await Open(cancellation);
        await using var inner = await connection.BeginTransactionAsync(cancellation);
        var transaction = new Transaction(this, connection, inner);
        var result = await change(transaction);
        await inner.CommitAsync(CancellationToken.None);
        if (transaction.HasOutgoing)
            HasOutgoing?.Invoke();
        return result;
    });

    public Task Write(Func<Transaction, Task> change, CancellationToken cancellation) => Write(async transaction =>
    {
        await change(transaction);
        return true;
    }, cancellation);

    /// <summary>Holds a lock until the transaction ends.</summary>
    public abstract Task Lock(Transaction transaction, LedgerLock name, bool shared);

    protected abstract Task<DbConnection> Open(CancellationToken cancellation);

    /// <summary>An <see cref="OutageException"/> if this fault is the database's and not our SQL's; else null.</summary>
    protected abstract Exception? Translate(Exception fault);

    private async Task<T> Guarded<T>(Func<Task<T>> step)
    {
        try
        {
            return await step();
        }
        catch (Exception fault) when (Translate(fault) is { } outage)
        {
            throw outage;
        }
    }
}

/// <summary>Statements on one connection, inside one transaction when writing.</summary>
internal sealed class Transaction(Database database, DbConnection connection, DbTransaction? transaction)
{
    public long NowMs { get; } = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    public DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(NowMs);

    public bool HasOutgoing { get; set; }

    /// <summary>Runs once for each item if <paramref name="values"/> is a list.</summary>
    public Task<int> Execute(string sql, object? values = null) => connection.ExecuteAsync(sql, values, transaction);

    public async Task<List<T>> Query<T>(string sql, object? values = null) =>
        (await connection.QueryAsync<T>(sql, values, transaction)).AsList();

    public Task<T?> First<T>(string sql, object? values = null) => connection.QueryFirstOrDefaultAsync<T>(sql, values, transaction);

    public Task Lock(LedgerLock name, bool shared = false) => database.Lock(this, name, shared);
}
