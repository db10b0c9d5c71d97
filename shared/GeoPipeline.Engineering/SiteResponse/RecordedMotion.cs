using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FftFlat;
using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>An accelerogram as input. A peak is the largest absolute sample of the response, the padding included.</summary>
internal sealed class RecordedMotion : IRockMotion
{
    private readonly FourierSpectrum _work;
    private readonly RealFourierTransform _transform;

    public RecordedMotion(Accelerogram record)
    {
        _work = FourierSpectrum.OfPadded(record);
        _transform = new RealFourierTransform(_work.Length);
        Grid = new EvenGrid(_work.Bins.Length, 1 / (_work.Length * record.TimeStepS));
        AccelerationG = new ComplexSeries(Grid.Count);
        for (var i = 0; i < Grid.Count; i++)
            AccelerationG[i] = _work.Bins[i];
    }

    public FrequencyGrid Grid { get; }

    public ComplexSeries AccelerationG { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Peak(ComplexSeries response)
    {
        var samples = Samples(response);
        var peaks = Vector<double>.Zero;
        foreach (var lanes in MemoryMarshal.Cast<double, Vector<double>>(samples))
            peaks = Vector.MaxNative(peaks, Vector.Abs(lanes));

        // MaxNative may drop a NaN, but one in any bin reaches every sample.
        var peak = Math.Abs(samples[0]);
        for (var lane = 0; lane < Vector<double>.Count; lane++)
            peak = Math.Max(peak, peaks[lane]);
        return peak;
    }

    public double[] PsaG(ComplexSeries accelerationG, IReadOnlyList<double> periodsS, double dampingPct, CancellationToken cancellation)
    {
        Load(accelerationG);
        return ResponseSpectrum.PsaG(_work, periodsS, dampingPct, cancellation);
    }

    public Accelerogram TimeHistory(ComplexSeries accelerationG) => new(Samples(accelerationG).ToArray(), _work.TimeStepS);

    private Span<double> Samples(ComplexSeries response)
    {
        Load(response);
        _transform.Inverse(_work.Bins);
        return MemoryMarshal.Cast<Complex, double>(_work.Bins.AsSpan())[.._work.Length];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(ComplexSeries response)
    {
        var (bins, real, imaginary) = (_work.Bins, response.Real, response.Imaginary);
        for (var i = 0; i < bins.Length; i++)
            bins[i] = new Complex(real[i], imaginary[i]);
        bins[^1] = bins[^1].Real; // A real signal has no phase at the Nyquist frequency.
    }
}
