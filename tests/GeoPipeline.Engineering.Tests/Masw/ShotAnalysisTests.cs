using System.Numerics;
using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Engineering.Tests.Masw;

public class ShotAnalysisTests
{
    private static readonly ShotRecord Shot = SyntheticShot.Noise(seed: 1);

    [Fact] // The defining double sum, term by term.
    public void The_image_is_the_phase_shift_sum_on_an_uneven_spread_with_a_pre_trigger()
    {
        var record = Shot with
        {
            Traces =
            [.. Shot.Traces.Select((t, j) => new ShotTrace(t.Samples, new PlanPoint(j + 0.07 * j * j), DelayS: -0.04))]
        };
        var image = Analyse(record).Image!.Image;
        foreach (var (row, column) in new[] { (0, 0), (17, 300), (60, 740), (98, 123) })
        {
            var (f, c) = (image.FrequenciesHz[row], 50 * Math.Pow(1.005, column));
            var sum = Complex.Zero;
            foreach (var trace in record.Traces)
            {
                var samples = trace.Samples[10..].ToArray();
                var u = samples.Select((a, t) => (a - samples.Average()) * Complex.FromPolarCoordinates(1, -Math.Tau * f * t / 250))
                    .Aggregate(Complex.Add);
                sum += u / u.Magnitude * Complex.FromPolarCoordinates(1, Math.Tau * f * (trace.Receiver!.Value.XM + 10) / c);
            }

            Assert.Equal(sum.Magnitude / 24, image.Row(row)[column], 1e-6);
        }
    }

    [Fact]
    public void Frequencies_stop_at_four_tenths_of_the_sample_rate()
    {
        Assert.Equal(99, Analyse(Shot).Image!.Image.FrequenciesHz.Length);
        Assert.Equal(40, Analyse(Shot, new() { SampleRateHz = 100 }).Image!.Image.FrequenciesHz[^1]);
    }

    [Fact]
    public void The_aperture_is_one_gap_to_the_mean_offset() =>
        Assert.Equal(new Aperture(24, 46, 2, 33), Analyse(Shot).Image!.Image.Aperture);

    [Theory]
    [InlineData(9, 19, 1, 37, true)]
    [InlineData(38, 19, 2, 38, false)]
    [InlineData(23, 12, 1, 23, true)]
    public void A_shot_inside_the_spread_uses_its_longer_side(double sourceM, int used, double minOffsetM, double maxOffsetM, bool forward)
    {
        var summary = Analyse(Shot, new() { SourceM = sourceM }).Summary!;
        Assert.Equal((used, minOffsetM, maxOffsetM, forward),
            (summary.UsedChannels, summary.MinOffsetM!.Value, summary.MaxOffsetM!.Value, summary.IsForward));
    }

    [Fact]
    public void A_tie_goes_to_the_later_channels() =>
        Assert.Equal(11, Analyse(Shot, new() { SourceM = 23, SkipChannels = [24] }).Summary!.UsedChannels);

    [Fact]
    public void Dead_channels_are_named_and_left_out_and_skipped_ones_only_left_out()
    {
        var flat = Enumerable.Repeat(3.0, SyntheticShot.Samples).ToArray();
        double[] broken = [.. Shot.Traces[0].Samples.Span[1..], double.NaN];
        var record = Shot.With(3, t => t with { Samples = flat }).With(7, t => t with { Samples = flat })
            .With(15, t => t with { Samples = broken });
        var analysis = Analyse(record, new() { SkipChannels = [3] });
        Assert.Equal(21, analysis.Summary!.UsedChannels);
        Assert.Contains(": 7, 15.", Assert.Single(analysis.Findings).Message);
    }

    [Fact]
    public void Five_channels_are_listed_but_give_no_image()
    {
        var analysis = Analyse(Shot with { Traces = [.. Shot.Traces.Take(5)] });
        Assert.Equal(
            (5, null, "masw_too_few_channels"), (analysis.Summary!.Channels, analysis.Image, Assert.Single(analysis.Findings).Code));
    }

    [Fact]
    public void Missing_geometry_names_the_keys_that_supply_it()
    {
        var bare = new ShotRecord([.. Shot.Traces.Select(t => t with { Receiver = new PlanPoint(0) })], null, null);
        var problem = Assert.Single(Analyse(bare).Findings);
        Assert.Equal("masw_no_geometry", problem.Code);
        Assert.All(["source_m", "receiver_spacing_m", "sample_rate_hz"], key => Assert.Contains(key, problem.Message));

        var summary = Analyse(bare, new() { SourceM = 110, FirstReceiverM = 54, ReceiverSpacingM = 2, SampleRateHz = 500 }).Summary!;
        Assert.Equal((10, 56, 0.002), (summary.MinOffsetM!.Value, summary.MaxOffsetM!.Value, summary.SampleIntervalS));
        Assert.Contains("3 positions", Analyse(Shot, new() { ReceiversM = [0, 1, 2] }).Findings[0].Message);
    }

    [Fact]
    public void A_position_along_the_line_is_not_mixed_with_map_coordinates()
    {
        var oblique = Shot with
        {
            Traces =
            [.. Shot.Traces.Select((t, j) => t with { Receiver = new PlanPoint(375300 + 1.2 * j, 4566200 + 1.6 * j) })]
        };
        Assert.Equal("masw_no_geometry", Assert.Single(Analyse(oblique, new() { SourceM = -10 }).Findings).Code);
        Assert.Equal(56, Analyse(oblique, new() { SourceM = -10, ReceiverSpacingM = 2 }).Summary!.MaxOffsetM);
    }

    private static ShotAnalysis Analyse(ShotRecord record, ShotGeometry? geometry = null) =>
        ShotAnalysis.Of(record, geometry ?? new(), new ImageLimits());
}
