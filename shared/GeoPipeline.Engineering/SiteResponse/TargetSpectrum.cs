using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>The 5 % response spectrum that a random vibration is fitted to, at rising periods.</summary>
internal sealed record TargetSpectrum(double[] PeriodsS, double[] SaG)
{
    private const int Points = 100;

    public static TargetSpectrum Ec8Rock(double agG, Ec8SpectrumType type)
    {
        var (spectrum, periodsS) = (Ec8Spectrum.Recommended(agG, type, GroundType.A), LogSpacing.Between(0.01, 4, Points));
        return new(periodsS, Array.ConvertAll(periodsS, periodS => spectrum.ElasticHorizontalG(periodS)));
    }

    /// <summary>
    /// A user's spectrum, filled in log-log over its own range and scaled so that it starts at the given peak acceleration.
    /// </summary>
    public static TargetSpectrum Through(IReadOnlyList<double> periodsS, IReadOnlyList<double> saG, double pgaG)
    {
        double[] lnPeriods = [.. periodsS.Select(periodS => Math.Log(periodS))];
        double[] lnShape = [.. saG.Select(sa => Math.Log(sa / saG[0]))];
        var filled = LogSpacing.Between(periodsS[0], periodsS[^1], Points);
        return new(filled,
            Array.ConvertAll(filled, periodS => pgaG * Math.Exp(Interpolation.Linear(lnPeriods, lnShape, Math.Log(periodS)))));
    }
}
