using System.CommandLine;
using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Host.Commands;

internal sealed class SchemaCommand : ICommand
{
    public Command Define()
    {
        var command = new Command("schema", "Print the JSON Schema of campaign.yaml, for editors.");
        command.SetAction(parsed => parsed.InvocationConfiguration.Output.Write(ManifestSchema.Text()));
        return command;
    }
}
