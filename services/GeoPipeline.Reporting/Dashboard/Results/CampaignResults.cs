using System.Text.RegularExpressions;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>A row of <c>locations</c>, and the first listed method's summary in one scenario if there is one.</summary>
internal sealed record LocationResult(string Id, TableRow Survey, TableRow? Summary, int Errors, int Warnings);

/// <summary>A finished campaign, with what its pages would otherwise work out each time. Two requests may both fill a property.</summary>
internal sealed partial class CampaignResults(ReportData data, Delivery delivery)
{
    public ReportData Data => data;

    public Delivery Delivery => delivery;

    /// <summary>In the order that people expect: CPT-2 before CPT-10.</summary>
    public OrderedDictionary<string, TableRow> Locations => field ??= new(data.Rows(SurveyTables.Locations)
        .Select(row => KeyValuePair.Create(row.Text("location"), row))
        .OrderBy(pair => Digits().Replace(pair.Key, digits => digits.Value.PadLeft(20, '0')), StringComparer.OrdinalIgnoreCase));

    /// <summary>The scenario of the greatest LPI, which a list shows unless it is asked for another.</summary>
    public string WorstScenario => field ??=
        Severities.Leading(data).WorstFirst().FirstOrDefault()?.Text("scenario")
        ?? (data.Manifest.Scenarios is [var first, ..] ? first.Id : "");

    public Html Verdict => field ??= VerdictView.Opening(data);

    private ILookup<string, TableRow> SummariesByScenario => field ??= Severities.Leading(data).ToLookup(row => row.Text("scenario"));

    public List<LocationResult> In(string scenario)
    {
        var summaries = SummariesByScenario[scenario].ToDictionary(row => row.Text("location"));
        return [.. Locations.Select(location =>
        {
            var problems = ShakingSources.Of(data, location.Key).Prepend(location.Key).Distinct().SelectMany(data.Problems)
                .Where(problem => problem.Text("scenario") is "" || problem.Text("scenario") == scenario).ToList();
            var errors = problems.Count(problem => problem.Text("severity") == "error");
            return new LocationResult(
                location.Key, location.Value, summaries.GetValueOrDefault(location.Key), errors, problems.Count - errors);
        })];
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
