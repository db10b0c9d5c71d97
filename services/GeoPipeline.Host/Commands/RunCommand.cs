using System.CommandLine;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Host.Local;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Host.Commands;

internal sealed class RunCommand : ICommand
{
    public static Argument<string> CampaignArgument() =>
        new("CAMPAIGN") { Description = "A folder or a zip with campaign.yaml at its root." };

    public static Option<bool> AllLocationsOption() =>
        new("--all-locations") { Description = "Give every location a page. Otherwise a large campaign has pages only for its worst." };

    public Command Define()
    {
        var campaign = CampaignArgument();
        var folder = new Option<string>("--out", "-o")
        {
            Description = "Where the report and the tables go. A second run into it computes only what has changed.",
            HelpName = "DIR",
            Required = true,
        };
        var allLocations = AllLocationsOption();
        var command = new Command("run", "Analyse a campaign on this machine.") { campaign, folder, allLocations };
        command.SetAction((parsed, cancellation) => Run(parsed.GetRequiredValue(campaign), parsed.GetRequiredValue(folder),
            new CampaignOptions { AllLocations = parsed.GetValue(allLocations) }, parsed.InvocationConfiguration, cancellation));
        return command;
    }

    private static async Task<int> Run(
        string campaign, string output, CampaignOptions options, InvocationConfiguration console, CancellationToken cancellation)
    {
        var settings = Settings.FromEnvironment();
        using var source = CampaignSource.Open(campaign, settings.Limits);
        // A faulty manifest should not leave an empty output folder behind.
        CheckedCampaign.NameOf(source);
        using var folder = OutputFolder.Claim(output, campaign);
        var run = await ProgressDisplay.During(
            console.Output, show => new LocalRun(source, folder, options, settings).Deliver(show, console.Error, cancellation));
        return RunSummary.Print(console.Output, run.Campaign.Name, run.Tasks, folder.Root);
    }
}
