using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>
/// The largest absolute sample of an inverse real FFT, which is most of the work of a site response. A peak does not depend on the
/// order of the samples, so this decimates in frequency and never sorts them back. That, and working on the parts as they are stored,
/// makes it about twice as fast as a general transform.
/// </summary>
internal sealed class PeakTransform
{
    /// <summary>Blocks this short may fill no more than one vector, and are finished one number at a time.</summary>
    private const int LeafLength = 8;

    private readonly int _half;
    private readonly ComplexSeries _work;
    private readonly ComplexSeries _foldTwiddles;
    private readonly ComplexSeries? _halvingTwiddles;
    private readonly List<(int Length, ComplexSeries Twiddles)> _quarterings = [];

    /// <summary>For a power of two of samples, from 128 on.</summary>
    public PeakTransform(int length)
    {
        _half = length / 2;
        _work = new ComplexSeries(_half);
        _foldTwiddles = RootsOfUnity(length, _half);
        var block = _half;
        if (BitOperations.Log2((uint)(block / LeafLength)) % 2 == 1)
        {
            _halvingTwiddles = RootsOfUnity(block, block / 2);
            block /= 2;
        }
        for (; block > LeafLength; block /= 4)
            _quarterings.Add((block, RootsOfUnity(block, block / 4)));
    }

    /// <summary>Of the signal whose bins from 0 to the Nyquist frequency are given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Peak(ComplexSeries bins)
    {
        Fold(bins);
        if (_halvingTwiddles is not null)
            Halve(_halvingTwiddles);
        foreach (var (length, twiddles) in _quarterings)
            Quarter(length, twiddles);
        return PeakOfLeaves() / (2 * _half);
    }

    private static ComplexSeries RootsOfUnity(int order, int count)
    {
        var roots = new ComplexSeries(count);
        for (var k = 0; k < count; k++)
            (roots.Imaginary[k], roots.Real[k]) = double.SinCosPi(2.0 * k / order);
        return roots;
    }

    /// <summary>
    /// To the spectrum of a complex signal half as long, with the even samples as real parts and the odd ones as imaginary.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fold(ComplexSeries bins)
    {
        bins.Real.AsSpan(1, _half).CopyTo(_work.Real);
        bins.Imaginary.AsSpan(1, _half).CopyTo(_work.Imaginary);
        Array.Reverse(_work.Real);
        Array.Reverse(_work.Imaginary);
        var given = bins.Lanes;
        var work = _work.Lanes;
        var twiddles = _foldTwiddles.Lanes;
        for (var k = 0; k < work.Length; k++)
        {
            var mirrored = work[k].Conjugate;
            work[k] = given[k] + mirrored + (twiddles[k] * (given[k] - mirrored)).TimesI;
        }
        // A real signal has no phase at 0 or at the Nyquist frequency.
        _work[0] = new Complex(bins.Real[0] + bins.Real[_half], bins.Real[0] - bins.Real[_half]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Halve(ComplexSeries twiddleSeries)
    {
        var work = _work.Lanes;
        var twiddles = twiddleSeries.Lanes;
        var half = work.Length / 2;
        for (var k = 0; k < half; k++)
        {
            var (a, b) = (work[k], work[k + half]);
            work[k] = a + b;
            work[k + half] = (a - b) * twiddles[k];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Quarter(int blockLength, ComplexSeries twiddleSeries)
    {
        var work = _work.Lanes;
        var twiddles = twiddleSeries.Lanes;
        var quarter = blockLength / 4 / ComplexLanes.Width;
        for (var start = 0; start < work.Length; start += 4 * quarter)
        {
            for (int k = 0, at = start; k < quarter; k++, at++)
            {
                var (a, b, c, d) = (work[at], work[at + quarter], work[at + 2 * quarter], work[at + 3 * quarter]);
                var (evenSum, evenDifference, oddSum, oddDifference) = (a + c, a - c, b + d, (b - d).TimesI);
                var once = twiddles[k];
                var twice = once * once;
                work[at] = evenSum + oddSum;
                work[at + quarter] = (evenDifference + oddDifference) * once;
                work[at + 2 * quarter] = (evenSum - oddSum) * twice;
                work[at + 3 * quarter] = (evenDifference - oddDifference) * (twice * once);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double PeakOfLeaves()
    {
        var rootHalf = Math.Sqrt(0.5);
        var peak = 0.0;
        for (var start = 0; start < _half; start += LeafLength)
        {
            var x = _work.Real.AsSpan(start, LeafLength);
            var y = _work.Imaginary.AsSpan(start, LeafLength);
            var even = PeakOfFour(x[0] + x[4], y[0] + y[4], x[1] + x[5], y[1] + y[5], x[2] + x[6], y[2] + y[6], x[3] + x[7], y[3] + y[7]);
            var (x1, y1) = ((x[1] - x[5]) * rootHalf, (y[1] - y[5]) * rootHalf);
            var (x3, y3) = ((x[3] - x[7]) * rootHalf, (y[3] - y[7]) * rootHalf);
            var odd = PeakOfFour(x[0] - x[4], y[0] - y[4], x1 - y1, x1 + y1, y[6] - y[2], x[2] - x[6], -x3 - y3, x3 - y3);
            peak = double.MaxNative(peak, double.MaxNative(even, odd));
        }
        // MaxNative may drop a NaN. One in any bin has reached the first leaf, which holds their sums.
        for (var i = 0; i < LeafLength; i++)
        {
            if (!Complex.IsFinite(_work[i]))
                return double.NaN;
        }
        return peak;
    }

    /// <summary>The largest part in the transform of four numbers x + iy. Of p + q and p − q the larger is |p| + |q|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PeakOfFour(double x0, double y0, double x1, double y1, double x2, double y2, double x3, double y3) =>
        double.MaxNative(
            double.MaxNative(Math.Abs(x0 + x2) + Math.Abs(x1 + x3), Math.Abs(y0 + y2) + Math.Abs(y1 + y3)),
            double.MaxNative(Math.Abs(x0 - x2) + Math.Abs(y1 - y3), Math.Abs(y0 - y2) + Math.Abs(x1 - x3)));
}
