namespace GeoPipeline.Engineering;

/// <summary>How much a <see cref="Finding"/> matters.</summary>
public enum Severity
{
    /// <summary>The result stands, with a reservation.</summary>
    Warning,

    /// <summary>Something could not be read or analysed.</summary>
    Error,
}

/// <summary>Something that an engineer has to know about an input or a result.</summary>
/// <param name="Severity">Whether a result is still given.</param>
/// <param name="Code">A stable name in snake case, such as <c>water_depth_assumed</c>.</param>
/// <param name="Message">The cause and the way out.</param>
public sealed record Finding(Severity Severity, string Code, string Message)
{
    internal static Finding Warning(string code, params FormattableString[] message) => new(Severity.Warning, code, Join(message));

    internal static Finding Error(string code, params FormattableString[] message) => new(Severity.Error, code, Join(message));

    /// <summary>The parts of a message that is too long for one line of code, in the invariant culture with a blank between them.</summary>
    internal static string Join(FormattableString[] parts) => string.Join(' ', parts.Select(FormattableString.Invariant));
}
