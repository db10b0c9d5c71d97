namespace GeoPipeline.Engineering.Liquefaction;

internal enum DepositClassifier
{
    Geologist,
    Engineer,
    Map,
    Guess,
}

internal enum LiquefactionHistory
{
    Unknown,
    Widespread,
    Limited,
    None,
}

internal enum GrainShape
{
    Rounded,
    Subrounded,
    Subangular,
    Angular,
}

/// <summary>
/// The susceptibility rating of Kramer (2008), for a deposit known only by description. The factors multiply: added up,
/// as they are sometimes printed, they would let bare rock rate high. What is not known counts as 1.
/// </summary>
internal sealed record Deposit(double Geology)
{
    public static MethodSource Source { get; } = new(
        "Deposit rating", "Kramer (2008)†", "A screen from geology and history. It does not replace a field test.");

    public DepositClassifier ClassifiedBy { get; init; }

    public LiquefactionHistory History { get; init; }

    public double? PastPgaG { get; init; }

    public double? Uniformity { get; init; }

    public GrainShape GrainShape { get; init; }

    public double? FinesPct { get; init; }

    public double? PlasticityIndexPct { get; init; }

    public double? WaterContentRatio { get; init; }

    public double? WaterDepthM { get; init; }

    // Rounded, so that a product of decimals that equals a class boundary is not carried over it.
    public double Rating => Math.Round(GeologyFactor * HistoryFactor * CompositionFactor * WaterFactor, 9);

    public string Class => Rating switch { <= 5 => "very_low", <= 10 => "low", <= 25 => "moderate", <= 50 => "high", _ => "very_high" };

    private double GeologyFactor => Geology
        * ClassifiedBy switch { DepositClassifier.Engineer => 1.1, DepositClassifier.Map => 1.2, DepositClassifier.Guess => 1.5, _ => 1 };

    private double HistoryFactor =>
        History switch { LiquefactionHistory.Widespread => 10, LiquefactionHistory.Limited => 5, LiquefactionHistory.None => 1, _ => 2.5 }
        * PastPgaG switch { <= 0.05 => 5, <= 0.1 => 3, <= 0.2 => 2, <= 0.3 => 1.5, <= 0.4 => 1.2, _ => 1 };

    private double CompositionFactor =>
        Uniformity switch { null or <= 2 => 1, <= 3 => 0.95, <= 4 => 0.90, <= 5 => 0.85, _ => 0.75 }
        * GrainShape switch { GrainShape.Subrounded => 0.95, GrainShape.Subangular => 0.90, GrainShape.Angular => 0.80, _ => 1 }
        * FinesPct switch { null or <= 20 => 1, <= 40 => 0.95, <= 60 => 0.90, <= 80 => 0.85, _ => 0.80 }
        * PlasticityIndexPct switch { null or <= 7 => 1, <= 12 => 0.80, <= 20 => 0.50, <= 30 => 0.25, _ => 0.15 }
        * WaterContentRatio switch { < 0.80 => 0.80, <= 0.85 => 0.90, _ => 1 };

    private double WaterFactor => WaterDepthM switch { null or <= 3 => 1, <= 6 => 0.9, <= 10 => 0.8, <= 15 => 0.7, _ => 0.6 };
}
