using System.Diagnostics;
using GeoPipeline.Contracts;
using GeoPipeline.Platform.Ledger;
using MassTransit;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Platform.Bus;

/// <summary>Sends the outbox's messages. A crash between sending and deleting sends them twice, which changes nothing.</summary>
internal sealed class OutboxRelay(Database database, IBus bus, Topology topology, Outages outages, ILogger<OutboxRelay> log)
    : Relay(database, outages, log)
{
    private const int AtOnce = 100;

    protected override async Task<bool> SendSome(CancellationToken cancellation)
    {
        if (await Database.Read(sql => sql.First<long?>("select id from outbox limit 1"), cancellation) is null)
            return false;
        return await Database.Write(async sql =>
        {
            var rows = await sql.Query<OutboxRow>($"select * from outbox order by id limit {AtOnce} {Database.SkipLocked}");
            await Task.WhenAll(rows.Select(row => Send(row, cancellation))).WaitAsync(cancellation);
            await sql.Execute("delete from outbox where id = @Id", rows);
            return rows.Count == AtOnce;
        }, cancellation);
    }

    private async Task Send(OutboxRow row, CancellationToken cancellation)
    {
        using var span = Telemetry.Spans.StartActivity("relay", ActivityKind.Internal, row.TraceParent);
        var endpoint = await bus.GetSendEndpoint(topology.AddressOf(row.Queue));
        await (row.Batch is null
            ? endpoint.Send(new AdvanceCampaign(row.CampaignId), cancellation)
            : endpoint.Send(new RunBatch(row.CampaignId, row.Batch), cancellation));
    }
}
