using System.Numerics;
using System.Runtime.InteropServices;
using FftFlat;

namespace GeoPipeline.Engineering.Motions;

/// <summary>
/// The discrete Fourier transform of a record, from 0 to the Nyquist frequency. The forward kernel is e^(−iωt), unscaled.
/// </summary>
internal sealed class FourierSpectrum(Complex[] bins, double timeStepS)
{
    private const int LeastLength = 128;

    public Complex[] Bins { get; } = bins;
    public double TimeStepS { get; } = timeStepS;

    /// <summary>The number of samples in time.</summary>
    public int Length => 2 * (Bins.Length - 1);

    /// <summary>Half as many zeros again, or more, let the ground and the oscillators ring out before the transform wraps round.</summary>
    public static int PaddedLength(int points) =>
        Math.Max(LeastLength, (int)BitOperations.RoundUpToPowerOf2((uint)(points + (points + 1) / 2)));

    public static FourierSpectrum OfPadded(Accelerogram record)
    {
        record.ThrowIfUnusable();
        var length = PaddedLength(record.AccelerationG.Length);
        var bins = new Complex[length / 2 + 1];
        var samples = MemoryMarshal.Cast<Complex, double>(bins.AsSpan());
        record.AccelerationG.CopyTo(samples);
        new RealFourierTransform(length).Forward(samples);
        return new FourierSpectrum(bins, record.TimeStepS);
    }

    /// <summary>The band-limited signal, sampled <paramref name="refinement"/> times as densely. That must be a power of two.</summary>
    public Span<double> Samples(int refinement)
    {
        var length = Length * refinement;
        var padded = new Complex[length / 2 + 1];
        for (var i = 0; i < Bins.Length; i++)
            padded[i] = Bins[i] * refinement;
        // The Nyquist bin stands for both signs of its frequency only as long as it is the last one.
        padded[Bins.Length - 1] = Bins[^1].Real * refinement / (refinement > 1 ? 2 : 1);
        new RealFourierTransform(length).Inverse(padded);
        return MemoryMarshal.Cast<Complex, double>(padded.AsSpan())[..length];
    }
}
