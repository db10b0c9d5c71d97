namespace GeoPipeline.Formats.Survey;

/// <summary>All that a parser found in one file.</summary>
internal sealed class RawSurvey(SurveyReadOptions options, CancellationToken cancellation)
{
    public SurveyReadOptions Options { get; } = options;

    public CancellationToken Cancellation { get; } = cancellation;

    public List<RawTable> Tables { get; } = [];

    public WarningLog Warnings { get; } = new();

    /// <summary>For a format whose standard prescribes a point: a comma is taken only when the user says that the file has it.</summary>
    public DecimalRule StandardDecimals => Options.DecimalMark == ',' ? DecimalRule.Either : DecimalRule.Point;

    /// <summary>States one fact about a location. The first to state a fact wins.</summary>
    public RawColumn AddFact(
        (int Scope, string? Id) location, Place place, Quantity quantity, string label, ReadOnlySpan<char> value, string? unit = null)
    {
        var table = new RawTable(TableKind.Facts, StandardDecimals, 1) { Counted = place.Counted };
        (table.Scope, table.Id) = location;
        table.Lines.Add(place.Number);
        var column = table.AddColumn(quantity, label, unit);
        column.Add(value);
        Tables.Add(table);
        return column;
    }
}
