using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>How rows of <c>problems</c> are sorted and worded.</summary>
internal static class ProblemRows
{
    /// <summary>For a reader who is no specialist, the weightiest first. Any other code reads well enough as it is spelled.</summary>
    private static readonly OrderedDictionary<string, string> Phrases = new()
    {
        ["masw_no_curve"] = "the seismic survey gave no profile",
        ["masw_bad_file"] = "a shot record is damaged",
        ["malformed"] = "a file is damaged",
        ["no_usable_readings"] = "a test has no reading that can be analysed",
        ["no_surface_pga"] = "a location is in no site, so its shaking is unknown",
        ["unrecognised"] = "a file is in no known format",
        ["water_depth_assumed"] = "the water table is assumed",
        ["large_strain"] = "the soil strains beyond the range of the site response method",
        ["not_converged"] = "the site response did not converge",
        ["masw_poor_quality"] = "the seismic survey is of poor quality",
        ["masw_shallow"] = "the seismic survey does not reach 30 m",
        ["vs30_extrapolated"] = "the velocity profile does not reach 30 m",
        ["short_sounding"] = "a sounding ends in liquefied ground",
        ["special_ground"] = "the Eurocode asks for a special study of the ground",
        ["outside_validity"] = "a method is used beyond its range",
        ["soft_half_space"] = "the profile does not reach rock",
        ["suite_not_compliant"] = "the earthquake records do not meet the Eurocode",
        ["few_motions"] = "there are fewer than seven earthquake records",
        ["large_scale_factor"] = "an earthquake record is heavily scaled",
        ["pile_end_in_liquefied"] = "a pile ends in liquefied ground",
        ["pile_slender_when_liquefied"] = "a pile is slender once the ground liquefies",
        ["demand_simplified"] = "the site response could not give the demand",
        ["invalid_readings"] = "invalid readings were left out",
        ["layer_skipped"] = "a layer has no probability",
        ["form_disagrees"] = "two estimates of a probability differ",
        ["form_not_converged"] = "a reliability index was not found",
        ["unphysical_samples"] = "a probability rests in part on impossible stresses",
        ["hazard_curve_short"] = "a hazard curve is extrapolated",
        ["energy_ratio_assumed"] = "the SPT hammer's energy is assumed",
        ["fines_assumed"] = "a fines content is assumed",
        ["unit_weight_assumed"] = "a unit weight is assumed",
        ["regularity_assumed"] = "a building is assumed to be regular",
        ["ktp_category_assumed"] = "the KTP soil category is assumed",
        [Consequence] = "a result is lost to an earlier error",
    };

    private const string Consequence = "upstream_failed";

    public static bool IsError(this TableRow problem) => problem.Text("severity") == "error";

    /// <summary>A warning that casts doubt on a result. That of an overloaded pile is the result itself.</summary>
    public static bool IsReservation(TableRow problem) => !problem.IsError() && problem.Text("code") != "pile_overloaded";

    /// <summary>Whether a row belongs to this scenario, or to all.</summary>
    public static bool AppliesTo(this TableRow row, string? scenario) => row.Text("scenario") is var own && (own == "" || own == scenario);

    public static string InWords(string code) => Phrases.GetValueOrDefault(code) ?? Show.Words(code);

    /// <summary>Grouped by code, with causes before what follows from them.</summary>
    public static IEnumerable<IGrouping<string, TableRow>> ByKind(IEnumerable<TableRow> problems) => problems
        .GroupBy(problem => problem.Text("code"))
        .OrderBy(kind => kind.Key == Consequence ? int.MaxValue : Phrases.IndexOf(kind.Key) is >= 0 and var rank ? rank : Phrases.Count);
}
