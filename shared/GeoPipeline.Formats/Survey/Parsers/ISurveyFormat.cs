namespace GeoPipeline.Formats.Survey;

/// <summary>
/// A text format that announces itself in its opening. It only copies cells into raw tables: the cleaning stage does the rest.
/// Every implementation in this assembly is found and tried, so a new format is one new file.
/// </summary>
internal interface ISurveyFormat
{
    /// <summary>As the <c>files</c> table shows it.</summary>
    string Name { get; }

    /// <summary>Decides by <paramref name="opening"/>, the first few thousand characters without leading blanks, where it can.</summary>
    bool Claims(string opening, ReadOnlySpan<byte> content);

    /// <exception cref="FileRejectedException">The file is damaged or of a kind that is not read.</exception>
    void Parse(ReadOnlyMemory<char> content, RawSurvey survey);
}
