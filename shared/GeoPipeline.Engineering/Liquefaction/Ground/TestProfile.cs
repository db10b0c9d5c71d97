namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The kinds of field test that a triggering method can start from.</summary>
internal enum TestKind
{
    Cone,
    Spt,
    Vs,
}

/// <summary>One test at one location, interpreted as far as it can be without an earthquake.</summary>
internal abstract class TestProfile(StressProfile stresses)
{
    public StressProfile Stresses { get; } = stresses;

    public double[] DepthM => Stresses.DepthM;

    public int Count => Stresses.Count;

    public abstract TestKind Kind { get; }

    /// <summary>Whether the reading has its measured values and stresses that they can be normalised by.</summary>
    public abstract bool IsValid(int i);

    /// <summary>Measured or estimated shear-wave velocity; NaN if there is none.</summary>
    public abstract double VsMS(int i);

    /// <summary>A valid reading as the methods take it, with the water where it stands during the earthquake.</summary>
    public abstract SoilPoint Point(int i, double waterDepthM);
}
