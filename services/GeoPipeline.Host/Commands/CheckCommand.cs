using System.CommandLine;
using GeoPipeline.Host.Local;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Host.Commands;

internal sealed class CheckCommand : ICommand
{
    public Command Define()
    {
        var campaign = new Argument<string>("CAMPAIGN") { Description = "A folder or a zip with campaign.yaml at its root." };
        var command =
            new Command("check", "Validate the manifest, read every file and say what would run. Nothing is written.") { campaign };
        command.SetAction((parsed, cancellation) => Check(parsed.GetRequiredValue(campaign), parsed.InvocationConfiguration, cancellation));
        return command;
    }

    private static async Task<int> Check(string campaign, InvocationConfiguration console, CancellationToken cancellation)
    {
        var settings = Settings.FromEnvironment();
        using var source = CampaignSource.Open(campaign, settings.Limits);
        var inspection = await Inspection.Of(source, settings, console, cancellation);
        inspection.Print(console.Output);
        console.Output.WriteLine(inspection.WouldRun.Count == 0
            ? "Would run: no analysis; the files would only be tabulated."
            : "Would run:");
        foreach (var line in inspection.WouldRun)
            console.Output.WriteLine($"  {RunSummary.Printable(line)}");
        return inspection.Errors > 0 ? ExitStatus.Errors : ExitStatus.Success;
    }
}
