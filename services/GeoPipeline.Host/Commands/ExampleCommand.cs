using System.CommandLine;

namespace GeoPipeline.Host.Commands;

internal sealed class ExampleCommand : ICommand
{
    public Command Define()
    {
        var folder = new Argument<string>("DIR") { Description = "A new or empty folder." };
        var name = new Argument<string>("NAME")
        {
            Description = $"One of {string.Join(", ", Examples.Names)}.",
            DefaultValueFactory = _ => Examples.Default,
        };
        var command = new Command("example", "Write an example campaign.") { folder, name };
        command.SetAction(parsed =>
            Write(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(name), parsed.InvocationConfiguration.Output));
        return command;
    }

    private static int Write(string folder, string name, TextWriter output)
    {
        var files = Examples.Files(name).ToList();
        if (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
            throw new CommandException($"{folder} is not empty, and nothing is overwritten. Name a new folder.");
        foreach (var file in files)
        {
            var path = Path.Combine(folder, file.Path);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var content = file.Open();
            using var copy = File.Create(path);
            content.CopyTo(copy);
        }
        var quote = folder.Contains(' ') ? "\"" : "";
        output.WriteLine($"Wrote the example `{name}`. Run it with:");
        output.WriteLine($"  geopipeline run {quote}{folder}{quote} --out {quote}{Path.Combine(folder, "out")}{quote}");
        return ExitStatus.Success;
    }
}
