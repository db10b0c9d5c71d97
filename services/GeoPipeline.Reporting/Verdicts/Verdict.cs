using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>The statements of one scenario, or of a campaign that has none.</summary>
internal sealed record ScenarioVerdict(Scenario? Scenario, TableRow? Shaking, List<Statement> Statements)
{
    /// <summary>Those of its statements, and what its weak links take away.</summary>
    public required IReadOnlyCollection<Standing> Standings { get; init; }
}

/// <summary>A scope's results in every scenario, with the problems of all that they rest on.</summary>
internal sealed record Verdict(Scope Scope, TableRow? Class, List<ScenarioVerdict> Scenarios, List<TableRow> Problems, int UnreadFiles)
{
    public IReadOnlyCollection<Standing> Standings { get; } = [.. Scenarios.SelectMany(scenario => scenario.Standings).Distinct()];

    /// <summary>The worst first.</summary>
    public static IReadOnlyList<Verdict> AllOf(ReportData data) => data.Once<IReadOnlyList<Verdict>>(() =>
    {
        var judge = new Judge(data);
        return [.. Scope.AllOf(data).Select(judge.Of).OrderByDescending(verdict => verdict.Standings.DefaultIfEmpty().Max())];
    });

    private sealed class Judge(ReportData data)
    {
        private readonly GroundStatements ground = new(data);
        private readonly StructureStatements structures = new(data);

        // Nobody knows where a file that could not be read was measured, so it counts against every verdict.
        private readonly int unreadFiles = data.Rows(CampaignTables.Files).Count(file => file.Text("status") == "rejected"
            || data.Problems(file.Text("file")).Any(problem => problem.Text("code") == FileRecogniser.Unrecognised));

        public Verdict Of(Scope scope)
        {
            var shaking = scope.Site is null ? [] : data.Rows(SiteTables.Shaking, scope.Site.Id);
            var found = scope.Site is null ? null : data.Rows(SiteTables.Sites, scope.Site.Id) is [var row, ..] ? row : null;
            var problems = scope.Subjects(data).SelectMany(data.Problems).ToList();
            var isWeak = unreadFiles > 0 || found?.Flag("vs30_extrapolated") == true;
            var scenarios = data.Manifest.Scenarios.DefaultIfEmpty().Select(scenario =>
            {
                var own = problems.FindAll(problem => problem.AppliesTo(scenario?.Id));
                var statements = Statements(scope, scenario, own);
                var standings = statements.Select(statement => statement.Standing).ToHashSet();
                if ((isWeak || own.Count > 0) && standings.Contains(Standing.Clear))
                    standings.Add(Standing.Reserved);
                var surface = shaking.FirstOrDefault(each => each.Text("scenario") == scenario?.Id);
                return new ScenarioVerdict(scenario, surface, statements) { Standings = standings };
            });
            return new Verdict(scope, found, [.. scenarios], problems, unreadFiles);
        }

        private List<Statement> Statements(Scope scope, Scenario? scenario, List<TableRow> problems)
        {
            List<Statement> statements = [.. scenario is null ? [] : ground.Of(scope, scenario.Id), .. structures.Of(scope, scenario?.Id)];
            if (scenario is null && (scope.Site is not null || scope.Locations.Count > 0))
                statements.Insert(0,
                    new(Standing.Unassessed, $"The manifest has no <code>scenarios</code>, so no earthquake was assessed."));
            var failed = problems.Where(ProblemRows.IsError).Select(problem => problem.Text("subject")).Distinct().ToList();
            if (failed.Count > 0 && !statements.Exists(statement => statement.Standing == Standing.Incomplete))
                statements.Add(new(Standing.Incomplete, $"<strong>Results are missing</strong> after an error at {Show.Some(failed)}."));
            return statements;
        }
    }
}
