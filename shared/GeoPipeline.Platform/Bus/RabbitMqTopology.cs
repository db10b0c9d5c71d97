using GeoPipeline.Contracts;
using MassTransit;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace GeoPipeline.Platform.Bus;

/// <summary>A quorum queue for each analysis, one for the coordinator, and one for the messages that they give up on.</summary>
internal sealed class RabbitMqTopology(Uri address) : Topology
{
    public const string EventExchange = "geopipeline.events";

    // Stated because the broker's default changed between 3.x and 4.x.
    private const int DeliveryLimit = 5;

    // `amqp://host/` means the default virtual host, as most clients read it.
    private readonly ConnectionFactory connections = new()
    {
        Uri = address,
        VirtualHost = address.AbsolutePath.Length > 1 ? Uri.UnescapeDataString(address.AbsolutePath[1..]) : "/",
    };

    public override bool IsShared => true;

    public override Uri AddressOf(string queue) => new($"exchange:{NameOf(queue)}");

    /// <summary>A message that no queue is bound to vanishes, so every process declares every queue, whoever will listen on it.</summary>
    public override async Task Prepare(CancellationToken cancellation)
    {
        try
        {
            await using var connection = await connections.CreateConnectionAsync(cancellation);
            await using var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
            await channel.ExchangeDeclareAsync(EventExchange, ExchangeType.Topic, durable: true, cancellationToken: cancellation);
            foreach (var queue in Catalog.Queues.Append(AdvanceCampaign.Queue).Prepend(DeadLetters))
            {
                var name = NameOf(queue);
                await channel.ExchangeDeclareAsync(name, ExchangeType.Fanout, durable: true, cancellationToken: cancellation);
                await channel.QueueDeclareAsync(
                    name, durable: true, exclusive: false, autoDelete: false, ArgumentsOf(queue), cancellationToken: cancellation);
                await channel.QueueBindAsync(name, name, "", cancellationToken: cancellation);
            }
        }
        catch (Exception fault) when (fault is BrokerUnreachableException or RabbitMQClientException or IOException)
        {
            // 403 is a refused login, 406 a queue that exists with other arguments, 530 a missing virtual host.
            var refused = fault.InnerException is AuthenticationFailureException
                || (fault as OperationInterruptedException ?? fault.InnerException as OperationInterruptedException)
                    ?.ShutdownReason?.ReplyCode is 403 or 406 or 530;
            var where = $"RabbitMQ at {connections.HostName}:{connections.Endpoint.Port}";
            throw new OutageException(refused ? $"{where} refused GEOPIPELINE_BROKER" : $"{where} cannot be used", fault.GetBaseException())
            {
                IsRefusal = refused,
            };
        }
    }

    public override void Configure(IBusRegistrationConfigurator bus, IReadOnlyList<Subscription> subscriptions) =>
        bus.UsingRabbitMq((context, transport) =>
        {
            // Given apart from the address, which is logged.
            transport.Host(connections.HostName, (ushort)connections.Endpoint.Port, connections.VirtualHost, host =>
            {
                host.Username(connections.UserName);
                host.Password(connections.Password);
                host.Heartbeat(TimeSpan.FromSeconds(30));
                if (connections.Ssl.Enabled)
                {
                    host.UseSsl(tls =>
                    {
                        tls.ServerName = connections.HostName;
                        tls.EnforcePolicyErrors(System.Net.Security.SslPolicyErrors.RemoteCertificateChainErrors);
                    });
                }
            });
            foreach (var subscription in subscriptions)
            {
                transport.ReceiveEndpoint(NameOf(subscription.Queue), endpoint =>
                {
                    endpoint.SetQuorumQueue();
                    foreach (var (name, value) in ArgumentsOf(subscription.Queue))
                        endpoint.SetQueueArgument(name, value);
                    Subscribe(endpoint, context, subscription);
                });
            }
        });

    private static Dictionary<string, object?> ArgumentsOf(string queue) => queue == DeadLetters
        ? new() { ["x-queue-type"] = "quorum" }
        : new() { ["x-queue-type"] = "quorum", ["x-delivery-limit"] = DeliveryLimit, ["x-dead-letter-exchange"] = NameOf(DeadLetters) };
}
