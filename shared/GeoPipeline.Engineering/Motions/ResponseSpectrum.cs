using System.Numerics.Tensors;

namespace GeoPipeline.Engineering.Motions;

/// <summary>The peak response of damped oscillators to a record.</summary>
public static class ResponseSpectrum
{
    private const int StepsPerPeriod = 32;
    private const int GreatestRefinement = 8;

    /// <summary>
    /// Pseudo-spectral acceleration ω²·max|u| at each period; period 0 gives the peak ground acceleration. The record is padded with
    /// zeros and read as a band-limited signal: joining its own samples by straight lines would lose much of the short-period response.
    /// </summary>
    public static double[] PsaG(
        Accelerogram record, IReadOnlyList<double> periodsS, double dampingPct = 5, CancellationToken cancellation = default) =>
        PsaG(FourierSpectrum.OfPadded(record), periodsS, dampingPct, cancellation);

    internal static double[] PsaG(FourierSpectrum motion, IReadOnlyList<double> periodsS, double dampingPct, CancellationToken cancellation)
    {
        if (dampingPct is not (>= 0 and < 100) || !periodsS.All(period => period >= 0 && double.IsFinite(period)))
            throw new ArgumentException("A response spectrum needs periods of 0 or more, and damping from 0 to below 100 %.");

        var psaG = new double[periodsS.Count];
        foreach (var group in Enumerable.Range(0, psaG.Length).GroupBy(i => Refinement(motion.TimeStepS, periodsS[i])))
        {
            var samples = motion.Samples(group.Key);
            foreach (var rigid in group.Where(i => periodsS[i] == 0))
                psaG[rigid] = Math.Abs(TensorPrimitives.MaxMagnitude<double>(samples));
            foreach (var indices in group.Where(i => periodsS[i] > 0).Chunk(OscillatorBank.Size))
            {
                cancellation.ThrowIfCancellationRequested();
                var bank = new OscillatorBank([.. indices.Select(i => periodsS[i])], dampingPct / 100, motion.TimeStepS / group.Key);
                var peaks = bank.PeakPseudoAcceleration(samples);
                for (var lane = 0; lane < indices.Length; lane++)
                    psaG[indices[lane]] = peaks[lane];
            }
        }
        return psaG;
    }

    private static int Refinement(double timeStepS, double periodS)
    {
        var refinement = 1;
        while (periodS > 0 && refinement < GreatestRefinement && timeStepS / refinement > periodS / StepsPerPeriod)
            refinement *= 2;
        return refinement;
    }
}
