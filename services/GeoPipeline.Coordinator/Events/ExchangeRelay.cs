using System.Net.Mime;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Events;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Bus;
using GeoPipeline.Platform.Ledger;
using MassTransit;
using MassTransit.Serialization;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Coordinator.Events;

/// <summary>Publishes the feed on the topic exchange. A crash before its position is saved repeats events, with the same ids.</summary>
internal sealed class ExchangeRelay(Database database, EventFeed feed, IBus bus, Outages outages, ILogger<ExchangeRelay> log)
    : Relay(database, outages, log)
{
    private const int AtOnce = 100;

    private static readonly Uri Exchange = new($"exchange:{RabbitMqTopology.EventExchange}?type=topic");

    // Without MassTransit's envelope, so that any AMQP client reads plain CloudEvents.
    private static readonly SystemTextJsonRawMessageSerializer Plain = new(RawSerializerOptions.Default);

    protected override Task<bool> SendSome(CancellationToken cancellation) => feed.Follow("exchange", AtOnce, async (_, events) =>
    {
        var endpoint = await bus.GetSendEndpoint(Exchange);
        foreach (var stored in events)
        {
            // One at a time, so that subscribers get them in the feed's order.
            await endpoint.Send(Json.Read<CloudEvent>(stored.Body), context =>
            {
                context.Serializer = Plain;
                context.ContentType = new ContentType(CloudEvent.MediaType);
                context.SetRoutingKey(stored.Type);
            }, cancellation).WaitAsync(cancellation);
        }
    }, cancellation);
}
