using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Coordinator.Sites;
using GeoPipeline.Engineering;

namespace GeoPipeline.Coordinator.Liquefaction;

/// <summary>
/// The surface shaking of a location, for liquefaction and reliability alike. Two reports of the same error make one problem.
/// </summary>
internal static class LocationShaking
{
    /// <summary>That of its site, else the scenario's own; null if there is neither.</summary>
    public static SurfaceShaking? Of(PlannedSite? site, Scenario scenario) =>
        site?.Shaking.GetValueOrDefault(scenario.Id) ?? (scenario.PgaG is { } pgaG ? new SurfaceShaking(pgaG) : null);

    /// <summary>Why <see cref="Of"/> gave nothing.</summary>
    public static Finding Missing(PlannedSite? site) => site is null
        ? Finding.Error("no_surface_pga",
            $"It is in no site, and the scenario has only `rock_pga_g`. Add it to a site's `locations`, or give the scenario `pga_g`.")
        : Finding.Error("upstream_failed",
            $"It needs the surface PGA of the site {site.Id}, which failed. Mend that site's problem, or give the scenario `pga_g`.");
}
