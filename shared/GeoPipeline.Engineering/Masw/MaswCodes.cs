namespace GeoPipeline.Engineering.Masw;

/// <summary>The codes of this field's findings.</summary>
internal static class MaswCodes
{
    public const string BadFile = "masw_bad_file";
    public const string NoGeometry = "masw_no_geometry";
    public const string TooFewChannels = "masw_too_few_channels";
    public const string DeadChannels = "masw_dead_channels";
    public const string StrayLabels = "masw_stray_labels";
    public const string RepeatedRecord = "masw_repeated_record";
    public const string NoCurve = "masw_no_curve";
    public const string RecordsUnused = "masw_records_unused";
    public const string LayerCounts = "masw_layer_counts";
    public const string Shallow = "masw_shallow";
    public const string PoorQuality = "masw_poor_quality";
    public const string NoMode = "masw_no_mode";
}
