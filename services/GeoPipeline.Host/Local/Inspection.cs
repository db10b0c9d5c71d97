using System.CommandLine;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Host.Local;

/// <summary>What reading a campaign's files shows. It takes the pipeline's own path, in a temporary folder, and analyses nothing.</summary>
internal sealed record Inspection(string Name, List<TableRow> Files, List<TableRow> Locations, List<TableRow> Problems,
    IReadOnlyList<string> WouldRun)
{
    public int Errors => Problems.Count(problem => problem.Text("severity") == "error");

    public static async Task<Inspection> Of(CampaignSource source, Settings settings, InvocationConfiguration console,
        CancellationToken cancellation)
    {
        var scratch = Directory.CreateTempSubdirectory("geopipeline-");
        try
        {
            using var folder = OutputFolder.Claim(Path.Combine(scratch.FullName, "out"), scratch.FullName);
            var reading = new LocalRun(source, folder, new CampaignOptions { CheckOnly = true }, settings);
            var (campaign, _) = await ProgressDisplay.During(console.Output, show => reading.Deliver(show, console.Error, cancellation));
            return new Inspection(campaign.Name, RunSummary.Read(folder.Root, CampaignTables.Files),
                RunSummary.Read(folder.Root, SurveyTables.Locations),
                RunSummary.Read(folder.Root, CampaignTables.Problems), campaign.Outcome!.WouldRun);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Every problem, and then the totals.</summary>
    public void Print(TextWriter output)
    {
        output.WriteLine();
        foreach (var problem in Problems)
            output.WriteLine(RunSummary.Line(problem));
        output.WriteLine(RunSummary.Printable(Name));
        output.WriteLine($"Files:     {Tally(Files, "status")}");
        output.WriteLine($"Locations: {Tally(Locations, "kind")}");
        output.WriteLine($"Problems:  {Names.Counted(Errors, "error")}, {Names.Counted(Problems.Count - Errors, "warning")}");
    }

    public static string Tally(IEnumerable<TableRow> rows, string column) =>
        string.Join(", ", rows.CountBy(row => row.Text(column)).Select(group => $"{group.Value} {group.Key}").DefaultIfEmpty("none"));
}
