using System.Data.Common;
using Npgsql;

namespace GeoPipeline.Platform.Ledger;

internal sealed class PostgresDatabase : Database
{
    private readonly NpgsqlDataSource source;

    /// <exception cref="ArgumentException">The connection string is malformed.</exception>
    public PostgresDatabase(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        var given = settings.Keys.ToList();
        // PostgreSQL admits 100 connections by default, and a cluster has many processes.
        if (!given.Contains("Maximum Pool Size"))
            settings.MaxPoolSize = 10 + 2 * Environment.ProcessorCount;
        // Trying Kerberos first needs a system library that slim images lack.
        if (!given.Contains("GSS Encryption Mode"))
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
        ConnectionString = settings.ConnectionString;
        source = NpgsqlDataSource.Create(settings);
    }

    /// <summary>With its password: never log it.</summary>
    public string ConnectionString { get; }

    public override string SerialKey => "bigint generated always as identity primary key";

    public override string SkipLocked => "for update skip locked";

    public override Task Lock(Transaction transaction, LedgerLock name, bool shared) =>
        transaction.Execute($"select pg_advisory_xact_lock{(shared ? "_shared" : "")}(hashtext('geopipeline'), {(int)name})");

    public override ValueTask DisposeAsync() => source.DisposeAsync();

    protected override async Task<DbConnection> Open(CancellationToken cancellation) => await source.OpenConnectionAsync(cancellation);

    // By the first two characters of the SQLSTATE: 28 is a refused login, 3D a missing database,
    // and 08, 40, 53, 57 and 58 pass by themselves.
    protected override Exception? Translate(Exception fault) => fault switch
    {
        PostgresException { SqlState: ['2', '8', ..] or ['3', 'D', ..] } =>
            new OutageException("PostgreSQL refused GEOPIPELINE_DATABASE", fault) { IsRefusal = true },
        PostgresException { IsTransient: false, SqlState: not ['5', '3' or '7' or '8', ..] } => null,
        NpgsqlException or System.Net.Sockets.SocketException => new OutageException("PostgreSQL cannot be used", fault),
        _ => null,
    };
}
