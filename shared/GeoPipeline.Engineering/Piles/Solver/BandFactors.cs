using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>
/// The factors L·D·Lᵀ of K − N·G, kept in one buffer that each factorisation overwrites. This and the other inner loops are
/// optimised from their first call, because most runs end before the runtime would get round to it.
/// </summary>
internal sealed class BandFactors(int size)
{
    private readonly Row[] rows = new Row[size];

    /// <summary>Returns the number of negative pivots, which by Sylvester's law is the number of critical loads below N.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Factor(BandMatrix stiffness, BandMatrix geometric, double loadKn)
    {
        var negative = 0;
        // What the rows above have taken from this row (a), the next (b) and the one after (c).
        double a0 = 0, a1 = 0, a2 = 0, b0 = 0, b1 = 0, c0 = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            var k = stiffness.Entries.AsSpan(BandMatrix.Width * i, BandMatrix.Width);
            var g = geometric.Entries.AsSpan(BandMatrix.Width * i, BandMatrix.Width);
            var pivot = k[0] - loadKn * g[0] - a0;
            var (u1, u2, u3) = (k[1] - loadKn * g[1] - a1, k[2] - loadKn * g[2] - a2, k[3] - loadKn * g[3]);
            if (pivot == 0) // Exactly singular: go on as if N were one rounding error greater.
                pivot = -1e-16 * Math.Abs(k[0]);
            if (pivot < 0)
                negative++;
            var inverse = 1 / pivot;
            var (l1, l2, l3) = (u1 * inverse, u2 * inverse, u3 * inverse);
            rows[i] = new(inverse, l1, l2, l3);
            (a0, a1, a2) = (b0 + l1 * u1, b1 + l1 * u2, l1 * u3);
            (b0, b1, c0) = (c0 + l2 * u2, l2 * u3, l3 * u3);
        }
        return negative;
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> x)
    {
        double first = 0, second = 0, third = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            var (row, value) = (rows[i], x[i] - first);
            (first, second, third) = (second + row.L1 * value, third + row.L2 * value, row.L3 * value);
            x[i] = value * row.InversePivot;
        }
        (first, second, third) = (0, 0, 0);
        for (var i = rows.Length - 1; i >= 0; i--)
        {
            x[i] = x[i] - rows[i].L3 * third - rows[i].L2 * second - rows[i].L1 * first;
            (first, second, third) = (x[i], first, second);
        }
    }

    private readonly record struct Row(double InversePivot, double L1, double L2, double L3);
}
