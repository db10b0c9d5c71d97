using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Platform.Results;

namespace GeoPipeline.Host.Terminal;

/// <summary>The last lines of a command, read from the files that it delivered.</summary>
internal static class RunSummary
{
    private const int MostErrors = 10;

    /// <returns>The exit status.</returns>
    public static int Print(TextWriter output, string name, TaskCounts tasks, string folder)
    {
        var files = Read(folder, CampaignTables.Files).CountBy(row => row.Text("status")).Select(status => $"{status.Value} {status.Key}");
        var problems = Read(folder, CampaignTables.Problems);
        var errors = problems.FindAll(row => row.Text("severity") == "error");
        output.WriteLine();
        foreach (var error in errors.Take(MostErrors))
            output.WriteLine(Line(error));
        if (errors.Count > MostErrors)
            output.WriteLine($"… and {errors.Count - MostErrors} more in {ResultFiles.TablePath(CampaignTables.Problems.Name)}.");
        output.WriteLine(Printable(name));
        output.WriteLine($"Files:    {string.Join(", ", files.DefaultIfEmpty("none"))}");
        output.WriteLine($"Tasks:    {tasks.Done - tasks.Reused} computed, {tasks.Reused} reused, {tasks.Failed} failed");
        output.WriteLine($"Problems: {Names.Counted(errors.Count, "error")}, {Names.Counted(problems.Count - errors.Count, "warning")}");
        var report = Path.Combine(folder, ResultFiles.ReportPath);
        output.WriteLine(File.Exists(report) ? $"Report:   {report}" : $"Tables:   {Path.Combine(folder, "tables")}");
        return errors.Count > 0 ? ExitStatus.Errors : ExitStatus.Success;
    }

    public static string Line(TableRow problem) => Printable($"{problem.Text("severity")}: {problem.Text("subject")}"
        + (problem.Text("scenario") is { Length: > 0 } scenario ? $", scenario {scenario}" : "")
        + $": {problem.Text("message")} [{problem.Text("code")}]");

    public static List<TableRow> Read(string folder, Table table)
    {
        var parts = File.ReadAllText(Path.Combine(folder, ResultFiles.TablePath(table.Name))).Split('\n', 2);
        return [.. TableRow.Parse(TableRow.Index(parts[0]), parts[1])];
    }

    /// <summary>Keeps a user's text from steering the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));
}
