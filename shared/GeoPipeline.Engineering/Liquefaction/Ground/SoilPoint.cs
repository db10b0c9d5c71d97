namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>What a method needs to know of one reading or case history. NaN means not measured.</summary>
internal readonly struct SoilPoint()
{
    public required double SigmaVKpa { get; init; }

    /// <summary>During the test: it normalises the measured resistance.</summary>
    public required double TestSigmaVEffKpa { get; init; }

    /// <summary>During the earthquake: it enters the demand and the overburden and slope factors.</summary>
    public required double SigmaVEffKpa { get; init; }

    public double QtKpa { get; init; } = double.NaN;

    public double FsKpa { get; init; } = double.NaN;

    public double Bq { get; init; } = double.NaN;

    public SoilBehaviour Behaviour { get; init; }

    public double FrPct => SoilBehaviour.FrictionRatioPct(FsKpa, QtKpa - SigmaVKpa);

    public double N60 { get; init; } = double.NaN;

    public bool Refusal { get; init; }

    public double VsMS { get; init; } = double.NaN;

    /// <summary>A velocity that a case history gives already normalised.</summary>
    public double Vs1MS { get; init; } = double.NaN;

    /// <summary>Always known for a sample. For a cone it replaces the estimate from Ic.</summary>
    public double FinesPct { get; init; } = double.NaN;

    public SampleScreen Screen { get; init; }
}
