using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>A verdict in plain words, for whoever reads nothing else.</summary>
internal static class VerdictCard
{
    private const int MostScenarios = 4;
    private const int MostWeakLinks = 4;

    public static Html Of(ReportData data, Verdict verdict)
    {
        var title = verdict.Scope.Site is { } site ? $"Site {site.Id}" : data.Manifest.Sites.Count > 0 ? "In no site" : "The campaign";
        var worst = verdict.Scenarios.OrderByDescending(each => each.Standings.DefaultIfEmpty().Max())
            .ThenByDescending(each => each.Shaking?.Number("surface_pga_g") ?? each.Scenario?.PgaG).Take(MostScenarios).ToList();
        var shown = verdict.Scenarios.Where(worst.Contains).Select(each => Scenario(each, withBadge: worst.Count > 1));
        var leftOut = verdict.Scenarios.Count > MostScenarios
            ? Html.Of($"<p class=\"note\">Of {verdict.Scenarios.Count} scenarios, these are the worst {MostScenarios}.</p>")
            : null;
        return $"""
            <div class="verdict {Show.Class(verdict.Standings.DefaultIfEmpty().Max().Tone())}">
            <div class="title"><h3>{title}</h3>{Standings.Badge(verdict.Standings)}<span class="note">{Ground(verdict)}</span></div>
            <div class="scenarios">{shown}</div>{leftOut}{WeakLinks(verdict)}</div>

            """;
    }

    public static string Vs30(TableRow site) =>
        Show.Fixed(site.Number("vs30_m_s"), 0) + (site.Flag("vs30_extrapolated") == true ? " (extrapolated)" : "");

    private static string? Ground(Verdict verdict)
    {
        if (verdict.Class is not { } found)
            return verdict.Scope.Site is null ? null : "Ground type unknown, after an error";
        var special = found.Text("special_ground") is { Length: > 0 } flags ? $" ({flags})" : "";
        var mark = found.Flag("vs30_extrapolated") == true ? " (extrapolated)" : "";
        var velocity = found.Number("vs30_m_s") is { } vs30 ? $", Vs30 {vs30:0} m/s{mark}" : "";
        return $"Ground type {found.Text("ground_type")}{special}{velocity}";
    }

    private static Html Scenario(ScenarioVerdict verdict, bool withBadge)
    {
        var items = verdict.Statements.Select(each => Html.Of($"<li class=\"{Show.Class(each.Standing.Tone())}\">{each.Text}</li>"));
        if (verdict.Scenario is not { } scenario)
            return $"<div><ul class=\"findings\">{items}</ul></div>";
        var shaking = (verdict.Shaking?.Number("surface_pga_g") ?? scenario.PgaG) is { } surfaceG
            ? $"{Show.Significant(surfaceG, 2)} g at the surface"
            : $"{Show.Significant(scenario.RockPgaG, 2)} g on rock";
        return $"""
            <div><p class="earthquake"><strong>Earthquake {scenario.Id}</strong> {(withBadge ? Standings.Badge(verdict.Standings) : null)}
            <span class="note">Magnitude {scenario.Magnitude}, {shaking}</span></p><ul class="findings">{items}</ul></div>
            """;
    }

    private static Html? WeakLinks(Verdict verdict)
    {
        var kinds = ProblemRows.ByKind(verdict.Problems.Where(ProblemRows.IsReservation)).Select(kind => ProblemRows.InWords(kind.Key));
        List<string> links =
            verdict.UnreadFiles == 0 ? [.. kinds] : [$"{Show.Counted(verdict.UnreadFiles, "input file")} not read", .. kinds];
        var more = links.Count > MostWeakLinks ? $"; and {links.Count - MostWeakLinks} more" : "";
        return links.Count == 0
            ? null
            : Html.Of($"<p class=\"weak\"><strong>Reservations:</strong> {string.Join("; ", links.Take(MostWeakLinks))}{more}.</p>");
    }
}
