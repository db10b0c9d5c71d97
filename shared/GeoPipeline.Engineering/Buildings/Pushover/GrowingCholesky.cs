namespace GeoPipeline.Engineering.Buildings.Pushover;

/// <summary>The factor L of a matrix LLᵀ that gains and loses one row and column at a time, each in n² operations.</summary>
internal sealed class GrowingCholesky
{
    // Row i has the i + 1 entries up to the diagonal.
    private readonly List<double[]> rows = [];

    /// <summary>L⁻¹·b.</summary>
    public double[] Solve(double[] b)
    {
        var x = new double[b.Length];
        for (var i = 0; i < x.Length; i++)
        {
            var (row, sum) = (rows[i], b[i]);
            for (var j = 0; j < i; j++)
                sum -= row[j] * x[j];
            x[i] = sum / row[i];
        }
        return x;
    }

    /// <summary>L⁻ᵀ·b.</summary>
    public double[] SolveTransposed(double[] b)
    {
        var x = (double[])b.Clone();
        for (var i = x.Length - 1; i >= 0; i--)
        {
            var row = rows[i];
            x[i] /= row[i];
            for (var j = 0; j < i; j++)
                x[j] -= row[j] * x[i];
        }
        return x;
    }

    /// <param name="row">L⁻¹ times the new column.</param>
    /// <param name="pivot">The new diagonal entry less the square of <paramref name="row"/>.</param>
    public void Append(double[] row, double pivot) => rows.Add([.. row, Math.Sqrt(pivot)]);

    /// <summary>Without its row, each later one reaches one place beyond the diagonal. Givens rotations take that back.</summary>
    public void Remove(int index)
    {
        rows.RemoveAt(index);
        for (var i = index; i < rows.Count; i++)
        {
            var length = double.Hypot(rows[i][i], rows[i][i + 1]);
            var (cos, sin) = (rows[i][i] / length, rows[i][i + 1] / length);
            foreach (var row in rows.Skip(i))
                (row[i], row[i + 1]) = (cos * row[i] + sin * row[i + 1], cos * row[i + 1] - sin * row[i]);
            rows[i] = rows[i][..(i + 1)];
        }
    }
}
