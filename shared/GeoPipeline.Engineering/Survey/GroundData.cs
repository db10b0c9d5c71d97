namespace GeoPipeline.Engineering.Survey;

/// <summary>Everything that was measured at one location.</summary>
public sealed record GroundData
{
    private const double BorrowingReachM = 0.5;
    private const double DepthSlackM = 1e-9;

    /// <summary>The cone sounding, if there is one.</summary>
    public ConeReadings? Cone { get; init; }

    /// <summary>The standard penetration tests, if there are any.</summary>
    public SptReadings? Spt { get; init; }

    /// <summary>The velocity readings, if there are any.</summary>
    public VsReadings? Vs { get; init; }

    /// <summary>The borehole log, from the top down.</summary>
    public IReadOnlyList<BoreholeLayer> Layers { get; init; } = [];

    /// <summary>The laboratory values.</summary>
    public IReadOnlyList<LabResult> Lab { get; init; } = [];

    /// <summary>
    /// Joins what several files say of one location: the first to bring a kind of test keeps it, and laboratory values add up.
    /// </summary>
    internal static GroundData Join(IReadOnlyList<GroundData> parts) => parts.Count == 1 ? parts[0] : new()
    {
        Cone = parts.Select(part => part.Cone).FirstOrDefault(cone => cone is not null),
        Spt = parts.Select(part => part.Spt).FirstOrDefault(spt => spt is not null),
        Vs = parts.Select(part => part.Vs).FirstOrDefault(vs => vs is not null),
        Layers = parts.Select(part => part.Layers).FirstOrDefault(layers => layers.Count > 0) ?? [],
        Lab = [.. parts.SelectMany(part => part.Lab)],
    };

    /// <summary>The first layer with top ≤ depth &lt; bottom.</summary>
    internal BoreholeLayer? LayerAt(double depthM)
    {
        foreach (var layer in Layers)
        {
            if (layer.TopM <= depthM && depthM < layer.BottomM)
                return layer;
        }
        return null;
    }

    /// <summary>The laboratory value nearest to a test, within 0.5 m and in the same layer; of two as near, the shallower.</summary>
    internal double? NearestLabValue(SoilProperty property, double depthM)
    {
        var layer = LayerAt(depthM);
        return Lab
            .Where(result => result.Property == property && Math.Abs(result.DepthM - depthM) <= BorrowingReachM + DepthSlackM)
            .Where(result => ReferenceEquals(LayerAt(result.DepthM), layer))
            .OrderBy(result => Math.Round(Math.Abs(result.DepthM - depthM), 9))
            .ThenBy(result => result.DepthM)
            .Select(result => (double?)result.Value)
            .FirstOrDefault();
    }
}
