using GeoPipeline.Engineering;

namespace GeoPipeline.Contracts.Tables;

internal enum FileStatus { Read, Rejected, Ignored }

internal sealed record FileRow(string File, string? Kind, string? Format, FileStatus Status, string Sha256, string? Message);

internal sealed record Problem(Severity Severity, string Subject, string? Scenario, string Code, string Message)
{
    public static Problem Of(string subject, string? scenario, Finding finding) =>
        new(finding.Severity, subject, scenario, finding.Code, finding.Message);
}

/// <summary>The tables that belong to no one analysis.</summary>
[Definitions]
internal static class CampaignTables
{
    public static readonly Table<FileRow> Files =
        new Table<FileRow>("files", "Each input file, and what became of it.") { IsSummary = true }
        .Text("file", "Its path in the campaign.", row => row.File)
        .Text("kind", "What it holds.", row => row.Kind)
        .Text("format", "The format that it was recognised as.", row => row.Format)
        .Choice<FileStatus>("status", "`read`, `rejected` or `ignored`.", row => row.Status)
        .Text("sha256", "The SHA-256 of its bytes.", row => row.Sha256)
        .Text("message", "Why it was rejected or ignored.", row => row.Message);

    public static readonly Table<Problem> Problems = new Table<Problem>("problems", "Each warning and error.") { IsSummary = true }
        .Choice<Severity>("severity", "`warning`, or `error` where something could not be read or analysed.", row => row.Severity)
        .Text("subject", "The file, location, motion, site, pile or building.", row => row.Subject)
        .Text("scenario", "The scenario, if the problem belongs to one.", row => row.Scenario)
        .Text("code", "A stable name for the kind of problem.", row => row.Code)
        .Text("message", "The cause and the way out.", row => row.Message);
}
