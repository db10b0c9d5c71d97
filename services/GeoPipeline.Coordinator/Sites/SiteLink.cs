using GeoPipeline.Contracts.Sites;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Coordinator.Sites;

/// <summary>The sites, in the manifest's order, failed ones included.</summary>
internal sealed class SiteLink
{
    public OrderedDictionary<string, PlannedSite> Sites { get; } = [];

    public PlannedSite? SiteOf(string locationId) => SiteMembership.SiteOf(locationId, Sites.Values, site => site.Locations);
}

/// <param name="Id">The site's id.</param>
/// <param name="Locations">Its ids and globs; null if it lists none.</param>
/// <param name="Class">Null if the site has failed.</param>
internal sealed record PlannedSite(string Id, IReadOnlyList<string>? Locations, SiteClass? Class)
{
    public bool Failed => Class is null;

    public GroundType? GroundType => Class?.GroundType;

    /// <summary>S1, S2 or both, where the code spectra are not enough.</summary>
    public string? SpecialGround => Class?.SpecialGround;

    /// <summary>By scenario. A scenario is absent where a failure left it without a surface PGA.</summary>
    public Dictionary<string, SurfaceShaking> Shaking { get; } = [];

    /// <summary>The tasks that these values came from.</summary>
    public IReadOnlyList<PlannedTask> Sources { get; init; } = [];

    /// <summary>Those behind its class, and behind its shaking in one scenario if that is named.</summary>
    public IEnumerable<PlannedTask> SourcesIn(string? scenario) => Sources.Where(task => (task.Record.Scenario ?? scenario) == scenario);
}

/// <summary>The surface PGA, and the mean rd against depth where the site response gives one that may be used.</summary>
internal sealed record SurfaceShaking(double PgaG, double[]? RdDepthM = null, double[]? Rd = null)
{
    /// <summary>Null for a location that is in no site.</summary>
    public PgaSource? Source { get; init; }
}
