using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>A place to sign, beside the hashes that tie the signature to these inputs and no others.</summary>
internal sealed class SignatureSection : ReportSection
{
    private static readonly string[] Roles = ["Prepared by", "Checked by", "Approved by"];

    public override ReportPlace Place => ReportPlace.Signature;

    public override string Title => "Review and signature";

    public override Html Write(ReportData data)
    {
        var errors = data.Rows(CampaignTables.Problems).Count(ProblemRows.IsError);
        var incomplete = errors == 0
            ? null
            : Show.Callout(Tone.Bad, $"<strong>These results are incomplete:</strong> “Problems” lists {Show.Counted(errors, "error")}.");
        return $"""
            <div class="signature">
            <p>A program computed this report. It becomes an engineer's work only when one has reviewed its inputs, assumed values,
            warnings and the limits of its methods. The signatures hold for these inputs alone:</p>
            <dl class="identity">
            <dt>Program</dt><dd>GeoPipeline {data.ProgramVersion}</dd>
            <dt>SHA-256 of <code>{Manifest.FileName}</code></dt><dd>{Show.Hash(data.ManifestSha256)}</dd>
            <dt>SHA-256 of <code>tables/files.csv</code></dt><dd>{Show.Hash(data.HashOf(CampaignTables.Files))}</dd>
            </dl>{incomplete}
            <table><thead><tr><td></td><th scope="col">Name and qualification</th>
            <th scope="col">Date</th><th scope="col">Signature</th></tr></thead>
            <tbody>{Roles.Select(role => Html.Of($"<tr><th scope=\"row\">{role}</th><td></td><td></td><td></td></tr>"))}</tbody></table>
            </div>
            """;
    }
}
