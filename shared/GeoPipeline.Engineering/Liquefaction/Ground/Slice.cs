namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The ground that one reading stands for.</summary>
internal readonly record struct Slice(double TopM, double BottomM)
{
    public double ThicknessM => Math.Max(0, BottomM - TopM);

    public double MiddleM => (TopM + BottomM) / 2;

    /// <summary>Between the midpoints to its neighbours. The end slices are symmetric, so the first may start above the surface.</summary>
    public static Slice Around(double[] depthM, int i)
    {
        var (z, last) = (depthM[i], depthM.Length - 1);
        if (last == 0)
            return new Slice(z - 0.5, z + 0.5);
        var top = i > 0 ? (depthM[i - 1] + z) / 2 : z - (depthM[1] - z) / 2;
        var bottom = i < last ? (z + depthM[i + 1]) / 2 : z + (z - depthM[i - 1]) / 2;
        return new Slice(top, bottom);
    }

    public Slice Within(double topM, double bottomM) => new(Math.Max(TopM, topM), Math.Min(BottomM, bottomM));
}
