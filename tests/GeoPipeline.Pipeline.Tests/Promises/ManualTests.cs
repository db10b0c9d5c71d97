using System.Text.RegularExpressions;
using GeoPipeline.Host;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Promises;

/// <summary>The manual's commands and links hold. Its <c>dotnet</c> commands are run by <c>.ci/run</c>.</summary>
public sealed partial class ManualTests
{
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.Root, "*.md")
            .Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    public static TheoryData<string> ExampleNames => [.. Examples.Names];

    [Fact]
    public async Task The_readmes_commands_work_with_the_readmes_manifest()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md")).ReplaceLineEndings("\n");
        using var scratch = new TestCampaign();
        var commands = CommandsIn(readme).ToList();
        Assert.Equal(["example", "check", "run"], commands.Select(words => words[0]));
        foreach (var words in commands)
        {
            var run = await TestRun.Of(
                [.. words.Select(word => word is "my-campaign" or "results" ? Path.Combine(scratch.Root, word) : word)]);
            Assert.True(run.Status == 0, run.Output + run.Error);
            File.WriteAllText(Path.Combine(scratch.Root, "my-campaign", "campaign.yaml"), readme.Split("```yaml\n")[1].Split("```")[0]);
        }
        Assert.True(File.Exists(Path.Combine(scratch.Root, "results", "report.html")));
    }

    [Theory, MemberData(nameof(ExampleNames))]
    public async Task An_example_runs_without_an_error(string name)
    {
        using var campaign = new TestCampaign();
        await TestRun.Of("example", campaign.Folder, name);
        var run = await campaign.Run();
        Assert.True(run.Status == 0, run.Output + run.Error);
    }

    [Theory, MemberData(nameof(Pages))]
    public void A_pages_commands_are_ones_that_the_program_takes(string page) => Assert.All(
        CommandsIn(File.ReadAllText(Repository.PathOf(page))), words => Assert.Empty(CommandLine.Define().Parse(words).Errors));

    [Theory, MemberData(nameof(Pages))]
    public void A_pages_links_lead_somewhere(string page) => Assert.All(Link().Matches(File.ReadAllText(Repository.PathOf(page))), link =>
    {
        var (file, anchor) = (link.Groups["file"].Value, link.Groups["anchor"].Value);
        var target = Repository.PathOf(file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file));
        Assert.True(Path.Exists(target), link.Value);
        if (anchor != "")
            Assert.Contains(anchor, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf));
    });

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#', ' ').ToLowerInvariant().Replace(' ', '-')
            .Where(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_'));

    private static IEnumerable<string[]> CommandsIn(string page) =>
        Command().Matches(page).Select(command => command.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"^ *geopipeline ([^#&\r\n]*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#\s]*)(#(?<anchor>[^)]*))?\)")]
    private static partial Regex Link();
}
