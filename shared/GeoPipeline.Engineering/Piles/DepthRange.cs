namespace GeoPipeline.Engineering.Piles;

/// <summary>The ground between two depths.</summary>
/// <param name="TopM">The upper depth.</param>
/// <param name="BottomM">The lower depth.</param>
public readonly record struct DepthRange(double TopM, double BottomM)
{
    /// <summary>Depths closer than this differ only by rounding.</summary>
    internal const double SlackM = 1e-9;

    internal double ThicknessM => Math.Max(0, BottomM - TopM);

    internal double MiddleM => (TopM + BottomM) / 2;

    internal DepthRange Within(DepthRange other) => new(Math.Max(TopM, other.TopM), Math.Min(BottomM, other.BottomM));

    /// <summary>Whether the ground just below a depth, or else just above it, lies in the range.</summary>
    internal bool Holds(double depthM, bool fromAbove = false)
    {
        var probeM = fromAbove ? depthM - SlackM : depthM + SlackM;
        return TopM <= probeM && probeM < BottomM;
    }
}
