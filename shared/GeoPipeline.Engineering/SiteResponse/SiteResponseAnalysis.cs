using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>
/// Linear and equivalent-linear response of level ground to vertical shear waves, in total stress (Schnabel, Lysmer and Seed 1972).
/// Past a peak strain of about 0.4 % a nonlinear analysis is called for.
/// </summary>
public static class SiteResponseAnalysis
{
    /// <summary>No ground amplifies a peak this much. Only round-off has kept such a result from being infinite.</summary>
    private const double GreatestAmplification = 1000;

    /// <summary>Sends a record up through a profile. Check <see cref="GroundResponse.Convergence"/> before using the result.</summary>
    /// <exception cref="ArgumentException">The profile, the record or a setting is not physical.</exception>
    /// <exception cref="ArithmeticException">The response is unbounded, as at the resonance of undamped ground.</exception>
    public static GroundResponse Run(
        SoilProfile profile, Accelerogram record, SiteResponseSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new SiteResponseSettings();
        if (settings is not { StrainRatio: > 0 and <= 1, TolerancePct: > 0, MaxIterations: > 0, MaxFrequencyHz: > 0 })
            throw new ArgumentException("The strain ratio must lie in (0, 1]; tolerance, iterations and frequency must be above 0.");
        return Run(SoilColumn.Of(profile, settings.MaxFrequencyHz), new RecordedMotion(record), settings, cancellation);
    }

    internal static GroundResponse Run(SoilColumn column, IRockMotion motion, SiteResponseSettings settings, CancellationToken cancellation)
    {
        var field = new WaveField(column, motion.Grid, motion.AccelerationG, settings);
        var soil = Array.ConvertAll(column.Sublayers, sublayer => sublayer.Curves.At(0));
        var strainsPct = new double[soil.Length];
        var convergence = new Convergence(settings.Method == ResponseMethod.Linear, Iterations: 0, ChangePct: 0, Sublayer: 0);
        while (true)
        {
            field.Solve(soil);
            field.PeakStrains(motion, strainsPct, cancellation);
            ThrowIfNotFinite(strainsPct);
            if (convergence.Converged || convergence.Iterations == settings.MaxIterations)
                break;
            var (changePct, sublayer) = ReadCurves(column, strainsPct, settings.StrainRatio, soil);
            convergence = new Convergence(changePct < settings.TolerancePct, convergence.Iterations + 1, changePct, sublayer);
        }

        var pgaG = new double[soil.Length + 1];
        field.PeakAccelerations(motion, pgaG, cancellation);
        if (pgaG[0] > GreatestAmplification * motion.Peak(motion.AccelerationG))
            throw new ArithmeticException("The site response is unbounded: the column resonates without damping.");
        var surface = field.SurfaceAcceleration();
        var response = new GroundResponse
        {
            Convergence = convergence,
            Sublayers = [.. column.Sublayers.Select((sublayer, m) => Describe(sublayer, soil[m], strainsPct[m], pgaG[m], pgaG[0]))],
            BasePgaG = pgaG[^1],
            SurfacePsaG = motion.PsaG(surface, settings.PeriodsS, settings.DampingPct, cancellation),
            Transfer = Transfer(column, soil, settings),
            SurfaceRecord = motion.TimeHistory(surface),
        };
        ThrowIfNotFinite([.. pgaG, .. response.SurfacePsaG, .. response.Transfer, .. response.Sublayers.Select(sublayer => sublayer.Rd)]);
        return response;
    }

    /// <summary>Moves every sublayer to its curves at the effective strain, and tells where that changed most.</summary>
    private static (double ChangePct, int Sublayer) ReadCurves(SoilColumn column, double[] peaksPct, double strainRatio, SoilState[] soil)
    {
        var greatest = (ChangePct: 0.0, Sublayer: 0);
        for (var m = 0; m < soil.Length; m++)
        {
            var next = column.Sublayers[m].Curves.At(strainRatio * peaksPct[m]);
            var changePct = Math.Max(ChangePct(soil[m].ModulusRatio, next.ModulusRatio), ChangePct(soil[m].DampingPct, next.DampingPct));
            if (changePct > greatest.ChangePct)
                greatest = (changePct, m);
            soil[m] = next;
        }
        return greatest;
    }

    /// <summary>Relative to the new value; damping that falls to 0 has changed by all that it was.</summary>
    private static double ChangePct(double old, double next) => old == next ? 0 : 100 * Math.Abs(next - old) / (next > 0 ? next : old);

    private static SublayerResponse Describe(Sublayer sublayer, SoilState soil, double strainPct, double pgaG, double surfacePgaG)
    {
        var stressKpa = soil.ModulusRatio * sublayer.GmaxKpa * strainPct / 100;
        double? csr = sublayer.SigmaVEffKpa > 0 ? 0.65 * stressKpa / sublayer.SigmaVEffKpa : null;
        var rd = stressKpa / (sublayer.SigmaVKpa * surfacePgaG);
        return new(sublayer.TopM, sublayer.MiddleM, pgaG, sublayer.SigmaVEffKpa, strainPct, stressKpa, csr, rd,
            soil.ModulusRatio, soil.DampingPct);
    }

    private static double[] Transfer(SoilColumn column, SoilState[] soil, SiteResponseSettings settings)
    {
        var grid = new FreeGrid(settings.FrequenciesHz);
        var unit = new ComplexSeries(grid.Count);
        unit.Fill(1);
        var field = new WaveField(column, grid, unit, settings);
        field.Solve(soil);
        var surface = field.SurfaceAcceleration();
        return [.. Enumerable.Range(0, grid.Count).Select(i => surface[i].Magnitude)];
    }

    private static void ThrowIfNotFinite(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (!double.IsFinite(value))
                throw new ArithmeticException("The site response is not finite.");
        }
    }
}
