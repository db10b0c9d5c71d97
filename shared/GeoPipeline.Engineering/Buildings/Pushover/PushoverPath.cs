namespace GeoPipeline.Engineering.Buildings.Pushover;

/// <summary>The states of a pushed model at each event, between which it is linear.</summary>
internal sealed class PushoverPath(int floors, double lastRoofM)
{
    // Events closer together than this share of the whole push are one event.
    private const double SameEvent = 1e-10;

    private readonly List<(double BaseShearKn, double[] FloorsM)> states = [(0, new double[floors])];
    private (double BaseShearKn, double[] FloorsM) current = (0, new double[floors]);

    public double? FirstYieldKn { get; private set; }

    public IReadOnlyList<CapacityPoint> Curve =>
        [.. states.Select(state => new CapacityPoint(1000 * state.FloorsM[^1], state.BaseShearKn))];

    public IEnumerable<double[]> FloorDisplacementsM => states.Select(state => state.FloorsM);

    public double BaseShearKn => current.BaseShearKn;

    /// <summary>Raises the base shear to the next event. False if the roof reached its last displacement first.</summary>
    public bool Load(double stepKn, double[] ratesMKn)
    {
        var remainingKn = ratesMKn[^1] > 0 ? (lastRoofM - current.FloorsM[^1]) / ratesMKn[^1] : throw RoofStands();
        var reached = Math.Min(stepKn, remainingKn);
        Move(reached, reached, ratesMKn);
        if (stepKn < remainingKn)
            FirstYieldKn ??= BaseShearKn;
        return stepKn < remainingKn;
    }

    /// <summary>Moves as a mechanism, at a constant force, to the last displacement.</summary>
    public void Collapse(double[] mechanism) =>
        Move(0, mechanism[^1] > 0 ? (lastRoofM - current.FloorsM[^1]) / mechanism[^1] : throw RoofStands(), mechanism);

    private static BuildingRejectedException RoofStands() =>
        BuildingRejectedException.BadCurve($"The roof does not advance under this pattern of forces. Give another shape, or a curve.");

    private void Move(double stepKn, double factor, double[] rates)
    {
        current = (current.BaseShearKn + stepKn, [.. current.FloorsM.Zip(rates, (displacement, rate) => displacement + factor * rate)]);
        if (states.Count == 1 || current.FloorsM[^1] - states[^1].FloorsM[^1] > SameEvent * lastRoofM)
            states.Add(current);
    }
}
