using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Piles;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>What the checks of piles and buildings found, in plain words. Those that fare alike share a sentence.</summary>
internal sealed class StructureStatements(ReportData data)
{
    private readonly Dictionary<string, PileView> piles =
        data.Manifest.Piles.ToDictionary(pile => pile.Id, pile => new PileView(data, pile));

    public IEnumerable<Statement> Of(Scope scope, string? scenario) =>
        Sentences("Pile", scope.Piles.SelectMany(pile => OfPile(piles[pile.Id], scenario)))
            .Concat(Sentences("Building", scope.Buildings.Select(building => OfBuilding(building, scenario))));

    public IEnumerable<string> FailingPiles() => data.Manifest.Piles.Select(pile => piles[pile.Id])
        .Where(pile => Failure(pile, pile.States) is not null).Select(pile => pile.Entry.Id);

    private static IEnumerable<Statement> Sentences(string noun, IEnumerable<Outcome> outcomes) =>
        outcomes.GroupBy(outcome => (outcome.Standing, outcome.Words)).OrderByDescending(alike => alike.Key.Standing).Select(alike =>
        {
            var ids = alike.Select(outcome => outcome.Id).ToList();
            var words =
                alike.Key.Standing >= Standing.Incomplete ? Html.Of($"<strong>{alike.Key.Words}</strong>") : Html.Text(alike.Key.Words);
            var detail =
                alike.MaxBy(outcome => outcome.Measure) is { Detail: { } text } ? $" ({(ids.Count > 1 ? "at worst " : "")}{text})" : "";
            return new Statement(alike.Key.Standing, $"{noun}{(ids.Count > 1 ? "s" : "")} {Show.Some(ids)}: {words}{detail}.");
        });

    private IEnumerable<Outcome> OfPile(PileView pile, string? scenario)
    {
        var (id, states) = (pile.Entry.Id, pile.States.Where(state => state.AppliesTo(scenario)).ToList());
        var usedPct = 100 * states.Max(state => state.Number("utilisation"));
        var used = usedPct is null || states.Exists(state => state.Number("limit_load_kn") == 0)
            ? null
            : $"{Show.Against(usedPct, 100, 0)}\u00a0% of the limit load";
        var isUnknown = states.Count == 0 || data.Problems(id).Any(problem => problem.IsError() && problem.AppliesTo(scenario));
        if (isUnknown)
            yield return new(id, Standing.Incomplete, "no result, after an error");
        if (Failure(pile, states) is { } failure)
            yield return new(id, Standing.Fails, failure, used, usedPct);
        else if (!isUnknown)
            yield return Passing(pile, states, scenario) with { Detail = used, Measure = usedPct };
    }

    private static string? Failure(PileView pile, IReadOnlyList<TableRow> states)
    {
        static double? CapacityKn(TableRow state) => state.Number("limit_load_kn") ?? state.Number("critical_load_kn");
        if (states.FirstOrDefault(state => pile.Entry.AxialLoadKn > CapacityKn(state) || CapacityKn(state) == 0) is { } overloaded)
            return overloaded.Text("state") == "static" ? "overloaded even without an earthquake" : "overloaded in liquefied ground";
        return states.Any(state => pile.DesignOf(state)?.Flag("ok") == false) ? "the concrete design fails"
            : pile.FailsAxially ? "the axial resistance is too low"
            : null;
    }

    private static Outcome Passing(PileView pile, List<TableRow> states, string? scenario)
    {
        var (standing, words) = pile switch
        {
            { Entry.AxialLoadKn: null } => (Standing.Unassessed, "not checked, as no load is given"),
            _ when states.Exists(state => state.Number("limit_load_kn") is null) => (Standing.Unassessed, "no limit load was found"),
            { HasStrength: false } => (Standing.Reserved, "stable, but the section's strength is unchecked"),
            _ when scenario is not null && states.TrueForAll(state => state.Text("state") == "static") =>
                (Standing.Reserved, "sound, but checked in static ground only"),
            _ => (Standing.Clear, "neither buckling nor overload"),
        };
        return new(pile.Entry.Id, standing, words);
    }

    private Outcome OfBuilding(BuildingEntry building, string? scenario)
    {
        if (scenario is null || !building.IsVerifiedFor(scenario))
            return new(building.Id, Standing.Remark, "not checked for this earthquake");
        var summary = data.Rows(BuildingTables.Summary, building.Id).FirstOrDefault(row => row.Text("scenario") == scenario);
        return summary?.Number("checks_failed") switch
        {
            null => new(building.Id, Standing.Incomplete, "no result, after an error"),
            0 when building.Members.Count == 0 => new(building.Id, Standing.Reserved, "no check fails, but no member is listed to check"),
            0 => new(building.Id, Standing.Clear, "no Eurocode check fails, of those that the input allows"),
            var failed => new(building.Id, Standing.Fails, "Eurocode 8 is not met", Show.Counted((long)failed, "failed check"), failed),
        };
    }

    private sealed record Outcome(string Id, Standing Standing, string Words, string? Detail = null, double? Measure = null);
}
