using GeoPipeline.Engineering.Piles.Solver;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles.Checks;

/// <summary>The critical load by two hand methods. They are shown beside the result and never replace it.</summary>
internal static class CrossChecks
{
    /// <summary>Central differences with ghost nodes, written as the energy form whose matrices are symmetric.</summary>
    public static double? FiniteDifferenceKn(Pile pile, SpringProfile soil, double guessKn)
    {
        var (n, eiKnm2) = (pile.FdSegments, pile.Section.BendingStiffnessKnm2);
        var h = pile.LengthM / n;
        var (stiffness, geometric) = (new BandMatrix(n + 1), new BandMatrix(n + 1));
        for (var j = 1; j < n; j++)
            stiffness.AddOuterProduct(j - 1, eiKnm2 / (h * h * h), 1, -2, 1);
        for (var j = 0; j < n; j++)
            geometric.AddOuterProduct(j, 1 / h, 1, -1);
        // Half steps 2j − 1 and 2j lie beside node j.
        foreach (var spring in new PileMesh(pile, soil, 2 * n).Springs)
            stiffness.AddOuterProduct((spring.Element + 1) / 2, spring.LengthM * spring.Curve.KKpa(), 1);

        (PileEnd End, int Node, int Segment)[] ends = [(pile.Head, 0, 0), (pile.Tip, n, n - 1)];
        foreach (var (end, _, segment) in ends)
            stiffness.AddOuterProduct(segment, 1 / (1 / end.RotationKnmRad + h / (2 * eiKnm2)), 1 / h, -1 / h);
        foreach (var (end, node, _) in ends)
        {
            if (double.IsFinite(end.LateralKnM))
            {
                stiffness[node, node] += end.LateralKnM;
                continue;
            }
            stiffness.Isolate(node, 1);
            geometric.Isolate(node, 0);
        }
        return new BucklingProblem(stiffness, geometric).LoadKn(1, guessKn, spread: 0.01);
    }

    /// <summary>
    /// Rayleigh's quotient for the best single sine: exact for constant k, else an upper bound. Null unless both ends are pinned.
    /// </summary>
    public static double? EnergyKn(PileMesh mesh)
    {
        var pile = mesh.Pile;
        if (pile.Head != PileEnd.Pinned || pile.Tip != PileEnd.Pinned)
            return null;
        var leastKn = double.PositiveInfinity;
        for (var halfWaves = 1; ; halfWaves++)
        {
            var a = halfWaves * Math.PI / pile.LengthM;
            var bendingKn = mesh.EiKnm2 * a * a;
            if (bendingKn >= leastKn)
                return leastKn;
            var integral = 0.0;
            foreach (ref readonly var spring in mesh.Springs)
            {
                var sine = Math.Sin(a * (spring.DepthM - pile.HeadDepthM));
                integral += spring.LengthM * spring.Curve.KKpa() * sine * sine;
            }
            leastKn = Math.Min(leastKn, bendingKn + 2 / pile.LengthM * integral / (a * a));
        }
    }
}
