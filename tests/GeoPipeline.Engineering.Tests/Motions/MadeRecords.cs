using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Engineering.Tests.Motions;

internal static class MadeRecords
{
    /// <summary>A sweep from 0.5 Hz upwards under a bell, 20 s long.</summary>
    public static Accelerogram Sweep { get; } =
        Of(2000, 0.01, t => 0.15 * Math.Exp(-Math.Pow((t - 6) / 3, 2)) * Math.Sin(2 * Math.PI * (0.5 * t + 0.25 * t * t)));

    public static Accelerogram Of(int points, double timeStepS, Func<double, double> accelerationG) =>
        new([.. Enumerable.Range(0, points).Select(i => accelerationG(i * timeStepS))], timeStepS);
}
