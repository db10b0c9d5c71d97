using GeoPipeline.Engineering.Liquefaction;
using static GeoPipeline.Engineering.Tests.Liquefaction.MadeGround;

namespace GeoPipeline.Engineering.Tests.Liquefaction;

public class MethodTests
{
    [Theory] // liquepy 0.6.34, trigger.boulanger_and_idriss_2014.calc_rd, rounded to six decimals
    [InlineData(2.0, 6.5, 0.982081)]
    [InlineData(10.0, 7.5, 0.896105)]
    [InlineData(20.0, 5.5, 0.527895)]
    public void Idriss1999_matches_liquepy(double depthM, double magnitude, double expected) =>
        Assert.Equal(expected, StressReduction.Idriss1999(depthM, magnitude), 1e-6);

    [Theory]
    [InlineData("bi2014", 0.67837, 0.01)] // liquepy 197a1c8
    [InlineData("ib2008", 0.68228, 0.015)] // groundhog dc7d554
    [InlineData("rw1998", 0.74997, 0.015)] // groundhog dc7d554
    [InlineData("robertson2009", 0.74597, 0.02)] // CRR of w-geo 2a088d1, CSR of groundhog
    [InlineData("moss2006", 0.74637, 0.01)] // emongold/liquefaction 7506bd0, rd of ucla_plha
    public void A_silty_sand_at_14_m_matches_other_programs(string method, double factorOfSafety, double tolerance)
    {
        var conditions = Wet with { WaterDepthM = 1.5, AreaRatio = 0.75 };
        var result = LiquefactionAnalysis.Assess(Cone((14, 7, 90, 60)), conditions, new Earthquake(6.6, 0.273), method);
        Assert.Equal(factorOfSafety, result.FactorOfSafety[0], tolerance * factorOfSafety);
    }

    [Fact] // The Golem study (Gashi), sheet B.3, at the layer's means.
    public void Juang2012_reproduces_a_calculation_sheet()
    {
        var sheet = new CaseHistory("B.3")
        {
            Magnitude = 6.6,
            PgaG = 0.273,
            DepthM = 4.245,
            SigmaVKpa = 74.834,
            SigmaVEffKpa = 43.933,
            QcMpa = 2.646,
            FsKpa = 26.018,
            U2Kpa = 20.092,
        };
        Assert.Equal(0.3654, new CaseAssessment([sheet], new Juang2012(), areaRatio: 0.85, new()).Rows.FactorOfSafety[0], 0.001);
    }

    [Theory] // Each author's deterministic curve: Φ(−1) for Boulanger & Idriss, 15 % for the three limit states.
    [InlineData("bi2014", 0.158655)]
    [InlineData("spt-bi2014", 0.158655)]
    [InlineData("moss2006", 0.15)]
    [InlineData("spt-cetin2004", 0.15)]
    [InlineData("vs-kayen2013", 0.15)]
    public void A_factor_of_safety_of_one_has_the_published_probability(string method, double probability) =>
        Assert.Equal(probability, TriggeringMethods.Named(method).Probability(1), 1e-6);

    [Fact]
    public void The_logarithm_of_Juangs_resistance_stays_finite_where_the_resistance_overflows()
    {
        Assert.InRange(Juang2012.LnCrr(qc1n: 5000, j: 5), 710, double.MaxValue);
        Assert.Equal(Math.Log(0.05), Juang2012.LnCrr(qc1n: 1e-9, j: 2), 1e-4);
    }

    [Fact]
    public void The_normalised_resistance_solves_its_equation_to_the_tolerance_asked()
    {
        var (qc1n, qc1ncs) = BoulangerIdriss2014.Normalise(qtKpa: 6000, sigmaVEffKpa: 33, finesPct: 12, tolerance: 1e-12);
        var m = 1.338 - 0.249 * Math.Pow(qc1ncs, 0.264);
        Assert.Equal(Math.Min(1.7, Math.Pow(101.325 / 33, m)) * 6000 / 101.325, qc1n, 1e-9);
    }

