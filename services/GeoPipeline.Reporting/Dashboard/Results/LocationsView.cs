using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Survey;
using GeoPipeline.Reporting.Verdicts;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>The plan and the table of locations, under one filter.</summary>
internal static class LocationsView
{
    private static readonly (string Value, string Text, Func<LocationResult, bool> Holds)[] Filters =
    [
        ("", "All", _ => true),
        ("liquefied", "Those that liquefy", row => row.Summary?.Number("liquefied_thickness_m") > 0),
        ("severe", "High or very high LPI", row => row.Summary?.Text("lpi_class") is "high" or "very_high"),
        ("ec8", "Short of the EC8 margin", row => row.Summary?.Flag("ec8_ok") == false),
        ("problems", "With problems", row => row.Errors + row.Warnings > 0),
        ("no_result", "Without a result", row => row.Summary is null),
    ];

    // The worst is drawn last, so that nothing hides it.
    private static readonly (string? LpiClass, string Name)[] Classes =
        [("very_low", "Very low"), ("low", "Low"), (null, "No result"), ("high", "High"), ("very_high", "Very high")];

    public static Html Write(CampaignResults results, HttpRequest request)
    {
        if (results.Locations.Count == 0)
            return $"<p class=\"empty\">The campaign has no soundings or boreholes. Its other results are in the report.</p>";
        var scenarios = results.Data.Manifest.Scenarios.Select(scenario => scenario.Id).ToList();
        var scenario = scenarios.Find(id => id == request.Parameter("scenario")) ?? results.WorstScenario;
        var filter = Filters.FirstOrDefault(filter => filter.Value == request.Parameter("show"), Filters[0]);
        var text = request.Parameter("q").Trim();
        var matching = results.In(scenario).FindAll(row => filter.Holds(row) && row.Id.Contains(text, StringComparison.OrdinalIgnoreCase));
        return $"""
            <div class="plan">{Plan(results, matching, scenario)}</div>
            <form id="list" class="fields" role="search" action="#list">
            <label>Location<input type="search" name="q" value="{text}"></label>
            {(scenarios.Count == 0 ? null : Widgets.Select("Scenario", "scenario", scenario, scenarios.Select(id => (id, id))))}
            {Widgets.Select("Show", "show", filter.Value, Filters.Select(option => (option.Value, option.Text)))}
            <input type="hidden" name="sort" value="{request.Parameter("sort")}">
            <input type="hidden" name="order" value="{request.Parameter("order")}">
            <button>Filter</button></form>
            {(matching.Count == 0
                ? Html.Of($"<p class=\"empty\">No location matches.</p>")
                : LocationTable.Write(results.Data, matching, request))}
            <p class="note">By the first listed method that ran on each location.
            LPI is the liquefaction potential index, FS the factor of safety
            and LSN the liquefaction severity number. Problems include those of the site that gives a location its shaking.</p>
            """;
    }

    private static Html Plan(CampaignResults results, List<LocationResult> matching, string scenario)
    {
        var classOf = matching.ToDictionary(row => row.Survey, row => row.Summary?.Text("lpi_class"));
        var classes = Classes.Select(group => new PlanClass(
            group.Name, SeverityPlan.PenOf(group.LpiClass),
            row => classOf.TryGetValue(row, out var lpiClass) && lpiClass == group.LpiClass));
        var caption = scenario is "" ? "The locations." : $"Liquefaction potential in scenario {scenario}.";
        var plan = LocationPlan.Of(results.Data, caption,
            [new PlanClass("Filtered out", new Pen(Palette.Gridline), _ => true), .. classes]);
        return plan.IsEmpty
            ? Html.Of($"<p class=\"note\">There is no plan, because fewer than two locations have coordinates in one system.</p>")
            : plan;
    }
}
