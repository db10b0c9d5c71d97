using static System.FormattableString;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Gathers what an engineer has to know about a location's results, over all its methods.</summary>
internal sealed class LocationFindings(InterpretedLocation location)
{
    private const double DeepestCaseHistoryM = 20;
    private const string OutsideValidity = "outside_validity";

    private readonly Dictionary<TestProfile, bool[]> _invalid = location.Tests.ToDictionary(test => test, test => new bool[test.Count]);
    private readonly List<string> _outOfRange = [];
    private double? _liquefiedEndM;
    private bool _finesAssumed;
    private bool _porePressureMissing;

    public void Add(TriggeringProfile profile)
    {
        var (test, rows) = (profile.Test, profile.Rows);
        var (invalid, samples) = (_invalid[test], test as SampleProfile);
        var u2Kpa = profile.Method is Juang2012 ? location.Cone?.Readings.U2Kpa : null;
        var liquefiedDeep = false;
        for (var i = 0; i < test.Count; i++)
        {
            invalid[i] |= rows.State[i] == ReadingState.Invalid;
            liquefiedDeep |= rows.State[i] == ReadingState.Liquefied && test.DepthM[i] > DeepestCaseHistoryM;
            _finesAssumed |= samples is not null && rows.IsSandLike(i) && samples.FinesAssumed(i);
            _porePressureMissing |= u2Kpa is not null && rows.IsSandLike(i) && double.IsNaN(u2Kpa[i]);
        }
        _porePressureMissing |= u2Kpa is not null && u2Kpa.All(double.IsNaN);
        // The sleeve trails the tip, so the last few readings of a real sounding often lack friction.
        var last = Array.FindLastIndex(rows.State, state => state != ReadingState.Invalid);
        if (last >= 0 && rows.State[last] == ReadingState.Liquefied && test.DepthM[^1] < location.Settings.MaxDepthM)
            _liquefiedEndM ??= test.DepthM[last];
        if (profile.Demand.Quake.Magnitude is (< 5.5 or > 8.5) and var magnitude)
            OutOfRange($"Magnitude {magnitude} is outside 5.5 to 8.5, the range of the case histories.");
        if (liquefiedDeep)
            OutOfRange($"Ground liquefies below {DeepestCaseHistoryM} m, deeper than the case histories.");
        if (profile.Summary.LateralDisplacementM is not null && LateralSpread.OutOfRange(location.Settings) is { } geometry)
            OutOfRange(geometry);
        if (DemandFallsWithPga(profile, DeepestCaseHistoryM) || DemandFallsWithPga(profile, double.PositiveInfinity))
            OutOfRange(
                $"At {profile.Demand.Quake.PgaG:0.###} g the rd of {profile.Method.Id} gives less demand at depth than at a lower PGA.");
    }

    /// <summary>Makes one finding of each code, from those of any number of earthquakes.</summary>
    public static IEnumerable<Finding> OncePerCode(IEnumerable<Finding> findings) =>
        findings.Distinct().GroupBy(finding => finding.Code).Select(same => same.Key == OutsideValidity
            ? Finding.Warning(OutsideValidity, $"{string.Join(' ', same.Select(one => one.Message))} Values are still given.")
            : same.First());

    /// <summary>With one finding for each way in which a method's range is left: pass them through <see cref="OncePerCode"/>.</summary>
    public IEnumerable<Finding> All()
    {
        if (location.Tests.Count == 0)
            yield break;
        if (location.Conditions.WaterDepthM is null)
            yield return GroundFindings.WaterDepthAssumed;
        if (location.Methods.Count == 0)
        {
            yield return Finding.Error("no_usable_readings", $"No reading can be analysed for liquefaction. {Causes(location.Tests)}");
            yield break;
        }
        var samples = location.Tests.Except(location.UnusableTests).OfType<SampleProfile>().ToList();
        if (samples.Any(test => test.UnitWeightAssumed))
            yield return GroundFindings.UnitWeightAssumed;
        if (samples.Any(test => test.EnergyRatioAssumed))
            yield return GroundFindings.EnergyRatioAssumed;
        if (_finesAssumed)
        {
            yield return Finding.Warning("fines_assumed",
                $"Some readings have no fines content, so {location.Settings.FinesPct} % is used. Give `fines_pct` in the file.");
        }
        if (location.Tests.Where(test => location.UnusableTests.Contains(test) || _invalid[test].Contains(true)).ToList() is [_, ..] faulty)
            yield return Finding.Warning("invalid_readings", $"{string.Join(' ', faulty.Select(CountInvalid))} {Causes(faulty)}");
        if (_porePressureMissing)
        {
            yield return Finding.Warning("no_pore_pressure",
                $"juang2012 is a piezocone model, and readings here have no u2, so Bq = 0 is used. Compare it with another method.");
        }
        foreach (var reason in _outOfRange)
            yield return new Finding(Severity.Warning, OutsideValidity, reason);
        if (_liquefiedEndM is { } endM)
        {
            yield return Finding.Warning("short_sounding",
                $"The test ends in liquefied ground at {endM:0.##} m, so the sums are lower bounds. Test deeper.");
        }
    }

    // The rd of Moss and of Cetin falls with PGA, and in very strong shaking it falls faster than PGA rises.
    // That starts at depth; but far down rd rests on its floor, so the deepest reading above 20 m is tried as well.
    private static bool DemandFallsWithPga(TriggeringProfile profile, double aboveM)
    {
        var (depthM, quake) = (profile.Test.DepthM, profile.Demand.Quake);
        var deepest = depthM.Length - 1;
        while (deepest >= 0 && (depthM[deepest] > aboveM || double.IsNaN(profile.Rows.FactorOfSafety[deepest])))
            deepest--;
        if (deepest < 0 || profile.Demand.RdAtDepth is not null)
            return false;
        double DemandAt(double share) =>
            share * profile.Method.Rd(depthM[deepest], quake with { PgaG = share * quake.PgaG }, profile.Settings);
        var actual = DemandAt(1);
        return Enumerable.Range(1, 49).Any(step => DemandAt(step / 50.0) > actual);
    }

    private void OutOfRange(FormattableString reason)
    {
        var text = Invariant(reason);
        if (!_outOfRange.Contains(text))
            _outOfRange.Add(text);
    }

    private string CountInvalid(TestProfile test)
    {
        var name = test.Kind switch { TestKind.Cone => "cone", TestKind.Spt => "SPT", _ => "Vs" };
        if (location.UnusableTests.Contains(test))
            return Invariant(
                $"All {test.Count} {name} readings, from {test.DepthM[0]:0.###} m, are invalid: their methods give no result.");
        var (count, firstM) = (_invalid[test].Count(invalid => invalid), test.DepthM[Array.IndexOf(_invalid[test], true)]);
        return count == 1
            ? Invariant($"1 {name} reading under water, at {firstM:0.###} m, is invalid and left out of the sums.")
            : Invariant($"{count} {name} readings under water are invalid and left out of the sums, the first at {firstM:0.###} m.");
    }

    private static string Causes(IEnumerable<TestProfile> tests) => tests.OfType<ConeProfile>().FirstOrDefault() switch
    {
        null => "Check the file for missing values, and that the unit weights exceed that of water.",
        var cone when cone.Readings.FsKpa.All(double.IsNaN) =>
            "The sounding has no sleeve friction, which every cone method needs. Export it again with its fs column.",
        _ => "Check the file for missing qc or fs, and for units that leave qt below the total stress.",
    };
}
