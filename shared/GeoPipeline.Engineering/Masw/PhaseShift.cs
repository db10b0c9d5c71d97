using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// The phase-shift transform of Park, Miller and Xia (1998): A(f, c) = |Σ U_n/|U_n| · exp(2πi·f·x_n/c)| / N.
/// Both of its sums are polynomials in a unit phasor, which Horner's rule evaluates without a sine for each term.
/// </summary>
internal static class PhaseShift
{
    /// <summary>Gaps that differ by less share their phasors; the phase lost is under 10⁻⁷ rad.</summary>
    private const double SameGapM = 1e-9;

    private static readonly double[] SlownessesSM = [.. Enumerable.Range(0, ImageGrid.Velocities).Select(j => 1 / ImageGrid.VelocityMS(j))];

    public static DispersionImage Image(ShotGather gather, ImageLimits limits, CancellationToken cancellation = default)
    {
        var frequenciesHz = ImageGrid.FrequenciesHz(limits, gather.SampleIntervalS);
        var offsetsM = gather.Traces.Select(trace => trace.OffsetM).ToArray();
        var spectra = gather.Traces.Select(trace => UnitSpectrum(trace, gather.SampleIntervalS, frequenciesHz, cancellation)).ToArray();

        var coherence = new float[frequenciesHz.Length * ImageGrid.Velocities];
        var sums = new PhasorSums(SlownessesSM);
        foreach (var (row, frequencyHz) in frequenciesHz.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            sums.Reset(spectra[^1][row]);
            var phasorGapM = double.NegativeInfinity;
            for (var n = offsetsM.Length - 2; n >= 0; n--)
            {
                var gapM = offsetsM[n + 1] - offsetsM[n];
                if (Math.Abs(gapM - phasorGapM) > SameGapM)
                {
                    sums.SetPhasors(frequencyHz * gapM);
                    phasorGapM = gapM;
                }

                sums.TurnAndAdd(spectra[n][row]);
            }

            sums.WriteMagnitudes(1.0 / offsetsM.Length, coherence.AsSpan(row * ImageGrid.Velocities, ImageGrid.Velocities));
        }

        return new DispersionImage(frequenciesHz, coherence, Aperture.Of(offsetsM, limits));
    }

    /// <summary>U/|U| for U(f) = Σ (u(t) − mean)·exp(−2πi·f·t), at exactly these frequencies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Complex[] UnitSpectrum(GatherTrace trace, double intervalS, double[] frequenciesHz, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var samples = trace.Samples.Span;
        var mean = 0.0;
        foreach (var sample in samples)
            mean += sample / samples.Length;

        var sums = new PhasorSums(frequenciesHz);
        sums.SetPhasors(-intervalS);
        for (var t = samples.Length - 1; t >= 0; t--)
            sums.TurnAndAdd(samples[t] - mean);

        var spectrum = new Complex[frequenciesHz.Length];
        for (var i = 0; i < spectrum.Length; i++)
        {
            var unit = sums[i] / sums[i].Magnitude * Complex.FromPolarCoordinates(1, -2 * Math.PI * frequenciesHz[i] * trace.StartS);
            spectrum[i] = Complex.IsFinite(unit) ? unit : Complex.Zero;
        }

        return spectrum;
    }

    /// <summary>One Horner sum s ← s·exp(2πi·scale·rate) + term for each rate, side by side in vector lanes.</summary>
    private sealed class PhasorSums
    {
        private readonly Vector<double>[] _rates, _cos, _sin, _real, _imaginary;

        public PhasorSums(ReadOnlySpan<double> rates)
        {
            var vectors = (rates.Length + Vector<double>.Count - 1) / Vector<double>.Count;
            Vector<double>[] Zeros() => new Vector<double>[vectors];
            (_rates, _cos, _sin, _real, _imaginary) = (Zeros(), Zeros(), Zeros(), Zeros(), Zeros());
            rates.CopyTo(Scalars(_rates));
        }

        public Complex this[int i] => new(Scalars(_real)[i], Scalars(_imaginary)[i]);

        public void Reset(Complex value)
        {
            Scalars(_real).Fill(value.Real);
            Scalars(_imaginary).Fill(value.Imaginary);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void SetPhasors(double scale)
        {
            for (var i = 0; i < _rates.Length; i++)
            {
                var turns = _rates[i] * scale;
                (_sin[i], _cos[i]) = PortableMath.SinCosOfTurns(turns - Vector.Round(turns));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void TurnAndAdd(Complex term)
        {
            var (termReal, termImaginary) = (new Vector<double>(term.Real), new Vector<double>(term.Imaginary));
            var (real, imaginary, cos, sin) = (_real, _imaginary, _cos, _sin);
            for (var i = 0; i < real.Length; i++)
            {
                var (a, b) = (real[i], imaginary[i]);
                real[i] = a * cos[i] - b * sin[i] + termReal;
                imaginary[i] = a * sin[i] + b * cos[i] + termImaginary;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void WriteMagnitudes(double scale, Span<float> magnitudes)
        {
            ReadOnlySpan<double> real = Scalars(_real), imaginary = Scalars(_imaginary);
            for (var i = 0; i < magnitudes.Length; i++)
                magnitudes[i] = (float)(scale * Math.Sqrt(real[i] * real[i] + imaginary[i] * imaginary[i]));
        }

        private static Span<double> Scalars(Vector<double>[] vectors) => MemoryMarshal.Cast<Vector<double>, double>(vectors.AsSpan());
    }
}
