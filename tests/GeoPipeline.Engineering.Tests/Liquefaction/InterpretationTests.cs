using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Survey;
using static GeoPipeline.Engineering.Tests.Liquefaction.MadeGround;

namespace GeoPipeline.Engineering.Tests.Liquefaction;

public class InterpretationTests
{
    [Fact] // By hand: 17·1 = 17, + 18·2 = 53, + 20·1 = 73.
    public void Stress_is_summed_by_the_trapezoidal_rule()
    {
        var stresses = new StressProfile([1, 3, 4], [17, 19, 21], waterDepthM: 2);
        Assert.Equal([17, 53, 73], stresses.SigmaVKpa);
        Assert.Equal(73 - 19.62, stresses.SigmaVEffKpa(2), 1e-12);
        Assert.Equal(73 - 39.24, stresses.SigmaVEffKpa(2, waterDepthM: 0), 1e-12);
    }

    [Fact] // Closed form: Rf = 1 and qt = 100 pa give 9.81·(0.72 + 1.236); qt = 10 pa gives 9.81·(0.36 + 1.236).
    public void A_reading_without_friction_takes_the_unit_weight_above_it_else_below()
    {
        var ground = Cone((1, 10, None, None), (2, 10, 100, None), (3, -0.1, 5, None), (4, 1, 10, None));
        var weights = ConeProfile.Of(ground, new GroundConditions())!.Stresses.UnitWeightKnM3;
        Assert.Equal([19.18836, 19.18836, 19.18836, 15.65676], weights, (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void Unit_weight_is_the_locations_then_the_readings_then_the_layers_then_the_campaigns()
    {
        var spt = Spt((1, 5), (2, 5), (9, 5)).Spt! with
        {
            Properties = new Dictionary<SoilProperty, double[]> { [SoilProperty.UnitWeightKnM3] = [16, None, None] },
        };
        var layer = new BoreholeLayer(0, 5) { Properties = new Dictionary<SoilProperty, double> { [SoilProperty.UnitWeightKnM3] = 17 } };
        var ground = new GroundData { Spt = spt, Layers = [layer] };
        Assert.Equal([16, 17, 20], UnitWeights.Stated(spt, ground, new GroundConditions { FallbackUnitWeightKnM3 = 20 }));
        Assert.Equal([21, 21, 21], UnitWeights.Stated(spt, ground, new GroundConditions { UnitWeightKnM3 = 21 }));
    }

    [Fact] // At σ' = pa the exponent drops out: Q = 100 and Fr = 1, so Ic = √(1.47² + 1.22²).
    public void Ic_at_one_atmosphere_has_a_closed_form()
    {
        var soil = new SoilBehaviour(qtKpa: 10_150, fsKpa: 100, sigmaVKpa: 150, sigmaVEffKpa: 100);
        Assert.Equal(1.910314, soil.SteppedIc(), 1e-6);
        Assert.Equal(0.381 * 1.910314 - 0.1, soil.IteratedExponent(), 1e-6);
    }

    [Theory]
    [InlineData(1.4, 100, 60, 7.5)]
    [InlineData(1.5, 115, 60, 8)]
    [InlineData(2.5, 150, 60, 8.925)]
    [InlineData(4.5, 200, 60, 10.925)]
    [InlineData(8.5, 100, 90, 15)]
    public void Ten_blows_are_corrected_by_the_table_of_Youd_et_al(double depthM, double diameterMm, double energyPct, double n60) =>
        Assert.Equal(n60, SptCorrections.N60(10, depthM, energyPct, new LiquefactionSettings { BoreholeDiameterMm = diameterMm }), 1e-12);

    [Theory] // The limits of Bray & Sancio (2006), at and beside each boundary.
    [InlineData(12, 25.5, 30, "Susceptible", false)]
    [InlineData(12, 25.4, 30, "Moderate", false)]
    [InlineData(18, 24, 30, "Moderate", false)]
    [InlineData(18.1, 30, 30, "NotSusceptible", true)]
    [InlineData(7, 20, 30, "NotSusceptible", true)]
    [InlineData(6.9, 20, 30, "NotSusceptible", false)]
    public void Plastic_fines_are_screened(double pi, double waterPct, double limitPct, string susceptibility, bool clayLike)
    {
        SampleDescription sample = new() { FinesPct = 35, PlasticityIndexPct = pi, WaterContentPct = waterPct, LiquidLimitPct = limitPct };
        Assert.Equal(new SampleScreen(Enum.Parse<Susceptibility>(susceptibility), clayLike), SampleScreen.Of(sample));
    }

    [Theory]
    [InlineData(34.0, "CH", SoilKind.Clay, false)]
    [InlineData(null, "SC", SoilKind.Clay, false)]
    [InlineData(null, "ML", SoilKind.Clay, false)]
    [InlineData(null, "CL-ML", SoilKind.Clay, false)]
    [InlineData(null, "CL – ML", SoilKind.Clay, false)]
    [InlineData(null, "MH", SoilKind.Sand, true)]
    [InlineData(null, "PT", null, true)]
    [InlineData(null, null, SoilKind.Silt, false)]
    [InlineData(null, null, SoilKind.Rock, true)]
    [InlineData(90.0, null, null, false)]
    public void Fines_outrank_the_group_symbol_and_that_the_log(double? fines, string? uscs, SoilKind? soil, bool clayLike) =>
        Assert.Equal(clayLike, SampleScreen.Of(new SampleDescription { FinesPct = fines, Uscs = uscs, LayerSoil = soil }).ClayLike);

    [Theory]
    [InlineData(new[] { 3.0, 5, 5 }, new[] { 2.0, 4, 5, 6 })]
    [InlineData(new[] { 3.0, 3, 5 }, new[] { 2.0, 3, 4, 6 })]
    [InlineData(new[] { 3.0, 5, 5, 9 }, new[] { 2.0, 4, 5, 7, 11 })]
    [InlineData(new[] { 5.0, 5, 5, 5 }, new[] { 4.5, 4.75, 5, 5.25, 5.5 })]
    public void Tests_repeated_at_one_depth_share_its_slice(double[] depthM, double[] boundariesM) => Assert.Equal(
        boundariesM.Zip(boundariesM[1..], (top, bottom) => new Slice(top, bottom)), depthM.Select((_, i) => Slice.Around(depthM, i)));

    [Fact]
    public void Slices_meet_at_midpoints_and_are_symmetric_at_the_ends()
    {
        double[] depthM = [1, 2, 5];
        Assert.Equal([new(0.5, 1.5), new(1.5, 3.5), new(3.5, 6.5)], Enumerable.Range(0, 3).Select(i => Slice.Around(depthM, i)));
        Assert.Equal(new Slice(3.5, 4.5), Slice.Around([4], 0));
    }

    [Fact] // By hand: 6·1.1 · 5·1.5 · 0.95³.
    public void A_deposits_factors_multiply()
    {
        var beach = new Deposit(6)
        {
            ClassifiedBy = DepositClassifier.Engineer,
            History = LiquefactionHistory.Limited,
            PastPgaG = 0.3,
            Uniformity = 3,
            GrainShape = GrainShape.Subrounded,
            FinesPct = 40,
            WaterDepthM = 3,
        };
        Assert.Equal((42.4400625, "high"), (beach.Rating, beach.Class));
        Assert.Equal("moderate", new Deposit(10).Class);
        Assert.Equal("very_low", (beach with { Geology = 0 }).Class);
    }
}
