using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;

namespace GeoPipeline.Reporting.Buildings;

internal sealed class BuildingsSection : ReportSection
{
    private const int MostPages = 40;

    public override ReportPlace Place => ReportPlace.Buildings;

    public override string Title => "Buildings";

    public override Html Write(ReportData data)
    {
        var buildings = data.Manifest.Buildings;
        if (buildings.Count == 0)
            return new();
        var runs = data.Rows(BuildingTables.Summary).DistinctBy(row => (row.Text("building"), row.Text("scenario"))).ToList();
        var failed = runs.ToLookup(row => row.Text("building"), row => row.Number("checks_failed"));
        var shown =
            buildings.OrderByDescending(building => failed[building.Id].Sum()).Take(MostPages).Select(building => building.Id).ToHashSet();

        Html html = $"""
            <p>Checked by the rules of EN 1998-1:2004 with its recommended values. Each check reads demand ≤ limit;
            a rule for a minimum has the required value as its demand.</p>
            """;
        if (runs.Count > 1)
            html.Add(Overview(runs));
        if (buildings.Count > MostPages)
            html.Add($"<p class=\"note\">The {MostPages} with the most failed checks follow. The tables hold all {buildings.Count}.</p>\n");
        foreach (var building in buildings.Where(building => shown.Contains(building.Id)))
            html.Add(Page(data, building));
        return html;
    }

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        var levels = data.Rows(BuildingTables.Summary).Select(row => row.Text("level")).ToHashSet();
        (bool Used, MethodSource Method)[] methods =
        [
            (levels.Count > 0, BuildingMethods.Verification),
            (levels.Overlaps(["storeys", "frame"]), BuildingMethods.Analysis),
            (levels.Contains("frame"), BuildingMethods.Frame),
            (data.HasRows(BuildingTables.Members), BuildingMethods.Members),
            (data.HasRows(BuildingTables.Pushover), BuildingMethods.N2),
        ];
        return methods.Where(entry => entry.Used).Select(entry => entry.Method);
    }

    private static Html Overview(List<TableRow> runs) => new Grid(runs) { Source = BuildingTables.Summary }
        .Text("Building", "building")
        .Text("Scenario", "scenario")
        .Text("Input level", "level")
        .Text("Ground type", "ground_type")
        .Number("ag, g", "ag_g", 3)
        .Markup("Checks", row => row.Number("checks_failed") is > 0 and var count
            ? Show.Badge(Tone.Bad, $"{count} failed")
            : Show.Badge(Tone.Neutral, "none failed"))
        .ToHtml();

    private static Html Page(ReportData data, BuildingEntry building)
    {
        Html html = $"<h3>{building.Id}</h3>\n";
        var problems = ProblemsSection.Beside(data, building.Id, RestsOn(data, building));
        if (data.Attachment(building.Id, BuildingSketch.AttachmentName) is not { } attachment)
            return html.Add(Show.Callout(Tone.Bad, $"This building was not verified.")).Add(problems);

        var sketch = Json.Read<BuildingSketch>(attachment);
        var scenarios = ScenarioRows.AllOf(data, building.Id);
        var summary = scenarios[0].Summary[0];
        html.Add(Show.Facts(
            ("Storeys", $"{sketch.LevelsM.Length}"),
            ("Height", $"{Show.Fixed(sketch.LevelsM[^1], 1)} m"),
            ("Mass", $"{Show.Significant(summary.Number("mass_t"))} t"),
            ("Ground type", summary.Text("ground_type")),
            ("Importance", Names.Of(building.ImportanceClass)),
            ("Ductility", Names.Of(building.DuctilityClass)),
            ("Materials", $"{building.Concrete}, {building.Steel}")));
        html.Add($"<p>{Basis(building, summary)}</p>\n").Add(problems);
        html.Add(Html.Join(sketch.Remarks.Select(remark => Show.Callout(Tone.Caution, Html.Prose(remark)))));
        foreach (var scenario in scenarios)
            html.Add(ScenarioPart(building, sketch, scenario));
        if (scenarios[0].Modes.Count > 0)
            html.Add($"<h4>Modes</h4>\n{BuildingPlots.Modes(sketch, scenarios[0].Modes)}{BuildingGrids.Modes(scenarios[0].Modes)}");
        return html.Add(
            $"<h4>Not checked</h4>\n<ul>{NotChecked(building, summary.Text("level")).Select(item => Html.Of($"<li>{item}</li>"))}</ul>\n");
    }

    private static Html ScenarioPart(BuildingEntry building, BuildingSketch sketch, ScenarioRows rows)
    {
        var (failed, total) = (rows.Checks.Count(check => check.Flag("pass") == false), rows.Checks.Count);
        Html html = $"<h4>Scenario {rows.Scenario}: a<sub>g</sub> = {Show.Fixed(rows.Summary[0].Number("ag_g"), 3)} g</h4>\n";
        html.Add(total == 0 ? Show.Callout(Tone.Caution, $"Nothing was checked: the building has no storey results, model or members.")
            : failed > 0 ? Show.Callout(Tone.Bad, $"<strong>Failed: {failed} of {Show.Counted(total, "check")}.</strong>")
            : Show.Callout(
                Tone.Good, $"<strong>Passed: {total} of {Show.Counted(total, "check")}.</strong> See also what was not checked."));
        if (rows.Storeys.Max(storey => storey.Number("theta")) is > StoreyResult.MaxTheta and var theta)
        {
            var remedy = theta > 0.3 ? "Above 0.3 the structure is not allowed" : "A second-order analysis is needed";
            html.Add(Show.Callout(Tone.Bad, $"θ reaches {theta:0.###}. {remedy}, and the forces here are too small."));
        }
        return html.Add($"{BuildingGrids.Summary(rows.Summary)}{BuildingGrids.Checks(rows.Checks)}")
            .Add($"{BuildingPlots.Storeys(sketch, rows, building.Partitions.DriftLimit())}{BuildingGrids.Storeys(rows.Storeys)}")
            .Add($"{BuildingGrids.Forces(rows.Forces)}{BuildingGrids.Members(rows.Members)}")
            .Add($"{BuildingPlots.Capacity(rows)}{BuildingGrids.Pushovers(rows.Pushovers)}");
    }

    private static IEnumerable<string> RestsOn(ReportData data, BuildingEntry building)
    {
        var site = data.Manifest.Sites.FirstOrDefault(site => site.Id == building.Site);
        return site is null ? [] : Upstream.OfProfile(data, site);
    }

    private static string Basis(BuildingEntry building, TableRow summary)
    {
        var method = building.Method == AnalysisMethod.Modal ? "with all its modes" : "by the lateral force method";
        string Regular(string column) => summary.Flag(column) == true ? "regular" : "not regular";
        return summary.Text("level") switch
        {
            "results" => "The storey results are the engineer's own.",
            "storeys" => $"Analysed as a chain of masses and springs, {method}. This model has no torsion.",
            _ when building.Frame?.YM.Count == 1 => $"Analysed as a planar frame, {method}. This model has no torsion.",
            _ => $"Analysed as a 3D frame with rigid floors, {method}.",
        } + $" It counts as {Regular("regular_in_plan")} in plan and {Regular("regular_in_elevation")} in elevation.";
    }

    private static IEnumerable<string> NotChecked(BuildingEntry building, string level)
    {
        yield return building.Members.Count == 0
            ? "The resistance and detailing of the members: none is listed."
            : "Members other than those listed. Their forces are the engineer's own, and are not compared with the analysis.";
        if (building.DuctilityClass == DuctilityClass.DCL)
            yield return "The shear of DCL members.";
        if (level != "frame" || building.Frame?.YM.Count == 1)
            yield return "Torsion and the combination of the two directions, unless the given results include them.";
        yield return "Joint shear, sliding, flanges and slab steel, laps and anchorage.";
        yield return "The minima of wall webs, the envelopes of walls, and coupling beams.";
        yield return "Infills, diaphragms, foundations and the vertical component.";
    }
}
