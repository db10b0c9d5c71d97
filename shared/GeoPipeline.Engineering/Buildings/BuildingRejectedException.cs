namespace GeoPipeline.Engineering.Buildings;

/// <summary>A building cannot be verified as it is described. None of its results may be used.</summary>
internal sealed class BuildingRejectedException(string code, FormattableString message) : Exception(FormattableString.Invariant(message))
{
    public Finding Finding => new(Severity.Error, code, Message);

    public static BuildingRejectedException MissingInput(FormattableString message) => new("missing_input", message);

    public static BuildingRejectedException Unstable(FormattableString message) => new("unstable_model", message);

    public static BuildingRejectedException BadCurve(FormattableString message) => new("bad_capacity_curve", message);

    public static BuildingRejectedException TooLarge(FormattableString message) =>
        new("model_too_large", $"{FormattableString.Invariant(message)} Analyse it in another program and give its results.");
}
