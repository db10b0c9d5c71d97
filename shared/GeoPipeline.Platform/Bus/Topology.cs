using MassTransit;

namespace GeoPipeline.Platform.Bus;

/// <summary>A queue that this process listens on.</summary>
internal sealed record Subscription(string Queue, Type Consumer, int Concurrency);

/// <summary>How our queues are laid out on one kind of transport.</summary>
internal abstract class Topology
{
    /// <summary>Where the broker puts a message that it has delivered too often.</summary>
    public const string DeadLetters = "dead_letters";

    public static string NameOf(string queue) => $"geopipeline.{queue}";

    /// <summary>Whether messages outlive this process and reach others.</summary>
    public abstract bool IsShared { get; }

    public abstract Uri AddressOf(string queue);

    /// <summary>Declares what must exist before anything is sent.</summary>
    public virtual Task Prepare(CancellationToken cancellation) => Task.CompletedTask;

    public abstract void Configure(IBusRegistrationConfigurator bus, IReadOnlyList<Subscription> subscriptions);

    protected static void Subscribe(IReceiveEndpointConfigurator endpoint, IBusRegistrationContext context, Subscription subscription)
    {
        // No more than can run at once, or one worker would hoard long tasks while others idle.
        endpoint.PrefetchCount = subscription.Concurrency;
        endpoint.ConcurrentMessageLimit = subscription.Concurrency;
        endpoint.ConfigureConsumeTopology = false;
        // The ledger owns retries: the sweep sends again whatever a fault left undone.
        endpoint.PublishFaults = false;
        endpoint.DiscardFaultedMessages();
        endpoint.DiscardSkippedMessages();
        endpoint.ConfigureConsumer(context, subscription.Consumer);
    }
}

internal sealed class InMemoryTopology : Topology
{
    public override bool IsShared => false;

    public override Uri AddressOf(string queue) => new($"queue:{NameOf(queue)}");

    public override void Configure(IBusRegistrationConfigurator bus, IReadOnlyList<Subscription> subscriptions) =>
        bus.UsingInMemory((context, transport) =>
        {
            foreach (var subscription in subscriptions)
                transport.ReceiveEndpoint(NameOf(subscription.Queue), endpoint => Subscribe(endpoint, context, subscription));
        });
}
