using GeoPipeline.Contracts.Motions;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.SiteResponse;

/// <summary>One site in one scenario.</summary>
internal sealed record ResponseCase(string Site, string Scenario, SoilProfile Profile, SiteResponseSettings Settings);

internal sealed record VibrationSource(TargetSpectrum Target, double DurationS);

/// <summary>A record or a random vibration, never both.</summary>
internal sealed record InputMotion(string Id, ScaledRecord? Record, VibrationSource? Vibration)
{
    public const string VibrationId = "rvt";
}

/// <summary>Realisations <paramref name="First"/> and on. They are numbered from 1.</summary>
internal sealed record Realisations(Toro1995 Model, long Seed, int First, int Count);

/// <summary>Without realisations, one run on the profile as given.</summary>
internal sealed record RunInput(ResponseCase Case, InputMotion Motion, Realisations? Realisations);

/// <summary>A stored <see cref="ResponseScatter"/>; null if a run was unbounded, which the task reports.</summary>
internal sealed record RunOutput(Artifact? Scatter);

/// <summary><paramref name="Records"/> is null for a random vibration.</summary>
internal sealed record SummaryInput(ResponseCase Case, int? Records, IReadOnlyList<Artifact> Scatters);

/// <summary>The mean rd against depth is left out where large strain or a failed iteration puts it in doubt.</summary>
internal sealed record SummaryOutput(double MeanPgaG, bool Doubtful, double[]? RdDepthM, double[]? Rd);

internal sealed record RandomisationInput(string Site, SoilProfile Profile, Realisations Realisations);

[Definitions]
internal static class SiteResponseTasks
{
    public const string FailedCode = "site_response_failed";

    public static readonly TaskKind<RunInput, RunOutput> Run = new("site_response.run", Version: 1, SiteTasks.Queue) { BatchSize = 4 };

    public static readonly TaskKind<SummaryInput, SummaryOutput> Summarise =
        new("site_response.summarise", Version: 1, SiteTasks.Queue) { BatchSize = 8, Announced = true };

    public static readonly TaskKind<RandomisationInput, NoOutput> Randomisation =
        new("site_response.randomisation", Version: 1, SiteTasks.Queue) { BatchSize = 8 };
}
