using GeoPipeline.Engineering;

namespace GeoPipeline.Formats;

/// <summary>A reader's refusal of a file. None of the file's data may be used.</summary>
public sealed class FileRejectedException : Exception
{
    /// <summary>Readers never see a path. Where a message needs one it holds this, and the pipeline fills it in.</summary>
    internal const string PathPlaceholder = "<file>";

    internal FileRejectedException(string code, FormattableString message) : base(FormattableString.Invariant(message)) => Code = code;

    /// <summary>A stable name for the cause, such as <c>ambiguous_units</c>.</summary>
    public string Code { get; }

    internal Finding Finding => new(Severity.Error, Code, Message);
}
