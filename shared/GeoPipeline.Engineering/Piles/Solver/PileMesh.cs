using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GeoPipeline.Engineering.Piles.Springs;
using MathNet.Numerics.Integration;

namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>One point of the quadrature over the soil: a spring that stands for a length of pile.</summary>
internal readonly record struct SpringPoint(int Element, double DepthM, double LengthM, ElementVector Shape, IPyCurve Curve);

/// <summary>
/// A pile cut into equal cubic elements. The soil is integrated piece by piece within them, because a node at every boundary
/// would leave slivers that ruin the conditioning.
/// </summary>
internal sealed class PileMesh
{
    // Four points are exact for a k that is linear in depth.
    private static readonly GaussLegendreRule Rule = new(0, 1, 4);
    private static readonly double[] Abscissas = Rule.Abscissas;
    private static readonly double[] Weights = Rule.Weights;

    private readonly List<SpringPoint> springs;

    public PileMesh(Pile pile, SpringProfile soil, int elements)
    {
        (Pile, Elements, ElementM, EiKnm2) = (pile, elements, pile.LengthM / elements, pile.Section.BendingStiffnessKnm2);
        var (head, tip) = (pile.Head, pile.Tip);
        Ends = [(0, head.LateralKnM), (1, head.RotationKnmRad), (Size - 2, tip.LateralKnM), (Size - 1, tip.RotationKnmRad)];
        springs = new(Abscissas.Length * (elements + soil.Pieces.Length));
        foreach (var piece in soil.Pieces)
            AddSprings(soil, piece);
    }

    public Pile Pile { get; }

    public int Elements { get; }

    public double ElementM { get; }

    public double EiKnm2 { get; }

    /// <summary>The number of unknowns: a deflection and a slope at each node.</summary>
    public int Size => 2 * Elements + 2;

    /// <summary>The unknowns at the two ends, each with its spring, which is infinite if it is held.</summary>
    public (int Index, double Stiffness)[] Ends { get; }

    /// <summary>From the top down.</summary>
    public ReadOnlySpan<SpringPoint> Springs => CollectionsMarshal.AsSpan(springs);

    public PileField Field(double[] nodal) => new(Pile.HeadDepthM, ElementM, nodal);

    /// <summary>Kb, without the soil or the ends.</summary>
    public BandMatrix Bending() => Repeat(unit => unit.BendingForces(EiKnm2, ElementM));

    /// <summary>G, without the unknowns that are held.</summary>
    public BandMatrix Geometric()
    {
        var geometric = Repeat(unit => unit.GeometricForces(ElementM));
        foreach (var (index, stiffness) in Ends)
        {
            if (double.IsInfinity(stiffness))
                geometric.Isolate(index, 0);
        }
        return geometric;
    }

    /// <summary>Kb + Ks at rest, with the ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BandMatrix InitialStiffness()
    {
        var stiffness = Bending();
        foreach (ref readonly var spring in Springs)
            stiffness.AddOuterProduct(2 * spring.Element, spring.LengthM * spring.Curve.KKpa(), spring.Shape);
        AddEnds(stiffness);
        return stiffness;
    }

    public void AddEnds(BandMatrix stiffness)
    {
        foreach (var (index, spring) in Ends)
        {
            if (double.IsInfinity(spring))
                stiffness.Isolate(index, 1);
            else
                stiffness[index, index] += spring;
        }
    }

    /// <summary>Assembles the same element all along, from its forces under each unit displacement.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BandMatrix Repeat(Func<ElementVector, ElementVector> forces)
    {
        var (a, b, c, d) = (forces(new(1, 0, 0, 0)), forces(new(0, 1, 0, 0)), forces(new(0, 0, 1, 0)), forces(new(0, 0, 0, 1)));
        ReadOnlySpan<double> block =
        [
            a.Top, a.TopSlope, a.Bottom, a.BottomSlope,
            b.TopSlope, b.Bottom, b.BottomSlope, 0,
            c.Bottom, c.BottomSlope, 0, 0,
            d.BottomSlope,
        ];
        var matrix = new BandMatrix(Size);
        for (var element = 0; element < Elements; element++)
        {
            var entries = matrix.Entries.AsSpan(2 * BandMatrix.Width * element, block.Length);
            for (var i = 0; i < block.Length; i++)
                entries[i] += block[i];
        }
        return matrix;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSprings(SpringProfile soil, DepthRange piece)
    {
        var first = Math.Min(Elements - 1, (int)((piece.TopM - Pile.HeadDepthM) / ElementM));
        for (var element = first; element < Elements; element++)
        {
            var nodeM = Pile.HeadDepthM + element * ElementM;
            if (nodeM >= piece.BottomM)
                return;
            var part = piece.Within(new(nodeM, nodeM + ElementM));
            if (part.ThicknessM <= DepthRange.SlackM)
                continue;
            for (var i = 0; i < Abscissas.Length; i++)
            {
                var depthM = part.TopM + Abscissas[i] * part.ThicknessM;
                var shape = ElementVector.Shape((depthM - nodeM) / ElementM, ElementM);
                springs.Add(new(element, depthM, Weights[i] * part.ThicknessM, shape, soil.At(depthM)));
            }
        }
    }
}
