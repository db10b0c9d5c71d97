namespace GeoPipeline.Engineering;

/// <summary>
/// Where a method comes from and how far it holds, as the report prints it. † marks what was not checked against the original.
/// </summary>
internal sealed record MethodSource(string Name, string Citation, string Limits);
