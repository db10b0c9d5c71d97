using GeoPipeline.Formats.Recognition;

namespace GeoPipeline.Formats.Survey;

/// <summary>Reads GEF, BRO-XML, AGS 3 and 4, SGF, and tables in text or in workbooks. The content decides the format.</summary>
/// <example><code>
/// var file = SurveyReader.Read(File.ReadAllBytes("CPT-01.gef"));
/// ConeReadings? cone = file.Parts[0].Data.Cone;
/// </code></example>
public static class SurveyReader
{
    /// <summary>Recognises, parses and cleans one file.</summary>
    /// <param name="content">The file's bytes.</param>
    /// <param name="options">What the file does not say about itself.</param>
    /// <param name="cancellation">Stops the reading of a long file.</param>
    /// <exception cref="FileRejectedException">The file is of no known format, is damaged, or leaves something to guess.</exception>
    /// <exception cref="ArgumentException">The options name an unknown quantity or unit.</exception>
    public static SurveyFile Read(ReadOnlyMemory<byte> content, SurveyReadOptions? options = null, CancellationToken cancellation = default)
    {
        var outcome = FileRecogniser.Recognise(content, options ?? new(), [], cancellation);
        return outcome.Survey ?? throw new FileRejectedException(outcome.Refusal!.Code, $"{outcome.Refusal.Message}");
    }
}