    [Fact]
    public void A_raised_water_table_changes_the_demand_and_not_the_normalised_resistance()
    {
        var (ground, deepWater) = (Cone((5, 5, 25, None)), Wet with { WaterDepthM = 3 });
        var asTested = LiquefactionAnalysis.Assess(ground, deepWater, Strong, "robertson2009");
        var raised = LiquefactionAnalysis.Assess(ground, deepWater, Strong, "robertson2009", new() { DesignWaterDepthM = 0 });
        Assert.Equal(asTested.Crr[0], raised.Crr[0]);
        Assert.Equal((95 - 2 * 9.81) / (95 - 5 * 9.81), raised.CsrStar[0] / asTested.CsrStar[0], 1e-12);
    }

    [Fact]
    public void Each_reading_takes_the_first_state_that_fits()
    {
        var ground = Cone((0.5, None, None, None), (1, 3, 15, 0), (2, 0.01, 1, 0), (3, 0.5, 25, 0), (4, 40, 200, 0), (5, 15, 60, 0));
        Assert.Equal(
            "Dry Liquefied Invalid ClayLike TooDense NotLiquefied",
            string.Join(' ', LiquefactionAnalysis.Assess(ground, Wet, Strong).State));
    }

    [Fact]
    public void A_refusal_is_too_dense_whatever_was_counted()
    {
        var ground = Spt((4, 3));
        ground.Spt!.Refusal[0] = true;
        Assert.Equal(ReadingState.TooDense, LiquefactionAnalysis.Assess(ground, Wet, Strong, "spt-nceer").State[0]);
    }

    [Fact]
    public void Skill_counts_valid_observed_cases_and_takes_too_dense_as_not_liquefied()
    {
        static CaseHistory Point(double? q, double? csr, bool? liquefied) => new("") { Qc1ncs = q, CsrStar = csr, Liquefied = liquefied };
        CaseHistory[] table =
        [
            Point(60, 0.3, true), Point(70, 0.3, true), Point(60, 0.3, false), Point(250, 0.3, true), Point(180, 0.1, false),
            Point(60, null, true), Point(null, 0.3, true), Point(60, 0.3, null),
        ];
        var scored = new CaseAssessment(table, new BoulangerIdriss2014(), 0.8, new());
        Assert.Equal((8, new Skill(2, 1, 1, 1), 0.6), (scored.Cases.Count, scored.Skill, scored.Skill.Accuracy));
        Assert.Empty(new CaseAssessment(table, new Moss2006(), 0.8, new()).Cases);
    }

    [Fact]
    public void A_case_needs_a_depth_only_when_it_brings_no_rd()
    {
        var point = new CaseHistory("") { Magnitude = 7.5, PgaG = 0.2, SigmaVKpa = 150, SigmaVEffKpa = 100, N60 = 10 };
        var rows = new CaseAssessment([point, point with { Rd = 0.8 }], new SptNceer(), 0.8, new()).Rows;
        Assert.Equal(ReadingState.Invalid, rows.State[0]);
        Assert.Equal(0.65 * 0.2 * 1.5 * 0.8, rows.Csr[1], 1e-12);
    }

    [Fact]
    public void The_entry_point_refuses_what_it_cannot_analyse()
    {
        var sand = Cone((2, 5, 25, 0));
        Assert.Contains("bi2014", Assert.Throws<ArgumentException>(() => LiquefactionAnalysis.Assess(sand, Wet, Strong, "bi2041")).Message);
        Assert.Throws<ArgumentException>(() => LiquefactionAnalysis.Assess(sand, Wet, Strong, "spt-nceer"));
        Assert.Throws<ArgumentException>(() => LiquefactionAnalysis.Assess(sand, Wet, new Earthquake(7, double.NaN)));
        Assert.Throws<ArgumentException>(() => LiquefactionAnalysis.Assess(Cone((2, 5, 25, 0), (1, 5, 25, 0)), Wet, Strong));
    }
}
