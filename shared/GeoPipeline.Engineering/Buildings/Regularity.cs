using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>Regularity in plan (EN 1998-1, 4.2.3.2) and in elevation (4.2.3.3).</summary>
internal sealed record Regularity(bool InPlan, bool InElevation)
{
    /// <summary>The standard gives no numbers for the elevation. This screening rule is our own.</summary>
    private const double AbruptChange = 0.7;

    public static bool IsSmoothInElevation(double[] massesT, IEnumerable<double?[]> stiffnessesKnM)
    {
        var floors = Enumerable.Range(0, massesT.Length - 1).ToList();
        var softStorey = stiffnessesKnM.Any(stiffness => floors.Any(i => stiffness[i] < AbruptChange * stiffness[i + 1]));
        var lighterBelow = floors.Any(i => massesT[i] < AbruptChange * massesT[i + 1]);
        var lighterAbove = floors.SkipLast(1).Any(i => massesT[i + 1] < AbruptChange * massesT[i]); // A light roof is usual.
        return !(softStorey || lighterBelow || lighterAbove);
    }

    /// <summary>
    /// 4.2.3.2(5) and eqs. 4.1a and 4.1b. The outline's compactness and the floors' stiffness are the engineer's to judge.
    /// </summary>
    public static bool IsBalancedInPlan(Frame frame, IEnumerable<FloorTorsion> floors)
    {
        var (x, y) = (frame.ExtentM(Direction.X), frame.ExtentM(Direction.Y));
        return Math.Max(x, y) <= 4 * Math.Min(x, y)
            && floors.All(floor => floor.EccentricityM <= 0.3 * floor.RadiusM && !floor.IsFlexible);
    }
}
