using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>The tables of a workbook: either a location on each sheet, or one location spread over several.</summary>
internal static class WorkbookTables
{
    /// <summary>False if no sheet holds a table of survey data.</summary>
    public static bool Parse(List<Sheet> sheets, RawSurvey survey)
    {
        var search = new HeaderSearch(survey.Options);
        var pages = sheets.Select(sheet => Page.Of(sheet, search)).ToList();
        var refusals = pages.Where(page => page.Layout is null).Select(page => (page.Grid, Error: search.MissingColumn([page.Grid])))
            .Where(refusal => refusal.Error is not null).ToList();
        if (!pages.Exists(page => page.HasReadings) && refusals.Count > 0)
            throw refusals[0].Error!;
        foreach (var (grid, error) in refusals.Where(_ => survey.Options.Columns.Count == 0))
            survey.Warnings.Add("unrecognised", new Place(grid.Counted, 1), $"this sheet is not read. {error!.Message}");

        var kinds = pages.Where(page => page.HasReadings).Select(page => page.Layout!.Kind).ToList();
        var sheetsAreLocations = kinds.Distinct().Count() < kinds.Count;
        var notes = sheetsAreLocations || kinds.Count == 0 ? [] : pages.FindAll(page => page.Layout is null || page.IsOnePoint);
        var shared = sheetsAreLocations ? [] : SharedLabels(pages, notes);
        foreach (var (scope, page) in pages.Except(notes).Where(page => page.Layout is not null).Index())
        {
            var table = TableFiller.Read(page.Layout!, survey);
            (table.Scope, table.Id) = page.HasReadings && !sheetsAreLocations ? (-1, null) : (scope, page.Sheet.Name.Trim());
            survey.Tables.Add(table);
            TitleBlock.Apply([.. page.Title, .. page.HasReadings ? shared : []], table, TableFiller.DepthUnit(page.Layout!, survey.Options),
                survey);
        }
        return survey.Tables.Count > 0;
    }

    /// <summary>The sheets without readings, and the other sheets' titles unless they name different locations.</summary>
    private static List<Label> SharedLabels(List<Page> pages, List<Page> notes)
    {
        var titles = pages.Where(page => page.HasReadings).Select(page => page.Title).ToList();
        var oneLocation = titles.Select(TitleBlock.IdOf).OfType<string>().Distinct().Count() <= 1;
        return [.. notes.SelectMany(page => page.AsLabels()), .. oneLocation ? titles.SelectMany(title => title) : []];
    }

    private sealed record Page(Sheet Sheet, SheetGrid Grid, TableLayout? Layout, List<Label> Title, List<int> FilledRows)
    {
        public bool HasReadings => Layout is { Kind: not TableKind.Facts };

        public bool IsOnePoint => Layout is { Kind: TableKind.Facts } && IsLabelsAboveValues;

        private bool IsLabelsAboveValues => FilledRows.Count == 2 && Sheet.Rows[FilledRows[0]].Count(cell => cell.Text.Length > 0) > 2
            && !Sheet.Rows[FilledRows[0]].Any(cell => cell.Number is not null || cell.Text.EndsWith(':'));

        public static Page Of(Sheet sheet, HeaderSearch search)
        {
            var grid = new SheetGrid(sheet);
            var layout = search.Find([grid]);
            // "Borehole: | BH-1 | Water depth: | dry" on a cover sheet is a row of labels, not the header of a list of points.
            if (layout is { Kind: TableKind.Facts } && layout.Columns.Exists(column => column.Text.EndsWith(':')))
                layout = null;
            return new Page(sheet, grid, layout, layout is null ? [] : TitleBlock.Labels(grid, layout.TitleRows),
                [.. Enumerable.Range(0, sheet.Rows.Count).Where(row => sheet.Rows[row].Any(cell => cell.Text.Length > 0))]);
        }

        public IEnumerable<Label> AsLabels() => IsLabelsAboveValues
            ? TitleBlock.LabelsAboveValues(Grid, FilledRows[0], FilledRows[1])
            : TitleBlock.Labels(Grid, Math.Min(Sheet.Rows.Count, Survey.Grid.HeaderReach));
    }
}
