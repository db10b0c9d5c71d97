using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace GeoPipeline.Platform;

/// <summary>Our spans and instruments. They cost nothing until a service subscribes to them.</summary>
internal static class Telemetry
{
    public const string Name = "GeoPipeline";

    public static readonly ActivitySource Spans = new(Name);

    public static readonly Meter Meter = new(Name);

    public static readonly Histogram<double> TaskSeconds = Meter.CreateHistogram("geopipeline.task.duration", "s", "Time that a task took.",
        advice: new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 300] });

    public static readonly Counter<long> TaskFailures =
        Meter.CreateCounter<long>("geopipeline.task.failures", description: "Attempts that threw, timed out or lost their worker.");
}
