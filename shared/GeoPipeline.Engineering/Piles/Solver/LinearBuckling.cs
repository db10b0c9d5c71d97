using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>A buckling shape with a largest deflection of 1, positive at its shallowest highest crest.</summary>
internal sealed record BucklingMode(double LoadKn, PileField Shape, double CrestDepthM);

/// <summary>The critical loads of EI·y'''' + N·y'' + k·y = 0, on a mesh that is doubled until they settle.</summary>
/// <param name="Mesh">The coarsest mesh on which the most loads settled.</param>
/// <param name="Problem">Its matrices.</param>
/// <param name="LoadsKn">The lowest loads, as far as they settled: fewer than were asked for if no mesh settled them all.</param>
internal sealed record LinearBuckling(PileMesh Mesh, BucklingProblem Problem, IReadOnlyList<double> LoadsKn)
{
    public const int MostElements = 4096;
    private const double MeshTolerance = 1e-4;

    /// <summary>The pile must not be a mechanism.</summary>
    public static LinearBuckling Solve(Pile pile, SpringProfile soil, int modes, CancellationToken cancellation)
    {
        var waveM = Math.Pow(pile.Section.BendingStiffnessKnm2 / soil.LargestKKpa, 0.25);
        var elements = (int)Math.Clamp(Math.Ceiling(pile.LengthM / waveM), 16, MostElements / 2);
        var coarse = OnMesh(new(pile, soil, elements), modes, []);
        LinearBuckling? best = null;
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var fine = OnMesh(new(pile, soil, 2 * coarse.Mesh.Elements), modes, coarse.LoadsKn);
            var settled = 0;
            while (settled < Math.Min(coarse.LoadsKn.Count, fine.LoadsKn.Count)
                && Math.Abs(coarse.LoadsKn[settled] / fine.LoadsKn[settled] - 1) < MeshTolerance)
            {
                settled++;
            }
            // In a nearly rigid pile, the mesh that the high modes need loses the low ones to rounding.
            if (best is null || settled > best.LoadsKn.Count)
                best = fine with { LoadsKn = [.. fine.LoadsKn.Take(settled)] };
            if (settled == modes || fine.Mesh.Elements == MostElements)
                return best;
            coarse = fine.Mesh.Elements <= MostElements / 2 ? fine : OnMesh(new(pile, soil, MostElements / 2), modes, fine.LoadsKn);
        }
    }

    public static double EffectiveLengthM(double eiKnm2, double criticalLoadKn) => Math.PI * Math.Sqrt(eiKnm2 / criticalLoadKn);

    public BucklingMode[] Modes() => [.. Problem.Shapes(LoadsKn).Zip(LoadsKn, (shape, loadKn) => Normalise(loadKn, Mesh.Field(shape)))];

    private static LinearBuckling OnMesh(PileMesh mesh, int modes, IReadOnlyList<double> earlierKn)
    {
        var problem = new BucklingProblem(mesh.InitialStiffness(), mesh.Geometric());
        var loadsKn = new List<double>(modes);
        var eulerKn = mesh.EiKnm2 * Math.Pow(Math.PI / mesh.Pile.LengthM, 2);
        for (var i = 0; i < modes; i++)
        {
            var found = i < earlierKn.Count
                ? problem.LoadKn(i + 1, earlierKn[i], MeshTolerance)
                : problem.LoadKn(i + 1, i == 0 ? eulerKn : loadsKn[^1]);
            if (found is not { } loadKn)
                break;
            // Of two equal loads, rounding must not put the second below the first.
            loadsKn.Add(i == 0 ? loadKn : Math.Max(loadKn, loadsKn[^1]));
        }
        return new(mesh, problem, loadsKn);
    }

    private static BucklingMode Normalise(double loadKn, PileField shape)
    {
        var largest = shape.Largest();
        var (depthM, value) = shape.Crests().First(crest => Math.Abs(crest.Value) >= 0.999 * largest);
        return new(loadKn, shape.Times(Math.CopySign(1 / largest, value)), depthM);
    }
}
