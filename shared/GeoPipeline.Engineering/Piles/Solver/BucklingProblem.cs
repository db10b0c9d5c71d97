namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>
/// K·u = N·G·u. Loads are found by counting negative pivots, which neither stalls on nor misses one of the nearly equal loads of
/// a long pile, and does not mind that G is singular when both ends sway.
/// </summary>
internal sealed class BucklingProblem(BandMatrix stiffness, BandMatrix geometric)
{
    private const double LoadTolerance = 1e-9;
    private const int MostWidenings = 40;
    private const int InverseIterations = 4;

    private readonly BandFactors factors = new(stiffness.Size);

    /// <summary>The critical load of a mode, counted from 1, or null if no load has it.</summary>
    /// <param name="mode">Which load.</param>
    /// <param name="guessKn">Where the search starts.</param>
    /// <param name="spread">The relative error expected of the guess.</param>
    public double? LoadKn(int mode, double guessKn, double spread = 1)
    {
        bool Exceeds(double loadKn) => factors.Factor(stiffness, geometric, loadKn) >= mode;

        var tooHigh = Exceeds(guessKn);
        var nearKn = guessKn;
        for (var i = 0; i < MostWidenings; i++, spread = Math.Min(4 * spread, 7))
        {
            var farKn = tooHigh ? nearKn / (1 + spread) : nearKn * (1 + spread);
            if (Exceeds(farKn) == tooHigh)
            {
                nearKn = farKn;
                continue;
            }
            var (lowKn, highKn) = (Math.Min(nearKn, farKn), Math.Max(nearKn, farKn));
            while (highKn - lowKn > LoadTolerance * highKn)
            {
                var middleKn = (lowKn + highKn) / 2;
                (lowKn, highKn) = Exceeds(middleKn) ? (lowKn, middleKn) : (middleKn, highKn);
            }
            return (lowKn + highKn) / 2;
        }
        return null;
    }

    /// <summary>
    /// The shapes at rising critical loads, by inverse iteration. Each is kept orthogonal to those before, so equal loads get
    /// different shapes.
    /// </summary>
    public List<double[]> Shapes(IEnumerable<double> loadsKn)
    {
        var shapes = new List<double[]>();
        foreach (var loadKn in loadsKn)
        {
            factors.Factor(stiffness, geometric, loadKn);
            // A chirp has no symmetry and every wavelength, so no mode is missing from it.
            var shape = Enumerable.Range(1, stiffness.Size).Select(i => Math.Sin((double)i * (i + shapes.Count))).ToArray();
            for (var iteration = 0; iteration < InverseIterations; iteration++)
            {
                shape = geometric.Times(shape);
                factors.Solve(shape);
                foreach (var earlier in shapes)
                    Orthogonalise(shape, earlier);
                var size = shape.Max(Math.Abs);
                shape = Array.ConvertAll(shape, value => value / size);
            }
            shapes.Add(shape);
        }
        return shapes;
    }

    private void Orthogonalise(double[] shape, double[] other)
    {
        var pushed = geometric.Times(other);
        double overlap = 0, norm = 0;
        for (var i = 0; i < shape.Length; i++)
            (overlap, norm) = (overlap + pushed[i] * shape[i], norm + pushed[i] * other[i]);
        for (var i = 0; i < shape.Length; i++)
            shape[i] -= overlap / norm * other[i];
    }
}
