using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>A Fourier amplitude spectrum and a duration as input. Peaks are those that random vibration theory expects.</summary>
internal sealed class RandomVibration : IRockMotion
{
    private const int Frequencies = 1024;
    private const int FittingRounds = 30;
    private const double TargetDampingPct = 5;

    private readonly double _durationS;
    private readonly double[] _frequenciesHz;

    /// <summary>Twice the trapezoid rule's weight of each frequency.</summary>
    private readonly double[] _weightsHz;

    private RandomVibration(double[] frequenciesHz, double durationS)
    {
        (_frequenciesHz, _durationS) = (frequenciesHz, durationS);
        _weightsHz =
            [.. frequenciesHz.Select((_, i) => frequenciesHz[Math.Min(i + 1, Frequencies - 1)] - frequenciesHz[Math.Max(i - 1, 0)])];
        Grid = new FreeGrid(frequenciesHz);
    }

    public FrequencyGrid Grid { get; }

    public ComplexSeries AccelerationG { get; } = new(Frequencies);

    /// <summary>The motion whose response spectrum is the target: a first guess, corrected again and again by target/computed.</summary>
    public static RandomVibration Matching(TargetSpectrum target, double durationS, CancellationToken cancellation)
    {
        var (periodsS, saG) = (target.PeriodsS.Reverse().ToArray(), target.SaG.Reverse().ToArray());
        var lnTargetHz = Array.ConvertAll(periodsS, periodS => -Math.Log(periodS));
        var motion = new RandomVibration(LogSpacing.Between(0.5 / periodsS[0], 2 / periodsS[^1], Frequencies), durationS);
        var lnHz = Array.ConvertAll(motion._frequenciesHz, frequencyHz => Math.Log(frequencyHz));
        var amplitudes = motion.AccelerationG.Real;

        double[] lnGuess = [.. saG.Zip(periodsS, (sa, periodS) => Math.Log(sa * Math.Sqrt(durationS * periodS / 184)))];
        for (var i = 0; i < Frequencies; i++)
        {
            var outside = Math.Abs(lnHz[i] - Math.Clamp(lnHz[i], lnTargetHz[0], lnTargetHz[^1]));
            amplitudes[i] = Math.Exp(Interpolation.Linear(lnTargetHz, lnGuess, lnHz[i]) - 2 * outside);
        }
        for (var round = 0; round < FittingRounds; round++)
        {
            var computedG = motion.PsaG(motion.AccelerationG, periodsS, TargetDampingPct, cancellation);
            double[] lnCorrection = [.. saG.Zip(computedG, (wanted, computed) => Math.Log(wanted / computed))];
            for (var i = 0; i < Frequencies; i++)
                amplitudes[i] *= Math.Exp(Interpolation.Linear(lnTargetHz, lnCorrection, lnHz[i]));
        }
        return motion;
    }

    public double Peak(ComplexSeries response) => OscillatorPeak(response, periodS: 0, damping: 0);

    public double[] PsaG(ComplexSeries accelerationG, IReadOnlyList<double> periodsS, double dampingPct, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return [.. periodsS.Select(periodS => OscillatorPeak(accelerationG, periodS, dampingPct / 100))];
    }

    public Accelerogram? TimeHistory(ComplexSeries accelerationG) => null;

    /// <summary>The peak behind the filter 1/(1 − r² + 2iξr), r = f·T, which at period 0 passes everything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OscillatorPeak(ComplexSeries response, double periodS, double damping)
    {
        var (real, imaginary, omega) = (response.Real, response.Imaginary, Grid.Omega);
        var (m0, m1, m2) = (0.0, 0.0, 0.0);
        for (var i = 0; i < Frequencies; i++)
        {
            var r = _frequenciesHz[i] * periodS;
            var (stiffness, friction) = (1 - r * r, 2 * damping * r);
            var power = _weightsHz[i] * (real[i] * real[i] + imaginary[i] * imaginary[i]) / (stiffness * stiffness + friction * friction);
            m0 += power;
            m1 += power * omega[i];
            m2 += power * omega[i] * omega[i];
        }
        return Vanmarcke1975.Peak(m0, m1, m2, _durationS);
    }
}
