using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Formats.Survey;

/// <summary>The one way from any format's raw tables to checked records: units, voids, ranges, order.</summary>
internal static class CleaningStage
{
    public static List<SurveyPart> Clean(RawSurvey survey)
    {
        var holdsOnlyPoints = survey.Tables.TrueForAll(table => table.Kind == TableKind.Facts);
        survey.Tables.RemoveAll(table => table.Lines.Count == 0);
        foreach (var table in survey.Tables)
        {
            survey.Cancellation.ThrowIfCancellationRequested();
            ChooseConeResistance(table, survey);
            ColumnCleaning.Clean(table, survey);
            Plasticity.Complete(table, survey.Warnings);
        }
        var parts = SplitByLocation(survey).Select(rows => Assemble(rows.Key.Id, rows.Value, survey)).ToList();
        parts.RemoveAll(part => !part.HasData && (part.Id is null || part.Facts == new LocationFacts()));
        if (parts.Exists(part => part.HasData) || (holdsOnlyPoints && parts.Count > 0))
            return parts;
        var clues = string.Concat(survey.Warnings.ToFindings().Select(finding => " " + finding.Message));
        throw new FileRejectedException("no_data",
            $"No usable row was found: expected rows with a depth and a measured value, below any pre-drilled length.{clues}");
    }

    private static void ChooseConeResistance(RawTable table, RawSurvey survey)
    {
        if (table[Quantity.Qt] is not { } qt)
            return;
        var qc = table[Quantity.Qc];
        if (qc is not null)
            ColumnCleaning.BlankVoids(qc, table, survey.Options);
        if (qc is { HasNumbers: true } || !qt.HasNumbers)
        {
            table.Columns.Remove(qt);
            return;
        }
        table.Columns.RemoveAll(column => column == qc);
        survey.Warnings.Add("qt_as_qc", table.PlaceOf(0),
            $"the file has qt but no qc. It is read as qc with an area ratio of 1, so that it is not corrected twice; give it no other.");
    }

    private static OrderedDictionary<(int Scope, string? Id), List<TableRows>> SplitByLocation(RawSurvey survey)
    {
        var locations = new OrderedDictionary<(int, string?), List<TableRows>>();
        foreach (var table in survey.Tables)
        {
            if (table[Quantity.Location] is not { Texts: var ids })
            {
                Add(table.Id, new TableRows(table, [.. Enumerable.Range(0, table.Lines.Count)]));
                continue;
            }
            foreach (var rows in Enumerable.Range(0, ids.Count).GroupBy(row => ids[row].Length > 0 ? ids[row] : table.Id))
                Add(rows.Key, new TableRows(table, [.. rows]));
        }
        return locations;

        void Add(string? id, TableRows rows)
        {
            locations.TryAdd((rows.Table.Scope, id), []);
            locations[(rows.Table.Scope, id)].Add(rows);
        }
    }

    private static SurveyPart Assemble(string? id, List<TableRows> rows, RawSurvey survey)
    {
        survey.Cancellation.ThrowIfCancellationRequested();
        var facts = new FactCleaning(rows, id, survey.Warnings);
        var cone = new LocationRows(rows, TableKind.Cone);
        var data = new GroundData
        {
            Cone = ConeCleaning.Clean(cone, id, facts.First(Quantity.Predrill) ?? 0, survey),
            Spt = BoreholeCleaning.Spt(new LocationRows(rows, TableKind.Spt)),
            Vs = BoreholeCleaning.Vs(new LocationRows(rows, TableKind.Vs)),
            Layers = BoreholeCleaning.Layers(new LocationRows(rows, TableKind.Layers), survey.Warnings),
            Lab = BoreholeCleaning.Lab(new LocationRows(rows, TableKind.Lab)),
        };
        return new SurveyPart(id, data, cone.Has(Quantity.Qt) ? facts.Clean() with { AreaRatio = 1 } : facts.Clean());
    }
}
