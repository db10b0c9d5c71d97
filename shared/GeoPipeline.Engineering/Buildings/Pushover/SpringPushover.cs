namespace GeoPipeline.Engineering.Buildings.Pushover;

/// <summary>A storey's spring: elastic to its yield shear, then with a fraction of its stiffness.</summary>
internal sealed record BilinearSpring(double StiffnessKnM, double YieldShearKn, double Hardening);

/// <summary>The pushover of a shear building. Its storey shears follow from statics, so no spring ever unloads.</summary>
internal static class SpringPushover
{
    /// <param name="springs">From the ground up.</param>
    /// <param name="unitForces">The floor forces of a base shear of 1; none is negative.</param>
    /// <param name="lastRoofM">Where the push ends.</param>
    public static PushoverPath Push(IReadOnlyList<BilinearSpring> springs, double[] unitForces, double lastRoofM)
    {
        var shares = StoreyStack.SumFromAbove(unitForces);
        double[] driftsMKn = [.. springs.Select((spring, i) => shares[i] / spring.StiffnessKnM)];
        var path = new PushoverPath(springs.Count, lastRoofM);
        foreach (var storey in Enumerable.Range(0, springs.Count).OrderBy(YieldBaseShearKn))
        {
            if (!path.Load(Math.Max(0, YieldBaseShearKn(storey) - path.BaseShearKn), Accumulate(driftsMKn)))
                return path;
            if (springs[storey].Hardening == 0)
            {
                path.Collapse([.. springs.Select((_, floor) => floor >= storey ? 1.0 : 0)]);
                return path;
            }
            driftsMKn[storey] /= springs[storey].Hardening;
        }
        path.Load(double.PositiveInfinity, Accumulate(driftsMKn));
        return path;

        double YieldBaseShearKn(int storey) => springs[storey].YieldShearKn / shares[storey];
    }

    private static double[] Accumulate(double[] drifts)
    {
        var sum = 0.0;
        return [.. drifts.Select(drift => sum += drift)];
    }
}
