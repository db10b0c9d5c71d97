using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Engineering.Buildings.Pushover;

/// <summary>
/// The first-order pushover of a planar frame with rigid, perfectly plastic hinges at its members' ends, from event to event.
/// The frame stays elastic and each hinge's rotation is imposed on it (Maier 1970). At an event, the hinges that turn are found
/// by an active-set search: one whose moment would pass its strength starts to turn, and one that would turn backwards locks.
/// The last member of a joint then has a constant moment without turning, so a fully yielded joint is never taken for a mechanism.
/// </summary>
internal sealed class HingePushover
{
    public const int MaxHinges = 1500;

    // Relative to a hinge's strength, to the largest rate, and to a member's own stiffness.
    private const double AtYield = 1e-9;
    private const double NoRate = 1e-8;
    private const double NoStiffness = 1e-9;

    private readonly FrameModel model;
    private readonly CancellationToken cancellation;

    // Hinge 2i is at the start of element i and hinge 2i + 1 at its end.
    private readonly (double Negative, double Positive)[] strengthsKnm;
    private readonly double[] momentsKnm;

    // An influence is the moment at every hinge followed by the sway of every floor.
    private readonly double[] underUnitShear;
    private readonly double[]?[] underUnitRotation;

    private readonly List<int> turning = [];
    private readonly GrowingCholesky turningStiffness = new();
    private readonly double[] rotationRates;
    private readonly double noMomentRate;
    private int searchesLeft;

    private HingePushover(FrameModel model, double[] unitForces, CancellationToken cancellation)
    {
        (this.model, this.cancellation) = (model, cancellation);
        strengthsKnm = [.. model.Mesh.Elements.Select(element => element.Section.YieldMomentKnm!.Value)
            .SelectMany(yield => new[] { (yield.Sagging, yield.Hogging), (yield.Hogging, yield.Sagging) })];
        (momentsKnm, rotationRates, underUnitRotation) = (new double[Hinges], new double[Hinges], new double[Hinges][]);
        underUnitShear = Influence(model.Stiffness.Expand(model.Stiffness.Floors.Solve(unitForces)));
        noMomentRate = NoRate * underUnitShear.Take(Hinges).Max(Math.Abs);
        searchesLeft = 50 * Hinges;
    }

    private int Hinges => strengthsKnm.Length;

    /// <param name="model">A planar frame without walls, with a yield moment on every section.</param>
    /// <param name="unitForces">The floor forces of a base shear of 1.</param>
    /// <param name="lastRoofM">Where the push ends.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static PushoverPath Push(FrameModel model, double[] unitForces, double lastRoofM, CancellationToken cancellation) =>
        new HingePushover(model, unitForces, cancellation).Follow(new(unitForces.Length, lastRoofM));

    private PushoverPath Follow(PushoverPath path)
    {
        while (true)
        {
            var rates = Superpose(underUnitShear, turning.Select(hinge => (hinge, rotationRates[hinge])));
            if (MostOverloaded(rates) is { } overloaded)
            {
                if (Release(overloaded, Math.Abs(rates[overloaded])) is not { } mechanism)
                    continue;
                path.Collapse(mechanism[Hinges..]);
                return path;
            }

            var stepKn = Enumerable.Range(0, Hinges).Except(turning).Select(hinge => StepToYieldKn(hinge, rates[hinge]))
                .DefaultIfEmpty(double.PositiveInfinity).Min();
            if (!path.Load(stepKn, rates[Hinges..]))
                return path;
            Elementwise.AddMultiple(rates.AsSpan(0, Hinges), stepKn, momentsKnm);
            CountSearch();
        }
    }

    private double StrengthKnm(int hinge, double sense) => sense > 0 ? strengthsKnm[hinge].Positive : -strengthsKnm[hinge].Negative;

    private double StepToYieldKn(int hinge, double rate) =>
        Math.Abs(rate) > noMomentRate ? (StrengthKnm(hinge, rate) - momentsKnm[hinge]) / rate : double.PositiveInfinity;

    /// <summary>Of the locked hinges at their strength, the one whose moment grows fastest.</summary>
    private int? MostOverloaded(double[] rates) => Enumerable.Range(0, Hinges).Except(turning)
        .Where(hinge => Math.Abs(rates[hinge]) > noMomentRate && momentsKnm[hinge] / StrengthKnm(hinge, rates[hinge]) > 1 - AtYield)
        .Cast<int?>()
        .MaxBy(hinge => Math.Abs(rates[hinge!.Value]));

