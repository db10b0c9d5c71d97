using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Sites;

internal sealed record SurveyedProfileInput(LocationRef Location, double? UnitWeightKnM3);

/// <summary>Null if the location has no velocities.</summary>
internal sealed record SurveyedProfileOutput(SoilProfile? Profile);

/// <summary>An MASW line warns for itself that it is shallow, and the site only repeats its flag.</summary>
internal sealed record ClassifyInput(string Site, SiteDescription Description, bool LineExtrapolated);

internal sealed record Ec8SpectraInput(
    string Site, string Scenario, Ec8Spectrum Spectrum, double DampingPct, double? Q, double Beta, double[] PeriodsS);

internal sealed record KtpSpectraInput(string Site, KtpSpectrum Spectrum, double Kr, double Psi, double[] PeriodsS);

[Definitions]
internal static class SiteTasks
{
    public const string Queue = "site_response";

    /// <summary>The site's <see cref="SoilProfile"/> as JSON, for the report.</summary>
    public const string ProfileAttachment = "site_profile";

    public static readonly TaskKind<SurveyedProfileInput, SurveyedProfileOutput> Profile =
        new("site.profile", Version: 1, Queue) { BatchSize = 32 };

    public static readonly TaskKind<ClassifyInput, NoOutput> Classify =
        new("site.classify", Version: 1, Queue) { BatchSize = 64, Announced = true };

    public static readonly TaskKind<Ec8SpectraInput, NoOutput> Ec8Spectra = new("site.ec8_spectra", Version: 1, Queue) { BatchSize = 64 };

    public static readonly TaskKind<KtpSpectraInput, NoOutput> KtpSpectra = new("site.ktp_spectra", Version: 1, Queue) { BatchSize = 64 };
}
