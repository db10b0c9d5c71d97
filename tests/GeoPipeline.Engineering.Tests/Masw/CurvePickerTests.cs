using GeoPipeline.Engineering.Masw;
using Wave = GeoPipeline.Engineering.Tests.Masw.SyntheticShot.Wave;

namespace GeoPipeline.Engineering.Tests.Masw;

public class CurvePickerTests
{
    private static readonly Wave Soil = new(SyntheticShot.SoilMS);
    private static readonly ShotRecord Forward = SyntheticShot.Of(-10, Soil);

    [Fact]
    public void Picks_are_the_velocities_that_made_the_records()
    {
        var late = Forward with { Traces = [.. Forward.Traces.Select(trace => trace with { DelayS = 0.013 })] };
        var picks = Pick(Forward, late, SyntheticShot.Of(56, Soil));
        Assert.Equal((3, 2, false, 20, 70),
            (picks.Records, picks.Positions, picks.Ambiguous, picks.Points[0].FrequencyHz, picks.Points[^1].FrequencyHz));
        Assert.All(picks.Points, point =>
        {
            var velocityMS = SyntheticShot.SoilMS(point.FrequencyHz);
            Assert.Equal(velocityMS, point.VelocityMS, 2e-4 * velocityMS);
            Assert.Equal(Math.Max(0.02, 0.1 * velocityMS / point.FrequencyHz / 46) * velocityMS, point.StdMS, 0.01);
            Assert.Equal(2, point.Positions);
        });
    }

    [Fact]
    public void A_stronger_higher_mode_is_set_aside_and_the_line_called_ambiguous()
    {
        var picks = Pick(
            SyntheticShot.Of(-10, Soil with { ToHz = 33 }, new Wave(f => 1.5 * SyntheticShot.SoilMS(f), FromHz: 34, ToHz: 100)));
        Assert.Equal((true, 33), (picks.Ambiguous, picks.Points[^1].FrequencyHz));
        Assert.Equal(CurveQuality.Poor, LineAssessment.Of(MeasuredCurve.Of(picks, []), null, null, []).Quality);
    }

    [Fact]
    public void The_air_wave_is_not_picked()
    {
        var picks = Pick(SyntheticShot.Of(-10, new Wave(_ => 450, ToHz: 32), new Wave(_ => 340, FromHz: 33, ToHz: 100)));
        Assert.Equal(32, picks.Points[^1].FrequencyHz);
        Assert.All(picks.Points, point => Assert.Equal(450, point.VelocityMS, 1.0));
    }

    [Fact]
    public void Ridges_are_chained_across_a_gap()
    {
        var frequenciesHz = Pick(SyntheticShot.Of(-10, Soil with { ToHz = 30 }, Soil with { FromHz = 36 }))
            .Points.Select(p => p.FrequencyHz).ToList();
        Assert.Equal((20, 70), (frequenciesHz[0], frequenciesHz[^1]));
    }

    [Fact]
    public void Noise_gives_no_curve() => Assert.All(Enumerable.Range(1, 10), seed =>
    {
        var (curve, findings) = MaswSurvey.PickCurve([SyntheticShot.Noise(seed)]);
        Assert.Empty(curve);
        Assert.Equal("masw_no_curve", Assert.Single(findings).Code);
    });

    [Fact]
    public void A_given_curve_adds_only_its_points_outside_the_picked_band()
    {
        var curve = MeasuredCurve.Of(Pick(Forward), [new(80, 150, 5), new(20, 999, 5), new(45.5, 999, 5), new(4, 400, 20)]);
        Assert.Equal([4, 80], curve.Points.Where(point => point.Coherence is null).Select(point => point.FrequencyHz));
    }

    [Fact]
    public void Records_without_picks_leave_a_given_curve_standing_and_say_so()
    {
        var curve = MeasuredCurve.Of(Pick(SyntheticShot.Noise(seed: 1)), [new(4, 400, 20)]);
        Assert.Equal((1, 0, "masw_records_unused"), (curve.Points.Count, curve.Records, Assert.Single(curve.Findings).Code));
    }

    private static Picks Pick(params ShotRecord[] records) =>
        CurvePicker.Pick([.. records.Select(record => ShotAnalysis.Of(record, new ShotGeometry(), SyntheticShot.Limits).Image!)]);
}