    /// <summary>
    /// Turns a hinge until its moment stops growing. Returns the influence of the mechanism if nothing resists, else null.
    /// </summary>
    private double[]? Release(int hinge, double excessRate)
    {
        var sense = Math.Sign(momentsKnm[hinge]);
        while (true)
        {
            CountSearch();
            var (row, stiffness) = Border(hinge);

            // How the turning hinges follow a unit rotation of this one, at constant moments.
            double[] follow = [.. turningStiffness.SolveTransposed(row).Select(rotation => -sense * rotation)];
            var free = stiffness > NoStiffness * BendingOf(hinge).NearKnm ? excessRate / stiffness : double.PositiveInfinity;
            var (blocked, locking) = FirstToReverse(follow);
            var rotation = Math.Min(free, blocked);
            if (double.IsPositiveInfinity(rotation))
                return Superpose(new double[underUnitShear.Length], turning.Zip(follow).Append((hinge, sense)));

            rotationRates[hinge] += sense * rotation;
            for (var i = 0; i < turning.Count; i++)
                rotationRates[turning[i]] += follow[i] * rotation;
            if (free <= blocked)
            {
                turning.Add(hinge);
                turningStiffness.Append(row, stiffness);
                return null;
            }
            excessRate = Math.Max(0, excessRate - stiffness * rotation);
            Lock(locking);
        }
    }

    private (double Rotation, int Position) FirstToReverse(double[] follow)
    {
        var noise = 10 * NoRate * follow.Append(1).Max(Math.Abs);
        return turning.Index()
            .Where(entry => follow[entry.Index] * Math.Sign(momentsKnm[entry.Item]) < -noise)
            .Select(entry => (Rotation: Math.Max(0, -rotationRates[entry.Item] / follow[entry.Index]), entry.Index))
            .Append((double.PositiveInfinity, -1))
            .Min();
    }

    private void Lock(int position)
    {
        rotationRates[turning[position]] = 0;
        turning.RemoveAt(position);
        turningStiffness.Remove(position);
    }

    /// <summary>The row that a hinge adds to the factor, and its rotational stiffness while the others turn freely.</summary>
    private (double[] Row, double StiffnessKnm) Border(int hinge)
    {
        var influence = UnderUnitRotation(hinge);
        var row = turningStiffness.Solve([.. turning.Select(other => -influence[other])]);
        return (row, -influence[hinge] - row.Sum(entry => entry * entry));
    }

    private double[] Superpose(double[] start, IEnumerable<(int Hinge, double Rotation)> rotations)
    {
        var sum = (double[])start.Clone();
        foreach (var (hinge, rotation) in rotations)
            Elementwise.AddMultiple(UnderUnitRotation(hinge), rotation, sum);
        return sum;
    }

    private double[] UnderUnitRotation(int hinge)
    {
        if (underUnitRotation[hinge] is { } known)
            return known;
        var bending = BendingOf(hinge);
        var (atStart, atEnd) = hinge % 2 == 0 ? (bending.NearKnm, bending.FarKnm) : (bending.FarKnm, bending.NearKnm);
        var loads = new double[model.Mesh.DofCount];
        bending.Start.AddLoad(atStart, loads);
        bending.End.AddLoad(atEnd, loads);
        var influence = Influence(model.Stiffness.Solve(loads, cancellation));
        influence[hinge / 2 * 2] -= atStart;
        influence[hinge / 2 * 2 + 1] -= atEnd;
        return underUnitRotation[hinge] = influence;
    }

    private double[] Influence(double[] displacements)
    {
        var influence = new double[Hinges + model.Mesh.Diaphragms.DofCount];
        for (var hinge = 0; hinge < Hinges; hinge += 2)
            (influence[hinge], influence[hinge + 1]) = BendingOf(hinge).MomentsKnm(displacements);
        displacements.AsSpan(0, model.Mesh.Diaphragms.DofCount).CopyTo(influence.AsSpan(Hinges));
        return influence;
    }

    private Bending BendingOf(int hinge) => model.Mesh.Elements[hinge / 2].Bending.X!;

    private void CountSearch()
    {
        cancellation.ThrowIfCancellationRequested();
        if (--searchesLeft < 0)
            throw BuildingRejectedException.Unstable(
                $"The pushover did not settle on a set of yielding hinges. Check for members far stiffer than the rest, or give a curve.");
    }
}
