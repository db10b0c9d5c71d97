using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>A table in text, in any ordinary dialect.</summary>
internal static class TextTable
{
    /// <summary>False if the text holds no table of survey data.</summary>
    public static bool Parse(ReadOnlyMemory<char> text, RawSurvey survey)
    {
        var lines = new TextLines(QuotedLineBreaks.Unwrap(text));
        List<Grid> grids =
        [
            .. DelimitedRow.Separators.ToArray().Select(separator => new DelimitedGrid(lines, separator)),
            new AlignedGrid(lines, blanksBetweenNames: 2),
            new AlignedGrid(lines, blanksBetweenNames: 1),
        ];
        var search = new HeaderSearch(survey.Options);
        if (search.Find(grids) is not { } layout)
            return search.MissingColumn(grids) is { } refusal ? throw refusal : false;
        var table = TableFiller.Read(layout, survey);
        survey.Tables.Add(table);
        TitleBlock.Apply(TitleBlock.Labels(layout.Grid, layout.TitleRows), table, TableFiller.DepthUnit(layout, survey.Options), survey);
        return true;
    }
}
