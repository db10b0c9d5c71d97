using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Motions;

/// <summary>
/// Oscillators side by side, one in each lane of a vector, stepped by the exact solution for a piecewise-linear load (Nigam and
/// Jennings 1969). The state is x = ω²u and y = ωu̇, so that a step depends on θ = ω·dt and the damping alone.
/// </summary>
internal sealed class OscillatorBank(double[] periodsS, double damping, double timeStepS)
{
    private readonly (Row X, Row Y)[] _steps = [.. periodsS.Select(periodS => Step(2 * Math.PI / periodS * timeStepS, damping))];

    public static int Size => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<double> PeakPseudoAcceleration(ReadOnlySpan<double> load)
    {
        var (xx, xy, xBefore, xAfter) = (Lanes(s => s.X.X), Lanes(s => s.X.Y), Lanes(s => s.X.Before), Lanes(s => s.X.After));
        var (yx, yy, yBefore, yAfter) = (Lanes(s => s.Y.X), Lanes(s => s.Y.Y), Lanes(s => s.Y.Before), Lanes(s => s.Y.After));
        var (x, y, peak) = (Vector<double>.Zero, Vector<double>.Zero, Vector<double>.Zero);
        for (var i = 1; i < load.Length; i++)
        {
            var (before, after) = (new Vector<double>(load[i - 1]), new Vector<double>(load[i]));
            (x, y) = (xx * x + xy * y + (xBefore * before + xAfter * after), yx * x + yy * y + (yBefore * before + yAfter * after));
            peak = Vector.MaxNative(peak, Vector.Abs(x));
        }
        return peak;
    }

    private static (Row X, Row Y) Step(double theta, double xi)
    {
        var root = Math.Sqrt(1 - xi * xi);
        var decay = Math.Exp(-xi * theta);
        var (sin, cos) = (decay * Math.Sin(root * theta) / root, decay * Math.Cos(root * theta));
        var (xx, xy, yx, yy) = (cos + xi * sin, sin, -sin, cos - xi * sin);

        // Under a load a of slope s = Δa/θ the steady state is x = 2ξs − a, y = −s. What differs from it vibrates freely.
        var xSlope = (xy + 2 * xi * (1 - xx)) / theta;
        var ySlope = (yy - 1 - 2 * xi * yx) / theta;
        return (new Row(xx, xy, xx - xSlope, xSlope - 1), new Row(yx, yy, yx - ySlope, ySlope));
    }

    private Vector<double> Lanes(Func<(Row X, Row Y), double> coefficient)
    {
        var lanes = new double[Size];
        for (var lane = 0; lane < _steps.Length; lane++)
            lanes[lane] = coefficient(_steps[lane]);
        return new Vector<double>(lanes);
    }

    /// <summary>The weights of the old state, and of the load before and after the step, in one new state variable.</summary>
    private readonly record struct Row(double X, double Y, double Before, double After);
}
