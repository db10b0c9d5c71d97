using System.CommandLine;
using GeoPipeline.Host.Service;

namespace GeoPipeline.Host.Commands;

internal sealed class ServeCommand : ICommand
{
    public static Option<string> DataOption() => new("--data")
    {
        Description = $"Where the ledger and the objects are kept, unless servers are set. [default: {ServiceSettings.DefaultData}]",
        HelpName = "DIR",
        Recursive = true,
    };

    public Command Define()
    {
        var urls = new Option<string>("--urls")
        {
            Description = $"Where to listen; several are separated by `;`. [default: {ServiceSettings.DefaultUrl}]",
            HelpName = "URL",
        };
        var data = DataOption();
        var roles = new Option<string[]>("--role")
        {
            Description = "ingestion, coordinator, worker or reporting; may be repeated. [default: all]",
            HelpName = "ROLE",
        };
        var queues = new Option<string[]>("--queue")
        {
            Description = "An analysis that this worker runs; may be repeated. [default: all]",
            HelpName = "QUEUE",
        };
        var command = new Command("serve", "Keep the pipeline running, with its dashboard and HTTP API.") { urls, data, roles, queues };
        command.SetAction(async (parsed, cancellation) =>
        {
            var settings = ServiceSettings.Read(("URLS", parsed.GetValue(urls)), ("DATA", parsed.GetValue(data)),
                ("ROLES", string.Join(',', parsed.GetValue(roles) ?? [])), ("QUEUES", string.Join(',', parsed.GetValue(queues) ?? [])));
            try
            {
                await ServiceApp.Run(settings, cancellation);
            }
            catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
            {
                // Stopped while it was starting, which is as good an end as any.
            }
            return ExitStatus.Success;
        });
        return command;
    }
}
