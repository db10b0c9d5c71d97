using GeoPipeline.Contracts.Tasks;
using GeoPipeline.FaultyHost;
using GeoPipeline.Host.Service;
using Microsoft.Extensions.DependencyInjection;

// `geopipeline serve`, set up through the environment, with tasks that misbehave on request. The product itself has no such switch.
using var connections = new ConnectionLog();
using var stop = new CancellationTokenSource();
using var signal = System.Runtime.InteropServices.PosixSignalRegistration.Create(
    System.Runtime.InteropServices.PosixSignal.SIGTERM, context =>
{
    context.Cancel = true;
    stop.Cancel();
});
await ServiceApp.Run(ServiceSettings.Read(), stop.Token, services =>
{
    foreach (var (index, service) in services.Index().Where(item => item.Item.ServiceType == typeof(ITaskHandler)).ToList())
        services[index] = ServiceDescriptor.Singleton<ITaskHandler>(new FaultyHandler((ITaskHandler)service.ImplementationInstance!));
});
