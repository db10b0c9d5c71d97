using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// Finds one model's fundamental mode at many frequencies, a frequency in each vector lane. No search looks at another, so the
/// roots do not depend on how many lanes the processor has.
/// </summary>
internal sealed class RayleighSolver
{
    private const double StepFromGuess = 0.03, StepWithoutGuess = 0.15;

    private readonly RayleighStiffness _stiffness;
    private readonly double _slowestVsMS = double.MaxValue, _ceilingMS;

    public RayleighSolver(ReadOnlySpan<ElasticLayer> layers)
    {
        _stiffness = new RayleighStiffness(layers);
        _ceilingMS = layers[^1].VsMS * (1 - 1e-9);
        foreach (var layer in layers)
            _slowestVsMS = Math.Min(_slowestVsMS, layer.VsMS);
    }

    /// <summary>Fills <paramref name="velocitiesMS"/>, with NaN where there is no mode. Guesses only save time, and may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(
        ReadOnlySpan<double> frequenciesHz, ReadOnlySpan<double> guessesMS, double relativeTolerance, Span<double> velocitiesMS)
    {
        const int Idle = -1;
        var lanes = Vector<double>.Count;
        Span<ModeBracket> brackets = stackalloc ModeBracket[lanes];
        Span<int> points = stackalloc int[lanes];
        Span<double> frequencies = stackalloc double[lanes], trials = stackalloc double[lanes];
        points.Fill(Idle);
        frequencies.Fill(1);
        trials.Fill(_slowestVsMS / 2);

        for (int started = 0, finished = 0; finished < frequenciesHz.Length;)
        {
            for (var lane = 0; lane < lanes; lane++)
            {
                if (points[lane] == Idle && started < frequenciesHz.Length)
                {
                    var (guessMS, step) = guessesMS.IsEmpty ? (_slowestVsMS, StepWithoutGuess) : (guessesMS[started], StepFromGuess);
                    brackets[lane] = new ModeBracket(_slowestVsMS / 2, _ceilingMS, guessMS, step, relativeTolerance);
                    frequencies[lane] = frequenciesHz[started];
                    points[lane] = started++;
                }

                if (points[lane] != Idle)
                    trials[lane] = brackets[lane].VelocityMS;
            }

            var (modes, secular) = _stiffness.Evaluate(new Vector<double>(frequencies), new Vector<double>(trials));
            for (var lane = 0; lane < lanes; lane++)
            {
                if (points[lane] == Idle || !brackets[lane].Advance(modes[lane], secular[lane]))
                    continue;
                velocitiesMS[points[lane]] = brackets[lane].VelocityMS;
                points[lane] = Idle;
                finished++;
            }
        }
    }
}
