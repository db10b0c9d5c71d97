using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>
/// A symmetric band matrix that is factorised in place as UᵀU. MathNet factorises only full matrices, which for a frame would take
/// a hundred times the work.
/// </summary>
internal sealed class BandCholesky(int size, int halfBandwidth)
{
    /// <summary>A pivot below this fraction of its diagonal is rounding error.</summary>
    public const double SingularPivot = 1e-11;

    private readonly int width = halfBandwidth + 1;
    private readonly double[] band = new double[size * (halfBandwidth + 1)];

    /// <summary>Adds to the upper triangle; the lower one is implied.</summary>
    public void Add(int row, int column, double value)
    {
        if (column >= row)
            band[row * width + column - row] += value;
    }

    /// <summary>The first row that makes the matrix singular, or null on success. An empty row is an unknown that nothing uses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? Factorise(CancellationToken cancellation)
    {
        double[] diagonal = [.. Enumerable.Range(0, size).Select(i => Row(i)[0])];
        for (var i = 0; i < size; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = Row(i);
            if (diagonal[i] == 0)
                row[0] = 1;
            if (!(row[0] > SingularPivot * diagonal[i]))
                return i;
            Elementwise.Divide(row, Math.Sqrt(row[0]));
            for (var offset = 1; offset < row.Length; offset++)
                Elementwise.AddMultiple(row[offset..], -row[offset], Row(i + offset)[..(row.Length - offset)]);
        }
        return null;
    }

    /// <summary>Replaces the right-hand sides, a matrix stored row after row, by the solutions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] sides, int columns, CancellationToken cancellation)
    {
        Span<double> Side(int i) => sides.AsSpan(i * columns, columns);
        for (var i = 0; i < size; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = Row(i);
            Elementwise.Divide(Side(i), row[0]);
            for (var offset = 1; offset < row.Length; offset++)
                Elementwise.AddMultiple(Side(i), -row[offset], Side(i + offset));
        }
        for (var i = size - 1; i >= 0; i--)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = Row(i);
            for (var offset = 1; offset < row.Length; offset++)
                Elementwise.AddMultiple(Side(i + offset), -row[offset], Side(i));
            Elementwise.Divide(Side(i), row[0]);
        }
    }

    private Span<double> Row(int i) => band.AsSpan(i * width, Math.Min(width, size - i));
}
