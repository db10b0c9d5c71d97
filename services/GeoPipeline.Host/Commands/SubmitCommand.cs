using System.CommandLine;
using System.IO.Compression;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Host.Client;
using GeoPipeline.Host.Local;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Results;

namespace GeoPipeline.Host.Commands;

internal sealed class SubmitCommand : ICommand
{
    private const int UploadsAtOnce = 4;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(300);

    public Command Define()
    {
        var campaign = RunCommand.CampaignArgument();
        var server = new Option<string>("--server")
        {
            Description = "The service's address. Its key goes into GEOPIPELINE_API_KEY.",
            HelpName = "URL",
            Required = true,
        };
        var folder = new Option<string>("--out", "-o")
        {
            Description = "Wait for the campaign to end, and download its results here.",
            HelpName = "DIR",
        };
        var allLocations = RunCommand.AllLocationsOption();
        var command = new Command("submit", "Upload a campaign to a running service, and print its id.")
        {
            campaign,
            server,
            folder,
            allLocations,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            var (settings, console, path) = (Settings.FromEnvironment(), parsed.InvocationConfiguration, parsed.GetRequiredValue(campaign));
            using var client = new ServiceClient(parsed.GetRequiredValue(server), settings.Text("API_KEY"));
            using var source = CampaignSource.Open(path, settings.Limits);
            var input = await CheckedCampaign.Of(source, cancellation);
            await client.Greet(cancellation);
            using var output = parsed.GetValue(folder) is { } given ? OutputFolder.Claim(given, path) : null;
            var options = new CampaignOptions { AllLocations = parsed.GetValue(allLocations) };
            // Progress goes to standard error, so that a script can take the id from standard output.
            var status = await ProgressDisplay.During(console.Error, show => Upload(client, source, input, options, show, cancellation));
            await console.Output.WriteLineAsync(status.Id);
            return output is null ? ExitStatus.Success : await Follow(client, status, output, console, cancellation);
        });
        return command;
    }

    private static async Task<CampaignStatus> Upload(
        ServiceClient client, CampaignSource source, CheckedCampaign input, CampaignOptions options,
        ShowProgress show, CancellationToken cancellation)
    {
        var files = source.Files.Zip(input.Files, (file, hashed) => (File: file, hashed.Content.Sha256))
            .DistinctBy(pair => pair.Sha256).ToList();
        var request = new CampaignRequest(
            [.. input.Files.Select(file => new UploadedFile(file.Path, file.Content.Sha256, file.Unreadable))], input.Name);
        var (idempotencyKey, gate) = (Guid.NewGuid().ToString("N"), new Lock());
        for (var round = 1; ; round++)
        {
            var done = 0;
            var atOnce = new ParallelOptions { MaxDegreeOfParallelism = UploadsAtOnce, CancellationToken = cancellation };
            await Parallel.ForEachAsync(files, atOnce, async (pair, token) =>
            {
                if (!await client.Has(pair.Sha256, token))
                    await client.Upload(pair.File, pair.Sha256, token);
                lock (gate)
                    show("upload", ++done, files.Count);
            });
            try
            {
                return await client.Submit(request, options, idempotencyKey, cancellation);
            }
            catch (RefusalException refusal) when (refusal.Code == UploadedCampaign.MissingFiles && round < 3)
            {
                // A file that the service had was freed with another campaign meanwhile.
            }
        }
    }

    private static async Task<int> Follow(
        ServiceClient client, CampaignStatus status, OutputFolder folder, InvocationConfiguration console, CancellationToken cancellation)
    {
        status = await ProgressDisplay.During(console.Error, async show =>
        {
            var latest = status;
            while (latest.EndedAt is null)
            {
                await Task.Delay(Poll, cancellation);
                latest = await client.Status(status.Id, cancellation);
                show.Analyses(latest.Analyses);
            }
            return latest;
        });
        if (status.Links.Results is null)
            throw new CommandException(RunSummary.Printable(status.Failure ?? $"The campaign was {Names.Of(status.State)}."));

        await using var download = Spool.For(length: null);
        await client.Download(status.Id, download, cancellation);
        await using var zip = new ZipArchive(download, ZipArchiveMode.Read);
        var reading = new Lock();
        await folder.Deliver([.. zip.Entries.Select(entry => new ResultFile(entry.FullName, null, (to, _) =>
        {
            // An archive has one position, so its members are read in turn.
            lock (reading)
            {
                using var member = entry.Open();
                member.CopyTo(to);
            }
            return Task.CompletedTask;
        }))], cancellation);
        return RunSummary.Print(console.Output, status.Name, status.Tasks, folder.Root);
    }
}
