using MassTransit;

namespace GeoPipeline.Platform.Bus;

/// <summary>Tells a command that has no sweep behind it that a consumer threw, so that it stops rather than waits for ever.</summary>
internal sealed class FaultWatcher(Outages outages) : IConsumeObserver
{
    public Task PreConsume<T>(ConsumeContext<T> context) where T : class => Task.CompletedTask;

    public Task PostConsume<T>(ConsumeContext<T> context) where T : class => Task.CompletedTask;

    public Task ConsumeFault<T>(ConsumeContext<T> context, Exception exception) where T : class
    {
        outages.GiveUp(exception);
        return Task.CompletedTask;
    }
}
