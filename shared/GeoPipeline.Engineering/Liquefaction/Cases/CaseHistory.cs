namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>One independent point with its own stresses and earthquake: a hand calculation, or an observation in the field.</summary>
internal sealed record CaseHistory(string Id)
{
    public double? Magnitude { get; init; }

    public double? PgaG { get; init; }

    public double? DepthM { get; init; }

    public double? SigmaVKpa { get; init; }

    public double? SigmaVEffKpa { get; init; }

    /// <summary>What was observed.</summary>
    public bool? Liquefied { get; init; }

    public double? FinesPct { get; init; }

    public double? U0Kpa { get; init; }

    /// <summary>Replaces the method's.</summary>
    public double? Rd { get; init; }

    public double? QcMpa { get; init; }

    public double? FsKpa { get; init; }

    public double? U2Kpa { get; init; }

    public double? N60 { get; init; }

    public double? VsMS { get; init; }

    public double? Vs1MS { get; init; }

    /// <summary>With <see cref="CsrStar"/>, a case already normalised for Boulanger &amp; Idriss (2014).</summary>
    public double? Qc1ncs { get; init; }

    public double? CsrStar { get; init; }
}
