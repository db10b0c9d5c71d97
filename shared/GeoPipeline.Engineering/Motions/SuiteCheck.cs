using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Motions;

/// <summary>A scaled record: its peak, and its 5 % spectrum at <see cref="SuiteCheck.PeriodsS"/>.</summary>
internal sealed record SuiteMember(double PgaG, double[] PsaG);

/// <summary>Whether a suite of rock motions covers the code's spectrum, by EN 1998-1, 3.2.3.1.2(4).</summary>
internal sealed record SuiteCheck(
    int Motions, double MeanPgaG, double MinRatio, double MinRatioPeriodS, double FactorNeeded, bool Compliant)
{
    public const double DampingPct = 5;
    public const int LeastMotions = 3;
    public const double LeastRatio = 0.9;

    /// <summary>Records scaled to ag must not fail on round-off.</summary>
    public static bool ReachesPga(double meanPgaG, double agG) => meanPgaG >= agG * (1 - 1e-6);

    public static double[] PeriodsS(double structurePeriodS) => LogSpacing.Between(0.2 * structurePeriodS, 2 * structurePeriodS, 50);

    public static SuiteCheck Of(IReadOnlyList<SuiteMember> suite, double agG, Ec8SpectrumType type, double structurePeriodS)
    {
        var target = Ec8Spectrum.Recommended(agG, type, GroundType.A);
        var (ratio, periodS) = PeriodsS(structurePeriodS)
            .Select((periodS, i) => (suite.Average(member => member.PsaG[i]) / target.ElasticHorizontalG(periodS), periodS))
            .Min();
        var meanPgaG = suite.Average(member => member.PgaG);
        var compliant = suite.Count >= LeastMotions && ReachesPga(meanPgaG, agG) && ratio >= LeastRatio;
        return new SuiteCheck(suite.Count, meanPgaG, ratio, periodS, Math.Max(agG / meanPgaG, LeastRatio / ratio), compliant);
    }
}
