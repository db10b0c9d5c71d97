using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Platform.Ledger;

internal enum KeyScope { Read, Write }

internal sealed record ApiKey
{
    public string Name { get; init; } = "";

    public string Sha256 { get; init; } = "";

    public string Scope { get; init; } = "";

    public long CreatedMs { get; init; }

    public long? RevokedMs { get; init; }

    public bool CanWrite => Scope == Names.Of(KeyScope.Write);
}

/// <summary>Keys and the browser sessions traded for them. Only hashes are stored; ours are random, so a fast hash is enough.</summary>
internal sealed class ApiKeys(Database database)
{
    public const string AdminName = "admin";

    public static readonly TimeSpan SessionLifetime = TimeSpan.FromHours(12);

    /// <summary>The new key, or null if the name is in use.</summary>
    public async Task<string?> Create(string name, KeyScope scope, CancellationToken cancellation)
    {
        var key = "gp_" + NewSecret();
        return await Store(name, key, scope, replaceIf: "api_keys.revoked_ms is not null", cancellation) ? key : null;
    }

    /// <summary>Records the operator's first key. The same key again changes nothing, so one that was revoked stays revoked.</summary>
    public Task SetAdmin(string key, CancellationToken cancellation) =>
        Store(AdminName, key, KeyScope.Write, replaceIf: "api_keys.sha256 <> @sha256", cancellation);

    /// <summary>The row stays, so that revoking the last key does not open the service to all.</summary>
    public Task<bool> Revoke(string name, CancellationToken cancellation) => database.Write(async sql =>
        await sql.Execute("update api_keys set revoked_ms = coalesce(revoked_ms, @NowMs) where name = @name",
            new { name, sql.NowMs }) > 0, cancellation);

    public Task<List<ApiKey>> List(CancellationToken cancellation) =>
        database.Read(sql => sql.Query<ApiKey>("select * from api_keys order by name"), cancellation);

    public Task<bool> AnyDefined(CancellationToken cancellation) =>
        database.Read(async sql => await sql.First<string>("select name from api_keys limit 1") is not null, cancellation);

    public Task<ApiKey?> Find(string key, CancellationToken cancellation) =>
        database.Read(sql => sql.First<ApiKey>(
            "select * from api_keys where sha256 = @sha256", new { sha256 = HashOf(key) }), cancellation);

    public Task<string> OpenSession(ApiKey key, CancellationToken cancellation) => database.Write(async sql =>
    {
        var token = NewSecret();
        await sql.Execute("delete from sessions where expires_ms < @NowMs", new { sql.NowMs });
        await sql.Execute("insert into sessions values (@session, @Sha256, @expires)",
            new { session = HashOf(token), key.Sha256, expires = sql.NowMs + (long)SessionLifetime.TotalMilliseconds });
        return token;
    }, cancellation);

    public Task<ApiKey?> FindBySession(string token, CancellationToken cancellation) => database.Read(sql => sql.First<ApiKey>(
        "select api_keys.* from sessions join api_keys on api_keys.sha256 = key_sha256 "
        + "where sessions.sha256 = @session and expires_ms > @NowMs",
        new { session = HashOf(token), sql.NowMs }), cancellation);

    public Task CloseSession(string token, CancellationToken cancellation) =>
        database.Write(sql => sql.Execute("delete from sessions where sha256 = @session", new { session = HashOf(token) }), cancellation);

    private Task<bool> Store(string name, string key, KeyScope scope, string replaceIf, CancellationToken cancellation) =>
        database.Write(async sql =>
            await sql.Execute($"""
                insert into api_keys (name, sha256, scope, created_ms) values (@name, @sha256, @scope, @NowMs)
                on conflict (name) do update set sha256 = @sha256, scope = @scope, created_ms = @NowMs, revoked_ms = null where {replaceIf}
                """, new { name, sha256 = HashOf(key), scope = Names.Of(scope), sql.NowMs }) > 0, cancellation);

    private static string NewSecret() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    private static string HashOf(string secret) => Artifact.HashOf(Encoding.UTF8.GetBytes(secret));
}
