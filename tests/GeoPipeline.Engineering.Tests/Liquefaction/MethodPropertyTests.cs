using CsCheck;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Tests;
using static GeoPipeline.Engineering.Tests.Liquefaction.MadeGround;

namespace GeoPipeline.Engineering.Tests.Liquefaction;

public class MethodPropertyTests
{
    public static TheoryData<string> Methods => [.. LiquefactionAnalysis.Methods];

    // Whatever the readers let through, with the ends of each range and the smallest positive values made likely.
    private static Gen<double> Within(double least, double greatest) => Gen.Frequency(
        (3, Gen.Double[least, greatest]),
        (6, Gen.Double[0, 1].Select(share => Math.Max(least, greatest * Math.Pow(share, 5)))),
        (1, Gen.Int[0, 2].Select(end => end == 0 ? least : end == 1 ? greatest : Math.Max(least, 1e-6))));

    private static Gen<double> OrMissing(Gen<double> value) => Gen.Frequency((19, value), (1, Gen.Const(None)));

    private static Gen<GroundData> AnyGround => Gen
        .Select(Within(0, 500), OrMissing(Within(-1, 150)), OrMissing(Within(-100, 5000)), OrMissing(Within(-1500, 9000)),
            OrMissing(Within(0, 1000)), OrMissing(Within(10, 5000)))
        .Array[1, 40]
        .Select(rows => AllTests([.. rows.DistinctBy(row => row.Item1).OrderBy(row => row.Item1)]));

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_value_that_a_state_promises_is_finite(string id)
    {
        var anyConditions = Gen.Select(Within(0, 30), Within(5, 30).Nullable(),
            (water, weight) => new GroundConditions { WaterDepthM = water, UnitWeightKnM3 = weight });
        var anySettings = Gen.Select(Gen.Double[1.5, 5], Within(0, 0.35), Within(0, 30).Nullable(), Within(0, 100),
            (cutoff, alpha, water, fines) => new LiquefactionSettings
            {
                IcCutoff = cutoff,
                StaticShearRatio = alpha,
                DesignWaterDepthM = water,
                FinesPct = fines,
                MaxDepthM = 500,
            });
        var samples = Gen.Select(AnyGround, anyConditions, anySettings, Gen.Double[4, 9.5], Within(0.001, 5));
        foreach (var (ground, conditions, settings, m, pga) in samples.Examples(300))
        {
            var location = new InterpretedLocation(ground, conditions, [TriggeringMethods.Named(id)], settings);
            foreach (var method in location.Methods)
                AssertFinite(location.Assess(method, new Demand(new Earthquake(m, pga))));
        }
    }

    [Theory] // The rd of Moss and of Cetin break this as published, in very strong shaking at depth. Then the result must say so.
    [MemberData(nameof(Methods))]
    public void The_factor_of_safety_never_rises_with_PGA_unless_a_warning_names_the_methods_rd(string id)
    {
        var rdDependsOnPga = id is "moss2006" or "spt-cetin2004" or "vs-kayen2013";
        var samples = Gen.Select(Gen.Double[1, 30], Gen.Double[4, 9], Gen.Double[5.5, 8.5], Gen.Double[0.01, 1.5], Gen.Double[1.1, 2]);
        foreach (var (depthM, qcMpa, magnitude, pgaG, growth) in samples.Examples(300))
        {
            var ground = AllTests((depthM, qcMpa, 5 * qcMpa, 0, qcMpa, 80 + 5 * qcMpa));
            var weaker = LiquefactionAnalysis.Assess(ground, Wet, new Earthquake(magnitude, pgaG), id);
            var stronger = LiquefactionAnalysis.Assess(ground, Wet, new Earthquake(magnitude, pgaG * growth), id);
            var warned = stronger.Findings.Any(finding => finding.Message.Contains($"rd of {id}"));
            Assert.True(stronger.FactorOfSafety[0] <= weaker.FactorOfSafety[0] || warned);
            Assert.False(warned && (!rdDependsOnPga || (depthM < 20 && pgaG * growth < 0.5)));
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Sums_hardly_change_when_a_smooth_sounding_is_sampled_twice_as_densely(string id)
    {
        var samples = Gen.Select(Gen.Double[0, 6], Gen.Double[0.2, 0.5]);
        foreach (var (phase, pgaG) in samples.Examples(5))
        {
            LiquefactionSummary Sampled(double stepM)
            {
                var rows = Enumerable.Range(1, (int)(22 / stepM))
                    .Select(i => (Z: i * stepM, Wave: Math.Sin(i * stepM / 1.5 + phase)))
                    .Select(at => (at.Z, 6 + 3 * at.Wave, 40.0, 0.0, 10 + 5 * at.Wave, 140 + 25 * at.Wave));
                return LiquefactionAnalysis.Assess(AllTests([.. rows]), Wet, new Earthquake(7, pgaG), id).Summary;
            }
            var (coarse, fine) = (Sampled(0.04), Sampled(0.02));
            Assert.True(fine.Lpi > 0);
            foreach (var sum in new Func<LiquefactionSummary, double?>[] { s => s.Lpi, s => s.Lsn, s => s.SettlementMm, s => s.LdiM })
                Assert.Equal(sum(fine) ?? 0, sum(coarse) ?? 0, 0.02 * (sum(fine) ?? 0));
        }
    }

    [Fact]
    public void The_stress_exponent_solves_Robertsons_equation()
    {
        var samples = Gen.Select(Within(0.001, 150_000), Within(-100, 5000), Within(1e-4, 10_000));
        foreach (var (netKpa, fsKpa, effectiveKpa) in samples.Examples(20_000))
        {
            var n = new SoilBehaviour(netKpa + effectiveKpa, fsKpa, effectiveKpa, effectiveKpa).IteratedExponent();
            var q = Math.Max(1, netKpa / 100 * Math.Pow(100 / effectiveKpa, n));
            var ic = double.Hypot(3.47 - Math.Log10(q), 1.22 + Math.Log10(Math.Max(0.1, 100 * fsKpa / netKpa)));
            Assert.Equal(Math.Min(1, 0.381 * ic + 0.05 * effectiveKpa / 100 - 0.15), n, 1e-6);
        }
    }

    private static void AssertFinite(TriggeringProfile profile)
    {
        var (rows, summary) = (profile.Rows, profile.Summary);
        for (var i = 0; i < rows.Count; i++)
        {
            double[] demand = [rows.Normalised[i], rows.Rd[i], rows.Csr[i], rows.Msf[i], rows.KSigma[i], rows.KAlpha[i], rows.CsrStar[i]];
            Assert.True(rows.IsSandLike(i) ? demand.All(double.IsFinite) : demand.All(double.IsNaN));
            var checkedFully = rows.State[i] is ReadingState.Liquefied or ReadingState.NotLiquefied;
            Assert.Equal(checkedFully, double.IsFinite(rows.FactorOfSafety[i]) && rows.FactorOfSafety[i] > 0);
            Assert.Equal(checkedFully && profile.Method.Id != "ib2008", rows.Probability[i] is >= 0 and <= 1);
            double[] optional = [rows.Ic[i], rows.IcBj[i], rows.CleanSand[i], profile.ThresholdPgaG(i), profile.ShearStrainPct[i]];
            Assert.DoesNotContain(optional, double.IsInfinity);
        }
        Assert.InRange(summary.Lpi, 0, 100);
        Assert.All([summary.Lsn, summary.SettlementMm, summary.LdiM], sum => Assert.InRange(sum ?? 0, 0, double.MaxValue));
    }
}
