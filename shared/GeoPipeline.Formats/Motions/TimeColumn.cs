using System.Globalization;

namespace GeoPipeline.Formats.Motions;

/// <summary>The times that a file lists beside its values.</summary>
internal sealed class TimeColumn
{
    private readonly List<(double TimeS, int Line)> _times = [];

    /// <summary>The mean step. Times are often rounded, so no single step can be trusted.</summary>
    public double StepS => _times.Count < 2 ? 0 : RoundedTo12Digits((_times[^1].TimeS - _times[0].TimeS) / (_times.Count - 1));

    public void Add(double timeS, int line) => _times.Add((timeS, line));

    /// <summary>Each time must lie within a quarter of a step of its place.</summary>
    public void ThrowIfUneven(double stepS)
    {
        if (_times.Count < 2 || (stepS > 0 && _times.Index().All(time => IsInPlace(time.Index, stepS))))
            return;

        // One gap moves the place of every time. The step that stands out shows the line to look at.
        var worst = Enumerable.Range(1, _times.Count - 1).MaxBy(i => Math.Abs(_times[i].TimeS - _times[i - 1].TimeS - stepS));
        var (from, to, line) = (_times[worst - 1].TimeS, _times[worst].TimeS, _times[worst].Line);
        throw new FileRejectedException(MotionFault.UnevenStep,
            $"The time goes from {from} s to {to} s at line {line}, but even steps of {stepS:G4} s are expected. Fill the gap, or resample the record.");
    }

    private bool IsInPlace(int index, double stepS) => Math.Abs(_times[index].TimeS - _times[0].TimeS - index * stepS) <= stepS / 4;

    /// <summary>Drops the round-off of the division, so that a step of 0.01 s is the same number in every format.</summary>
    private static double RoundedTo12Digits(double stepS) =>
        double.Parse(stepS.ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
