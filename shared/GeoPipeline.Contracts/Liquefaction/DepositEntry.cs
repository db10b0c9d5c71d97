using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Contracts.Liquefaction;

internal sealed record DepositEntry : IIdentified
{
    [Key("Its name in the tables.")]
    public required string Id { get; init; }

    [Key("From 0 for rock to 10 for a young river channel: see the table in the manual.", Min = 0, Max = 10)]
    public required double Geology { get; init; }

    [Key("Who judged the geology. The less sure, the higher the rating.")]
    public DepositClassifier ClassifiedBy { get; init; } = DepositClassifier.Geologist;

    [Key("Whether it has liquefied before.")]
    public LiquefactionHistory History { get; init; } = LiquefactionHistory.Unknown;

    [Key("The shaking under which that history was observed.", Min = 0, Max = 3)]
    public double? PastPgaG { get; init; }

    [Key("The coefficient of uniformity, D60/D10.", Min = 1)]
    public double? Uniformity { get; init; }

    [Key("The shape of its grains.")]
    public GrainShape GrainShape { get; init; } = GrainShape.Rounded;

    [Key("Its fines content.", Min = 0, Max = 100)]
    public double? FinesPct { get; init; }

    [Key("The plasticity index of its fines.", Min = 0, Max = 1500)]
    public double? PlasticityIndexPct { get; init; }

    [Key("Water content over liquid limit.", Min = 0, Max = 10)]
    public double? WaterContentRatio { get; init; }

    [Key("Depth of its water table.", Min = 0, Max = 500)]
    public double? WaterDepthM { get; init; }

    public Deposit ToDeposit() => new(Geology)
    {
        ClassifiedBy = ClassifiedBy,
        History = History,
        PastPgaG = PastPgaG,
        Uniformity = Uniformity,
        GrainShape = GrainShape,
        FinesPct = FinesPct,
        PlasticityIndexPct = PlasticityIndexPct,
        WaterContentRatio = WaterContentRatio,
        WaterDepthM = WaterDepthM,
    };
}
