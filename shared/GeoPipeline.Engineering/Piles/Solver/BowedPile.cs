using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Engineering.Piles.Solver;

/// <summary>How a pile responds to more axial load in one position.</summary>
/// <param name="RateMKn">du/dN = Kt⁻¹·G·(u + u0).</param>
/// <param name="NegativePivots">0 as long as Kt is positive definite.</param>
internal sealed record Tangent(double[] RateMKn, int NegativePivots);

/// <summary>A position in which the pile is in balance. The deflection is the one beyond the bow.</summary>
internal sealed record Equilibrium(double LoadKn, PileField Deflection, PileField Moment, Tangent Tangent)
{
    public double DeflectionM { get; } = Deflection.Largest();

    public double MomentKnm { get; } = Moment.Largest();

    public bool IsStable => Tangent.NegativePivots == 0;
}

/// <summary>Solves R = Kb·u + ∫φ·p dz − N·G·(u + u0) − H = 0 by Newton's method. It reuses its buffers, so one thread at a time.</summary>
internal sealed class BowedPile(PileMesh mesh, double[] bow)
{
    private const double Tolerance = 1e-7;
    private const int MostIterations = 16;
    private const double SmallestLateralShare = 1e-5;

    private readonly BandMatrix bending = mesh.Bending();
    private readonly BandMatrix geometric = mesh.Geometric();
    private readonly BandMatrix stiffness = new(mesh.Size);
    private readonly BandFactors factors = new(mesh.Size);
    private readonly double[] residual = new double[mesh.Size];
    private readonly double[] rate = new double[mesh.Size];
    private readonly double[] moments = new double[mesh.Size];

    /// <summary>The pile under its lateral load alone, or null if the soil cannot hold that within a deflection.</summary>
    public Equilibrium? UnderLateralLoad(double maxDeflectionM, CancellationToken cancellation)
    {
        var (position, reached, step) = (new double[mesh.Size], 0.0, 1.0);
        while (step >= SmallestLateralShare)
        {
            cancellation.ThrowIfCancellationRequested();
            var share = Math.Min(1, reached + step);
            if (Correct([.. position], 0, share * mesh.Pile.LateralLoadKn, control: null) is not { IsStable: true } next)
            {
                step = (share - reached) / 2;
                continue;
            }
            if (next.DeflectionM >= maxDeflectionM)
                return null;
            if (share == 1)
                return next;
            (position, reached, step) = (next.Deflection.Nodal, share, 2 * step);
        }
        return null;
    }

    /// <summary>The equilibrium near a trial position in which the unknown <paramref name="control"/>, or else N, stays put.</summary>
    public Equilibrium? Balance(double[] trial, double loadKn, int? control) => Correct(trial, loadKn, mesh.Pile.LateralLoadKn, control);

    /// <summary>The tangent in a position that need not be in balance.</summary>
    public Tangent TangentAt(double[] position, double loadKn)
    {
        var negativePivots = Linearise(position, loadKn, mesh.Pile.LateralLoadKn);
        return new([.. rate], negativePivots);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Equilibrium? Correct(double[] u, double loadKn, double lateralKn, int? control)
    {
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var negativePivots = Linearise(u, loadKn, lateralKn);
            factors.Solve(residual);
            var loadChangeKn = control is { } held ? residual[held] / rate[held] : 0;
            double changeM = 0, sizeM = 0;
            for (var i = 0; i < u.Length; i += 2)
            {
                var correctionM = loadChangeKn * rate[i] - residual[i];
                u[i] += correctionM;
                u[i + 1] += loadChangeKn * rate[i + 1] - residual[i + 1];
                (changeM, sizeM) = (Math.Max(changeM, Math.Abs(correctionM)), Math.Max(sizeM, Math.Abs(u[i])));
            }
            loadKn += loadChangeKn;
            if (!double.IsFinite(sizeM + loadKn))
                return null;
            if (changeM <= Tolerance * sizeM && Math.Abs(loadChangeKn) <= Tolerance * Math.Abs(loadKn))
                return new(loadKn, mesh.Field(u), mesh.Field([.. moments]), new([.. rate], negativePivots));
        }
        return null;
    }

    /// <summary>Fills the residual, the moments and the rate, and factors Kt. Returns its negative pivots.</summary>
    private int Linearise(double[] u, double loadKn, double lateralKn)
    {
        bending.Entries.CopyTo(stiffness.Entries, 0);
        Array.Clear(residual);
        Array.Clear(rate);
        AddElements(u, loadKn);
        residual[0] -= lateralKn;
        foreach (var (index, spring) in mesh.Ends)
        {
            if (double.IsInfinity(spring))
                (residual[index], rate[index]) = (0, 0);
            else
                residual[index] += spring * u[index];
        }
        mesh.AddEnds(stiffness);
        var negativePivots = factors.Factor(stiffness, geometric, loadKn);
        factors.Solve(rate);
        return negativePivots;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddElements(double[] u, double loadKn)
    {
        var springs = mesh.Springs;
        var next = 0;
        for (var element = 0; element < mesh.Elements; element++)
        {
            var own = ElementVector.Of(u, element);
            var total = own.Plus(1, ElementVector.Of(bow, element));
            var push = total.GeometricForces(mesh.ElementM);
            var forces = own.BendingForces(mesh.EiKnm2, mesh.ElementM).Plus(-loadKn, push);
            for (; next < springs.Length && springs[next].Element == element; next++)
            {
                ref readonly var spring = ref springs[next];
                var (p, slope) = spring.Curve.Reaction(spring.Shape.Dot(own));
                forces = forces.Plus(spring.LengthM * p, spring.Shape);
                stiffness.AddOuterProduct(2 * element, spring.LengthM * slope, spring.Shape);
            }
            forces.AddTo(residual, element);
            push.AddTo(rate, element);

            // M and dM/dz from the element's end forces, which converge two orders faster than EI·y'' of the cubic.
            (moments[2 * element], moments[2 * element + 1]) = (-forces.TopSlope, forces.Top - loadKn * total.TopSlope);
            (moments[2 * element + 2], moments[2 * element + 3]) = (forces.BottomSlope, -forces.Bottom - loadKn * total.BottomSlope);
        }
    }
}
