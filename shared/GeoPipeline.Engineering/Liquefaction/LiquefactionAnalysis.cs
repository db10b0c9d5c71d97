using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>
/// One method's result for one location and earthquake. The lists hold one value a reading; NaN means that it does not apply.
/// </summary>
public sealed class LiquefactionResult
{
    private readonly TriggeringProfile _profile;

    internal LiquefactionResult(TriggeringProfile profile, IReadOnlyList<Finding> findings) => (_profile, Findings) = (profile, findings);

    /// <summary>The depths of the readings.</summary>
    public IReadOnlyList<double> DepthM => _profile.Test.DepthM;

    /// <summary>What became of each reading.</summary>
    public IReadOnlyList<ReadingState> State => _profile.Rows.State;

    /// <summary>The cyclic stress ratio, scaled to the conditions of the method's curve.</summary>
    public IReadOnlyList<double> CsrStar => _profile.Rows.CsrStar;

    /// <summary>The cyclic resistance ratio.</summary>
    public IReadOnlyList<double> Crr => _profile.Rows.Crr;

    /// <summary>Resistance over demand, with no upper limit.</summary>
    public IReadOnlyList<double> FactorOfSafety => _profile.Rows.FactorOfSafety;

    /// <summary>The probability of liquefaction in this earthquake, from the uncertainty of the method alone.</summary>
    public IReadOnlyList<double> Probability => _profile.Rows.Probability;

    /// <summary>The indices, the settlement and the displacement.</summary>
    public LiquefactionSummary Summary => _profile.Summary;

    /// <summary>The ground that liquefies, from the top down.</summary>
    public IReadOnlyList<LiquefiedInterval> Intervals => _profile.Intervals;

    /// <summary>What was assumed, left out, or taken beyond the method's range.</summary>
    public IReadOnlyList<Finding> Findings { get; }
}

/// <summary>Liquefaction triggering and its consequences, from a cone sounding, blow counts or shear-wave velocities.</summary>
public static class LiquefactionAnalysis
{
    /// <summary>The ids of the triggering methods, such as <c>bi2014</c>, <c>spt-nceer</c> and <c>vs-kayen2013</c>.</summary>
    public static IReadOnlyList<string> Methods => TriggeringMethods.Ids;

    /// <summary>Checks one location for one earthquake.</summary>
    /// <param name="ground">The readings, in order of depth.</param>
    /// <param name="conditions">The water table, and unit weights if they are known.</param>
    /// <param name="earthquake">The shaking at the surface.</param>
    /// <param name="method">One of <see cref="Methods"/>.</param>
    /// <param name="settings">Null for the defaults.</param>
    /// <exception cref="ArgumentException">The method is unknown or has no usable reading, or an input is out of range.</exception>
    public static LiquefactionResult Assess(
        GroundData ground,
        GroundConditions conditions,
        Earthquake earthquake,
        string method = "bi2014",
        LiquefactionSettings? settings = null)
    {
        ArgumentNullException.ThrowIfNull(ground);
        ArgumentNullException.ThrowIfNull(conditions);
        settings ??= new LiquefactionSettings();
        Require(earthquake is { Magnitude: > 0 and <= 10, PgaG: > 0 and <= 10 },
            "The magnitude and the PGA in g must be above 0 and at most 10.");
        Require(
            conditions.WaterDepthM is null or >= 0 && settings.DesignWaterDepthM is null or >= 0, "A water depth must not be negative.");
        Require(settings.StaticShearRatio is >= 0 and <= 0.35, "The static shear ratio must be between 0 and 0.35.");
        Require(settings is { FsLimit: > 0, MaxDepthM: > 0, IcCutoff: > 0 }, "FsLimit, MaxDepthM and IcCutoff must be positive.");
        Require(ground.Cone is not { } cone || InOrder(cone, cone.QcMpa, cone.FsKpa, cone.U2Kpa), ColumnRule);
        Require(ground.Spt is not { } spt || InOrder(spt, spt.NSpt, spt.Refusal, spt.EnergyRatioPct, spt.Uscs), ColumnRule);
        Require(ground.Vs is not { } vs || InOrder(vs, vs.VsMS, vs.Uscs), ColumnRule);

        var location = new InterpretedLocation(ground, conditions, [TriggeringMethods.Named(method)], settings);
        Require(location.Methods.Count > 0, $"There is no valid reading of the kind that {method} needs.");
        var profile = location.Assess(location.Methods[0], new Demand(earthquake));
        var findings = new LocationFindings(location);
        findings.Add(profile);
        return new LiquefactionResult(profile, [.. LocationFindings.OncePerCode(findings.All())]);
    }

    private const string ColumnRule = "Depths must rise from 0 or more, and every column must have one value for each depth.";

    private static bool InOrder(Readings readings, params Array[] columns)
    {
        for (var i = 0; i < readings.Count; i++)
        {
            if (!(i == 0 ? readings.DepthM[i] >= 0 : readings.DepthM[i] > readings.DepthM[i - 1]))
                return false;
        }
        return columns.Concat(readings.Properties.Values).All(column => column.Length == readings.Count);
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
