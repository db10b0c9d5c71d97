using System.Text;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Platform.Results;

/// <param name="Path">Its place in the output folder.</param>
/// <param name="Version">For one path, equal versions mean equal bytes. Null for a file that differs from run to run.</param>
/// <param name="WriteTo">Streams its bytes.</param>
internal sealed record ResultFile(string Path, string? Version, Func<Stream, CancellationToken, Task> WriteTo);

/// <summary>The files that a campaign delivers, each streamed from the object store when it is asked for.</summary>
internal sealed class ResultFiles(IObjectStore store, TaskLedger tasks, CampaignLedger campaigns)
{
    public const string ReportPath = "report.html";

    public static string TablePath(string name) => $"tables/{name}.csv";

    /// <summary>Empty until the campaign has delivered.</summary>
    public Task<IReadOnlyList<ResultFile>> Of(Campaign campaign, CancellationToken cancellation) =>
        Of(campaign, isRepeat: false, cancellation);

    /// <summary>
    /// The same for a run that only hands out an earlier one's results again: <c>run.json</c> then has every task as reused.
    /// </summary>
    public async Task<IReadOnlyList<ResultFile>> Of(Campaign campaign, bool isRepeat, CancellationToken cancellation)
    {
        if (campaign.Outcome is not { Delivery: { } stored } outcome)
            return [];
        var delivery = Delivery.Parse(await store.Read(stored, cancellation));
        return
        [
            .. delivery.Tables.Select(table =>
                new ResultFile(TablePath(table.Name), stored.Sha256, (to, token) => Write(table, to, token))),
            .. delivery.Files.Concat(outcome.Reports).Select(file =>
                new ResultFile(file.Path, file.Content.Sha256, (to, token) => store.CopyTo(file.Content, to, token))),
            new ResultFile("run.json", null, (to, token) => RunRecord.Write(campaign, isRepeat, campaigns, tasks, to, token)),
        ];
    }

    private async Task Write(DeliveredTable table, Stream destination, CancellationToken cancellation)
    {
        // Not disposed, which would close the destination. It gathers the many small parts into few writes.
        var gathered = new BufferedStream(destination, 32 << 10);
        await gathered.WriteAsync(Encoding.UTF8.GetBytes(table.Header + "\n"), cancellation);
        foreach (var part in table.Parts)
        {
            if (part.Stored is null)
                await gathered.WriteAsync(part.Rows, cancellation);
            else
                await store.CopyTo(part.Stored, gathered, cancellation);
        }
        await gathered.FlushAsync(cancellation);
    }
}
