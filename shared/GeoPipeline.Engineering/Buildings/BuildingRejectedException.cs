namespace GeoPipeline.Engineering.Buildings;

/// <summary>A building cannot be verified as it is described. None of its results may be used.</summary>
/// <param name="code">The problem's code.</param>
/// <param name="sentences">The cause, then the way out.</param>
internal sealed class BuildingRejectedException(string code, params FormattableString[] sentences)
    : Exception(string.Join(' ', sentences.Select(FormattableString.Invariant)))
{
    public Finding Finding => new(Severity.Error, code, Message);

    public static BuildingRejectedException MissingInput(params FormattableString[] sentences) => new("missing_input", sentences);

    public static BuildingRejectedException NotFound(params FormattableString[] sentences) => new("results_not_found", sentences);

    public static BuildingRejectedException Unstable(params FormattableString[] sentences) => new("unstable_model", sentences);

    public static BuildingRejectedException BadCurve(params FormattableString[] sentences) => new("bad_capacity_curve", sentences);

    public static BuildingRejectedException TooLarge(params FormattableString[] sentences) =>
        new("model_too_large", [.. sentences, $"Analyse it in another program and give its results."]);
}
