using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>The campaign's list of things to do: errors, then failed checks, then warnings.</summary>
internal static class Attention
{
    private const int MostKinds = 4;

    public static Html Of(ReportData data)
    {
        var problems = data.Rows(CampaignTables.Problems).ToLookup(ProblemRows.IsError);
        var warnings = Kinds(data, problems[false].Where(ProblemRows.IsReservation), Tone.Caution, "warning");
        List<Html> items = [.. Kinds(data, problems[true], Tone.Bad, "error"), .. Failures(data), .. warnings];
        return items.Count == 0
            ? Html.Of($"<h3>What needs attention</h3><p>There is no error, no warning and no failed check.</p>")
            : Html.Of($"<h3>What needs attention</h3><ul class=\"findings\">{items}</ul>\n");
    }

    private static Html Item(Tone tone, Html text) => $"<li class=\"{Show.Class(tone)}\">{text}</li>";

    private static IEnumerable<Html> Failures(ReportData data)
    {
        var ground = Severities.Leading(data).Where(row => row.Flag("ec8_ok") == false || row.Number("liquefied_thickness_m") > 0)
            .WorstFirst().Select(row => row.Text("location")).Union(GroundStatements.LikelyToLiquefy(data)).ToList();
        var buildings = data.Rows(BuildingTables.Summary).Where(row => row.Number("checks_failed") > 0)
            .Select(row => row.Text("building")).Distinct().ToList();
        if (ground.Count > 0)
        {
            var where = Show.Some(ground, id => LocationPages.Link(data, id));
            yield return Item(Tone.Bad, $"<strong>Design for liquefaction, or improve the ground,</strong> at {where}.");
        }
        if (new StructureStatements(data).FailingPiles().ToList() is [_, ..] piles)
            yield return Item(Tone.Bad, $"<strong>Redesign the pile{(piles.Count > 1 ? "s" : "")}</strong> {Show.Some(piles)}.");
        if (buildings.Count > 0)
            yield return Item(Tone.Bad, $"<strong>Resolve the failed checks</strong> of {Show.Some(buildings)}.");
    }

    private static IEnumerable<Html> Kinds(ReportData data, IEnumerable<TableRow> problems, Tone tone, string noun)
    {
        var kinds = ProblemRows.ByKind(problems).ToList();
        foreach (var kind in kinds.Take(MostKinds))
        {
            var subjects = kind.Select(problem => problem.Text("subject")).Where(subject => subject != "").Distinct().ToList();
            var where = subjects.Count == 0 ? null : Html.Of($" ({Show.Some(subjects, id => LocationPages.Link(data, id))})");
            yield return Item(tone, $"{(tone == Tone.Bad ? "Error" : "Warning")}: {ProblemRows.InWords(kind.Key)}{where}.");
        }
        if (kinds.Skip(MostKinds).Sum(kind => kind.Count()) is > 0 and var rest)
            yield return Item(tone, $"“Problems” has {Show.Counted(rest, $"more {noun}")}, and the way out of each.");
    }
}
