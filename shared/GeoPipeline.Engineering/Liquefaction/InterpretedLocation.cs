using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The tests of one location, interpreted once for every method and earthquake that follows.</summary>
internal sealed class InterpretedLocation
{
    public InterpretedLocation(
        GroundData ground, GroundConditions conditions, IReadOnlyList<TriggeringMethod> methods, LiquefactionSettings settings)
    {
        (Conditions, Settings) = (conditions, settings);
        Cone = ConeProfile.Of(ground, conditions);
        TestProfile?[] tests = [Cone, SampleProfile.OfSpt(ground, conditions, settings), SampleProfile.OfVs(ground, conditions, settings)];
        Tests = [.. tests.OfType<TestProfile>().Where(test => methods.Any(method => method.Test == test.Kind))];
        UnusableTests = [.. Tests.Where(IsUnusable)];
        Methods = [.. methods.Where(method => Tests.Except(UnusableTests).Any(test => test.Kind == method.Test))];
    }

    public GroundConditions Conditions { get; }

    public LiquefactionSettings Settings { get; }

    /// <summary>There even when no cone method was chosen.</summary>
    public ConeProfile? Cone { get; }

    /// <summary>Those for which a method was chosen.</summary>
    public IReadOnlyList<TestProfile> Tests { get; }

    /// <summary>Those without one valid reading. They get no result: sums of 0 would pass for safe ground.</summary>
    public IReadOnlyList<TestProfile> UnusableTests { get; }

    /// <summary>The chosen methods that can run here, in the order in which they were chosen.</summary>
    public IReadOnlyList<TriggeringMethod> Methods { get; }

    public TriggeringProfile Assess(TriggeringMethod method, Demand demand) =>
        new(Tests.First(test => test.Kind == method.Test), method, demand, Settings);

    // A test wholly above the water is dry, whatever its readings hold.
    private bool IsUnusable(TestProfile test) =>
        test.DepthM[^1] > 0 && test.DepthM[^1] >= (Settings.DesignWaterDepthM ?? test.Stresses.WaterDepthM)
        && !Enumerable.Range(0, test.Count).Any(test.IsValid);
}
