using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The blow counts or the velocities of one borehole, with their stresses, fines and plasticity screen.</summary>
internal sealed class SampleProfile : TestProfile
{
    private readonly double[] _measured;
    private readonly bool[]? _refusal;
    private readonly double?[] _finesPct;
    private readonly double _defaultFinesPct;

    private SampleProfile(
        Readings readings, double[] measured, string?[] uscs, GroundData ground, GroundConditions conditions, LiquefactionSettings settings)
        : base(StressesOf(readings, ground, conditions, out var unitWeightAssumed))
    {
        (_measured, _defaultFinesPct, UnitWeightAssumed) = (measured, settings.FinesPct, unitWeightAssumed);
        _refusal = (readings as SptReadings)?.Refusal;
        Kind = readings is SptReadings ? TestKind.Spt : TestKind.Vs;
        (_finesPct, Screens) = (new double?[Count], new SampleScreen[Count]);
        for (var i = 0; i < Count; i++)
        {
            var sample = Describe(readings, i, uscs[i], ground);
            (_finesPct[i], Screens[i]) = (sample.FinesPct, SampleScreen.Of(sample));
        }
    }

    public override TestKind Kind { get; }

    /// <summary>Whether each sample is clay-like, under water or not.</summary>
    public SampleScreen[] Screens { get; }

    public bool UnitWeightAssumed { get; }

    public bool EnergyRatioAssumed { get; private init; }

    /// <summary>Null without blow counts. An unknown water table is put at the surface: the caller warns of that.</summary>
    public static SampleProfile? OfSpt(GroundData ground, GroundConditions conditions, LiquefactionSettings settings)
    {
        if (ground.Spt is not { Count: > 0 } spt)
            return null;
        double[] n60 = [.. spt.NSpt.Select((blows, i) => SptCorrections.N60(blows, spt.DepthM[i], spt.EnergyRatioPct[i], settings))];
        return new SampleProfile(spt, n60, spt.Uscs, ground, conditions, settings)
        {
            EnergyRatioAssumed = settings.EnergyRatioPct is null
                && spt.NSpt.Where((blows, i) => !double.IsNaN(blows) && double.IsNaN(spt.EnergyRatioPct[i])).Any(),
        };
    }

    /// <summary>Null without velocity readings.</summary>
    public static SampleProfile? OfVs(GroundData ground, GroundConditions conditions, LiquefactionSettings settings) =>
        ground.Vs is { Count: > 0 } vs ? new SampleProfile(vs, vs.VsMS, vs.Uscs, ground, conditions, settings) : null;

    public override bool IsValid(int i) =>
        (Kind == TestKind.Spt ? _measured[i] >= 0 : _measured[i] > 0) && Stresses.SigmaVEffKpa(i) > SoilBehaviour.LeastStressKpa;

    public double N60(int i) => Kind == TestKind.Spt ? _measured[i] : double.NaN;

    public override double VsMS(int i) => Kind == TestKind.Vs ? _measured[i] : double.NaN;

    public bool FinesAssumed(int i) => _finesPct[i] is null;

    public override SoilPoint Point(int i, double waterDepthM) => new()
    {
        SigmaVKpa = Stresses.SigmaVKpa[i],
        TestSigmaVEffKpa = Stresses.SigmaVEffKpa(i),
        SigmaVEffKpa = Stresses.SigmaVEffKpa(i, waterDepthM),
        N60 = N60(i),
        Refusal = _refusal is not null && _refusal[i],
        VsMS = VsMS(i),
        FinesPct = _finesPct[i] ?? _defaultFinesPct,
        Screen = Screens[i],
    };

    private static StressProfile StressesOf(Readings readings, GroundData ground, GroundConditions conditions, out bool assumed)
    {
        var stated = UnitWeights.Stated(readings, ground, conditions);
        assumed = stated.Any(double.IsNaN);
        double[] weights = [.. stated.Select(weight => double.IsNaN(weight) ? UnitWeights.DefaultKnM3 : weight)];
        return new StressProfile(readings.DepthM, weights, conditions.WaterDepthM ?? 0);
    }

    private static SampleDescription Describe(Readings readings, int i, string? uscs, GroundData ground)
    {
        var depthM = readings.DepthM[i];
        double? OwnOrBorrowed(SoilProperty property) =>
            readings.Property(property, i) ?? (ground.Lab.Count > 0 ? ground.NearestLabValue(property, depthM) : null);
        return new SampleDescription
        {
            FinesPct = readings is SptReadings ? OwnOrBorrowed(SoilProperty.FinesPct) : readings.Property(SoilProperty.FinesPct, i),
            Uscs = uscs,
            LayerSoil = ground.LayerAt(depthM)?.Soil,
            PlasticityIndexPct = OwnOrBorrowed(SoilProperty.PlasticityIndexPct),
            WaterContentPct = OwnOrBorrowed(SoilProperty.WaterContentPct),
            LiquidLimitPct = OwnOrBorrowed(SoilProperty.LiquidLimitPct),
        };
    }
}
