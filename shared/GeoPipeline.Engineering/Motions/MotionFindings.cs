namespace GeoPipeline.Engineering.Motions;

/// <summary>The reasons to doubt a suite of records. Each gives null where it does not apply.</summary>
internal static class MotionFindings
{
    /// <summary>A factor that is 4 on paper may be a little more after a division.</summary>
    public static Finding? LargeScaleFactor(double factor) => Math.Round(factor, 9) is >= 0.25 and <= 4
        ? null
        : Finding.Warning("large_scale_factor",
            $"The record is multiplied by {factor:G4}, which is outside 0.25 to 4. Choose one that is closer to the scenario.");

    public static Finding Repeated(string original) => Finding.Warning("motion_repeated",
        $"It is the same record as {original}, and counts again in the means and in the number of records. Remove the copy.");

    public static Finding? NotCompliant(SuiteCheck check, double agG)
    {
        if (check.Compliant)
            return null;
        var faults = new List<FormattableString>();
        if (check.Motions < SuiteCheck.LeastMotions)
            faults.Add($"it has {check.Motions} of the {SuiteCheck.LeastMotions} records needed");
        if (!SuiteCheck.ReachesPga(check.MeanPgaG, agG))
            faults.Add($"its mean PGA of {check.MeanPgaG:G4} g is under {agG} g");
        if (check.MinRatio < SuiteCheck.LeastRatio)
            faults.Add(
                $"its mean spectrum falls to {check.MinRatio:0.000} of the code's at {check.MinRatioPeriodS:G3} s, where 0.9 is needed");

        // Rounded up, so that the factor as printed is enough.
        var remedy = check.FactorNeeded > 1.000001
            ? FormattableString.Invariant(
                $"Choose other records, or raise every scale by a factor of {Math.Ceiling(check.FactorNeeded * 100) / 100}.")
            : "Add records.";
        return Finding.Warning("suite_not_compliant",
            $"The suite of records does not meet EN 1998-1, 3.2.3.1.2: {string.Join("; ", faults.Select(FormattableString.Invariant))}.",
            $"{remedy}");
    }
}
