using CsCheck;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Tests;
using static GeoPipeline.Engineering.Tests.Piles.MadePiles;

namespace GeoPipeline.Engineering.Tests.Piles;

public class PilePropertyTests
{
    private const double MeshError = 1e-4;

    /// <summary>Piles whose k is a table of evenly spaced points from head to tip.</summary>
    private static readonly Gen<Pile> Tabled = Gen.Select(Logarithmic(2, 40), Ends, Ends, Logarithmic(10, 1e5).Array[2, 6],
        (lengthM, head, tip, kKpa) =>
            Of(lengthM, head, tip, new() { DepthM = [.. kKpa.Select((_, i) => lengthM * i / (kKpa.Length - 1))], KKpa = kKpa }));

    [Fact]
    public void Stiffer_soil_never_lowers_the_critical_load()
    {
        foreach (var (pile, point, factor) in Gen.Select(Tabled, Gen.Int[0, 59], Logarithmic(1.01, 20)).Examples(200))
        {
            var stiffer =
                pile.Soil with { KKpa = [.. pile.Soil.KKpa.Select((k, i) => i == point % pile.Soil.KKpa.Count ? factor * k : k)] };
            Assert.True((pile with { Soil = stiffer }).CriticalKn() >= (1 - MeshError) * pile.CriticalKn(), pile.ToString());
        }
    }

    [Fact]
    public void A_firmer_end_never_lowers_the_critical_load()
    {
        static PileEnd Both(PileEnd a, PileEnd b) => new(a.LateralKnM + b.LateralKnM, a.RotationKnmRad + b.RotationKnmRad);
        foreach (var (pile, extra, atHead) in Gen.Select(Tabled, Ends, Gen.Bool).Examples(200))
        {
            var firmer = atHead ? pile with { Head = Both(pile.Head, extra) } : pile with { Tip = Both(pile.Tip, extra) };
            Assert.True(firmer.CriticalKn() >= (1 - MeshError) * pile.CriticalKn(), firmer.ToString());
        }
    }

    [Fact]
    public void Turning_a_pile_and_its_soil_over_changes_nothing()
    {
        foreach (var pile in Tabled.Examples(60))
        {
            var upright = PileBuckling.Analyse(pile);
            var turnedSoil = pile.Soil with { KKpa = [.. pile.Soil.KKpa.Reverse()] };
            var turned = PileBuckling.Analyse(pile with { Head = pile.Tip, Tip = pile.Head, Soil = turnedSoil });
            Assert.All(upright.CriticalLoadsKn.Zip(turned.CriticalLoadsKn), pair => AssertClose(pair.First, pair.Second, 1e-6));
            AssertClose(upright.FiniteDifferenceKn!.Value, turned.FiniteDifferenceKn, 1e-5);
            AssertClose(upright.Path!.LimitLoadKn!.Value, turned.Path!.LimitLoadKn, 1e-5);
        }
    }

    [Fact] // On linear springs N = Ncr·y/(y + e0)
    public void As_the_bow_vanishes_the_path_approaches_the_critical_load()
    {
        foreach (var pile in Tabled.Examples(20))
        {
            foreach (var bowMm in new[] { 10, 1, 0.01 })
            {
                var path = (pile with { Nonlinear = new() { ImperfectionMm = bowMm, MaxDeflectionMm = 100 } }).Path();
                AssertClose(pile.CriticalKn() * 100 / (100 + bowMm), path.LimitLoadKn, 2 * MeshError);
            }
        }
    }

    [Fact]
    public void Random_valid_piles_end_in_a_result_or_a_named_problem()
    {
        var liquefaction = Gen.Select(Gen.Int[0, 6], Gen.Int[1, 12], Among(0, 0.05, 1),
            (topM, thicknessM, multiplier) => new LiquefiedGround([new(topM, topM + thicknessM)], multiplier));
        foreach (var (pile, liquefied) in Gen.Select(Any, liquefaction).Examples(150))
        {
            var result = PileBuckling.Analyse(pile, liquefied);
            var path = result.Path!;
            Assert.InRange(Assert.NotNull(path.LimitLoadKn), 0, (1 + MeshError) * result.CriticalLoadsKn[0]);
            Assert.True(path.LimitLoadKn > 0 || result.Findings.Any(finding => finding.Code == "pile_overloaded"));
            Assert.All(path.Points, point => Assert.True(double.IsFinite(point.LoadKn + point.DeflectionMm + point.MomentKnm)));
            var rising = path.Points.TakeWhile(point => point.Stable).ToList();
            Assert.All(rising.Zip(rising.Skip(1)), pair => Assert.True(pair.Second.LoadKn >= (1 - 1e-5) * pair.First.LoadKn));
            Assert.DoesNotContain(path.Points.Skip(rising.Count), point => point.Stable);
        }
    }
}
