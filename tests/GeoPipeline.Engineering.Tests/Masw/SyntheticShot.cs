using GeoPipeline.Engineering.Masw;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Tests.Masw;

/// <summary>One second of plane waves, a cosine at each whole frequency, whose phase velocities are therefore known exactly.</summary>
internal static class SyntheticShot
{
    public const int Samples = 250;

    /// <summary>Whole frequencies leak into the image's fractional ones, so these tests look from 20 Hz up, where it has none.</summary>
    public static ImageLimits Limits { get; } = new(MinFrequencyHz: 20);

    public static double SoilMS(double frequencyHz) => 150 + 150 * Math.Exp(-frequencyHz / 25);

    public static ShotRecord Of(double sourceM, params Wave[] waves) => Build(sourceM, (offsetM, timeS, _) =>
        waves.Sum(wave => Enumerable.Range(wave.FromHz, wave.ToHz - wave.FromHz + 1)
            .Sum(f => wave.Amplitude * Math.Cos(Math.Tau * f * (timeS - offsetM / wave.VelocityMS(f))))));

    public static ShotRecord Noise(int seed) => Build(-10, (_, _, index) => new CounterRandom(seed).Normal(index));

    public static ShotRecord With(this ShotRecord record, int channel, Func<ShotTrace, ShotTrace> change) =>
        record with { Traces = [.. record.Traces.Select((trace, j) => j + 1 == channel ? change(trace) : trace)] };

    private static ShotRecord Build(double sourceM, Func<double, double, int, double> amplitude) => new(
        [.. Enumerable.Range(0, 24).Select(j => new ShotTrace(
            Enumerable.Range(0, Samples).Select(t => amplitude(Math.Abs(2 * j - sourceM), (double)t / Samples, j * Samples + t)).ToArray(),
            new PlanPoint(2 * j)))],
        1.0 / Samples,
        new PlanPoint(sourceM));

    public sealed record Wave(Func<double, double> VelocityMS, int FromHz = 20, int ToHz = 70, double Amplitude = 1);
}
