using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>A symmetric matrix with three diagonals on each side of the main one, which is all that a beam couples.</summary>
internal sealed class BandMatrix(int size)
{
    public const int Width = 4;

    public int Size => size;

    /// <summary>Row after row, each from its diagonal entry rightwards.</summary>
    public double[] Entries { get; } = new double[Width * size];

    /// <summary>The entry in a row and in a column at or right of the diagonal.</summary>
    public ref double this[int row, int column] => ref Entries[Width * row + column - row];

    /// <summary>Adds weight·v·vᵀ, where v starts at the row <paramref name="first"/>.</summary>
    public void AddOuterProduct(int first, double weight, params ReadOnlySpan<double> v)
    {
        for (var i = 0; i < v.Length; i++)
        {
            for (var j = i; j < v.Length; j++)
                this[first + i, first + j] += weight * v[i] * v[j];
        }
    }

    /// <summary>The same for one element, written out because every spring calls it in every iteration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddOuterProduct(int first, double weight, in ElementVector v)
    {
        var block = Entries.AsSpan(Width * first, 13);
        var (a, b, c, d) = (weight * v.Top, weight * v.TopSlope, weight * v.Bottom, weight * v.BottomSlope);
        block[0] += a * v.Top;
        block[1] += a * v.TopSlope;
        block[2] += a * v.Bottom;
        block[3] += a * v.BottomSlope;
        block[4] += b * v.TopSlope;
        block[5] += b * v.Bottom;
        block[6] += b * v.BottomSlope;
        block[8] += c * v.Bottom;
        block[9] += c * v.BottomSlope;
        block[12] += d * v.BottomSlope;
    }

    /// <summary>Takes one unknown out of the system: its row and column become 0, but for the diagonal.</summary>
    public void Isolate(int index, double diagonal)
    {
        Entries.AsSpan(Width * index, Width).Clear();
        for (var row = Math.Max(0, index - Width + 1); row < index; row++)
            this[row, index] = 0;
        this[index, index] = diagonal;
    }

    public double[] Times(double[] x)
    {
        var product = new double[size];
        for (var row = 0; row < size; row++)
        {
            product[row] += this[row, row] * x[row];
            for (var column = row + 1; column < Math.Min(size, row + Width); column++)
            {
                product[row] += this[row, column] * x[column];
                product[column] += this[row, column] * x[row];
            }
        }
        return product;
    }
}
