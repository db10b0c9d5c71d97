using System.CommandLine;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Host.Local;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Host.Commands;

internal sealed class InitCommand : ICommand
{
    public Command Define()
    {
        var folder = new Argument<string>("FOLDER") { Description = "A folder of soundings, boreholes and records." };
        var command =
            new Command("init", "Read a folder's files and write a commented campaign.yaml for them. Nothing is overwritten.") { folder };
        command.SetAction((parsed, cancellation) => Init(parsed.GetRequiredValue(folder), parsed.InvocationConfiguration, cancellation));
        return command;
    }

    private static async Task<int> Init(string folder, InvocationConfiguration console, CancellationToken cancellation)
    {
        if (!Directory.Exists(folder))
            throw new CommandException(
                $"There is no folder {folder}. Put the survey files into one; a zip has to be unpacked or put inside it.");
        var settings = Settings.FromEnvironment();
        using var files = CampaignSource.Open(folder, settings.Limits);
        if (files.Files.FirstOrDefault(file => CampaignSource.IsManifest(file.Path)) is { } existing)
            throw new CommandException(
                $"{Path.Combine(folder, existing.Path)} exists, and is not overwritten. `geopipeline check` validates it.");
        using var source = files.WithManifest("{}"u8.ToArray());
        var inspection = await Inspection.Of(source, settings, console, cancellation);

        var (manifest, schema) = (Path.Combine(folder, Manifest.FileName), Path.Combine(folder, ManifestSchema.FileName));
        await WriteNew(manifest, StarterManifest.For(inspection));
        if (!File.Exists(schema))
            await WriteNew(schema, ManifestSchema.Text());
        inspection.Print(console.Output);
        var quote = folder.Contains(' ') ? "\"" : "";
        console.Output.WriteLine($"Wrote {manifest}. State the earthquake there, then run:");
        console.Output.WriteLine($"  geopipeline run {quote}{folder}{quote} --out {quote}{Path.Combine(folder, "out")}{quote}");
        return ExitStatus.Success;
    }

    private static async Task WriteNew(string path, string text)
    {
        await using var writer = new StreamWriter(new FileStream(path, FileMode.CreateNew));
        await writer.WriteAsync(text);
    }
}
