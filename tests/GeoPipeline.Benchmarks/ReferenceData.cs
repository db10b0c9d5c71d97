namespace GeoPipeline.Benchmarks;

/// <summary>Public files that the peers were timed on. They are other people's, so they live outside the repository.</summary>
internal static class ReferenceData
{
    public static string PathOf(string relativePath) => Path.Combine(
        Environment.GetEnvironmentVariable("GEOPIPELINE_REFERENCE_DATA")
            ?? throw new InvalidOperationException(
                "Set GEOPIPELINE_REFERENCE_DATA to the folder of reference files: see docs/performance.md."),
        relativePath);
}
