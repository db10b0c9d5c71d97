using System.Net;
using System.Net.Sockets;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Host;
using GeoPipeline.Host.Service;
using GeoPipeline.Platform.Ledger;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Browser.Tests.Support;

/// <summary>The embedded service on loopback, with liquefaction tasks that a test can hold up or break.</summary>
internal sealed class TestService : IAsyncDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly ServiceSettings settings;
    private readonly Task running;

    public TestService(string dataFolder)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Url = $"http://{probe.LocalEndpoint}";
        }
        var values = new Dictionary<string, string?>
        {
            ["URLS"] = Url,
            ["DATA"] = dataFolder,
            ["MAX_FILE_MB"] = "1",
            ["Logging:LogLevel:GeoPipeline"] = "Critical",
        };
        settings = new ServiceSettings(new Settings(new ConfigurationBuilder().AddInMemoryCollection(values).Build()));
        running = Task.Run(() => ServiceApp.Run(settings, stop.Token, Intercept));
        Http = new HttpClient { BaseAddress = new Uri(Url) };
    }

    public string Url { get; }

    public HttpClient Http { get; }

    /// <summary>While it is reset, liquefaction tasks wait.</summary>
    public ManualResetEventSlim Liquefaction { get; } = new(initialState: true);

    /// <summary>While it is set, liquefaction tasks throw it.</summary>
    public string? Fault { get; set; }

    public async Task Ready()
    {
        for (var deadline = DateTime.UtcNow.AddMinutes(2); !running.IsCompleted && DateTime.UtcNow < deadline; await Task.Delay(50))
        {
            try
            {
                if ((await Http.GetAsync("/health/ready")).IsSuccessStatusCode)
                    return;
            }
            catch (HttpRequestException)
            {
                // It is not listening yet.
            }
        }
        throw new InvalidOperationException("The service did not start.", running.Exception);
    }

    public async Task<string> CreateKey(string name, KeyScope scope)
    {
        await using var database = settings.OpenDatabase();
        return (await new ApiKeys(database).Create(name, scope, CancellationToken.None))!;
    }

    public async ValueTask DisposeAsync()
    {
        Liquefaction.Set();
        await stop.CancelAsync();
        await running;
        Http.Dispose();
        stop.Dispose();
    }

    private void Intercept(IServiceCollection services)
    {
        for (var i = 0; i < services.Count; i++)
        {
            if (services[i] is { IsKeyedService: false, ImplementationInstance: ITaskHandler { Kind.Queue: "liquefaction" } handler })
                services[i] = ServiceDescriptor.Singleton<ITaskHandler>(new Intercepted(handler, this));
        }
    }

    private sealed class Intercepted(ITaskHandler inner, TestService service) : ITaskHandler
    {
        public TaskKind Kind => inner.Kind;

        public TaskResult Execute(string inputJson, TaskContext context)
        {
            service.Liquefaction.Wait(context.Cancellation);
            return service.Fault is { } fault ? throw new InvalidOperationException(fault) : inner.Execute(inputJson, context);
        }
    }
}
