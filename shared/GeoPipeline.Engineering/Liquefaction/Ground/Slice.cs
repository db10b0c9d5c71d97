namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The ground that one reading stands for.</summary>
internal readonly record struct Slice(double TopM, double BottomM)
{
    public double ThicknessM => Math.Max(0, BottomM - TopM);

    public double MiddleM => (TopM + BottomM) / 2;

    /// <summary>
    /// Between the midpoints to its neighbours. The end slices are symmetric, so the first may start above the surface.
    /// Tests repeated at one depth share its slice, so that none of them stands for nothing.
    /// </summary>
    public static Slice Around(double[] depthM, int i)
    {
        var (z, first, last) = (depthM[i], i, i);
        while (first > 0 && depthM[first - 1] == z)
            first--;
        while (last + 1 < depthM.Length && depthM[last + 1] == z)
            last++;
        var whole = (HasAbove: first > 0, HasBelow: last + 1 < depthM.Length) switch
        {
            (true, true) => new Slice((depthM[first - 1] + z) / 2, (z + depthM[last + 1]) / 2),
            (true, false) => new Slice((depthM[first - 1] + z) / 2, z + (z - depthM[first - 1]) / 2),
            (false, true) => new Slice(z - (depthM[last + 1] - z) / 2, (z + depthM[last + 1]) / 2),
            (false, false) => new Slice(z - 0.5, z + 0.5),
        };
        return first == last ? whole : new Slice(Boundary(i), Boundary(i + 1));

        // The earlier half of the repeats lies above their depth, the later half below.
        double Boundary(int row) => 2.0 * (row - first) / (last + 1 - first) is var share && share <= 1
            ? double.Lerp(whole.TopM, z, share)
            : double.Lerp(z, whole.BottomM, share - 1);
    }

    public Slice Within(double topM, double bottomM) => new(Math.Max(TopM, topM), Math.Min(BottomM, bottomM));
}
