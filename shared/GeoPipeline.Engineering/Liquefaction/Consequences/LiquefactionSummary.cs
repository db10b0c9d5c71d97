namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>A run of consecutive liquefied readings.</summary>
/// <param name="TopM">Depth of its top.</param>
/// <param name="BottomM">Depth of its base.</param>
/// <param name="MinFactorOfSafety">The least within it.</param>
public readonly record struct LiquefiedInterval(double TopM, double BottomM, double MinFactorOfSafety);

/// <summary>The consequences of one earthquake at one location, between the water table and the greatest depth.</summary>
public sealed record LiquefactionSummary
{
    /// <summary>The margin that EN 1998-5, 4.1.4, recommends.</summary>
    internal const double Ec8FactorOfSafety = 1.25;

    /// <summary>Null where no reading has a factor of safety.</summary>
    public double? MinFactorOfSafety { get; init; }

    /// <summary>The shallowest reading with the least factor of safety.</summary>
    public double? CriticalDepthM { get; init; }

    /// <summary>Of every liquefied reading, in a listed interval or not.</summary>
    public double LiquefiedThicknessM { get; init; }

    /// <summary>Ground dismissed as clay-like by no more than 0.2 in Ic, which should be sampled. Cones only.</summary>
    public double? BorderlineThicknessM { get; init; }

    /// <summary>Iwasaki's liquefaction potential index, 0 to 100.</summary>
    public double Lpi { get; init; }

    /// <summary>The liquefaction severity number. Null for velocities, which give no strains.</summary>
    public double? Lsn { get; init; }

    /// <summary>Reconsolidation of the saturated sand; dry sand is not included. Null for velocities.</summary>
    public double? SettlementMm { get; init; }

    /// <summary>The lateral displacement index. Null for velocities.</summary>
    public double? LdiM { get; init; }

    /// <summary>Null for velocities, and without a slope or a free face.</summary>
    public double? LateralDisplacementM { get; init; }

    internal string LpiClass => Lpi switch { <= 0 => "very_low", <= 5 => "low", <= 15 => "high", _ => "very_high" };

    internal bool MeetsEc8(double importanceFactor) => MinFactorOfSafety is not { } least || least / importanceFactor >= Ec8FactorOfSafety;
}
