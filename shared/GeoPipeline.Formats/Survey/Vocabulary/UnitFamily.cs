using GeoPipeline.Engineering;

namespace GeoPipeline.Formats.Survey;

/// <summary>The units in which one kind of value may be written, each with its factor to the family's base unit.</summary>
internal sealed class UnitFamily
{
    private const double FootM = 0.3048;

    // Spellings are separated by commas; messages offer the first of each row.
    private static readonly (string, double)[] Metres =
        [("m, meter, meters, metre, metres", 1), ("cm", 0.01), ("mm", 0.001), ("ft, feet, foot", FootM)];

    private static readonly (string, double)[] Kilopascals =
    [
        ("MPa, MN/m2, N/mm2", 1000), ("kPa, kN/m2", 1), ("bar, daN/cm2", 100), ("kg/cm2, kgf/cm2, kg/cmq", 98.0665),
        ("tsf", 95.7605), ("ksf", 47.8803), ("psf", 0.0478803), ("psi", 6.89476),
    ];

    public static readonly UnitFamily Length = new(required: true, [.. Metres, ("m, m bgl", 1)]);
    public static readonly UnitFamily Level = new(required: true, [.. Metres, ("m, m asl, m amsl, m OD, m AOD, m NAP, m TAW, m slm", 1)]);
    public static readonly UnitFamily Stress = new(required: true, Kilopascals);
    public static readonly UnitFamily Velocity = new(required: true, [("m/s", 1), ("ft/s", FootM)]);

    public static readonly UnitFamily PorePressure = new(required: true,
        [.. Kilopascals, ("mH2O, m", Constants.WaterUnitWeightKnM3), ("ftH2O, ft", Constants.WaterUnitWeightKnM3 * FootM)]);

    public static readonly UnitFamily UnitWeight = new(required: true,
        [("kN/m3", 1), ("Mg/m3, g/cm3, t/m3", Constants.GravityMS2), ("kg/m3", Constants.GravityMS2 / 1000), ("pcf", 0.157087)]);

    public static readonly UnitFamily Percent = new(required: false, [("%, percent", 1), ("fraction", 100)]);
    public static readonly UnitFamily Angle = new(required: false, [("deg, degree, degrees", 1), ("rad, radians", 180 / Math.PI)]);

    /// <summary>Coordinates stay in the unit of their system.</summary>
    public static readonly UnitFamily Coordinate =
        new(required: false, [("m, meter, meters, metre, metres", 1), ("ft, feet", 1), ("deg", 1)]);

    public static readonly UnitFamily None = new(required: false, []);

    private readonly Dictionary<string, double> _factors = [];

    private UnitFamily(bool required, (string Spellings, double Factor)[] units)
    {
        Required = required;
        Offered = [.. units.Select(unit => unit.Spellings.Split(", ")[0]).Distinct()];
        Spellings = [.. units.SelectMany(unit => unit.Spellings.Split(", ")).Distinct()];
        foreach (var (spellings, factor) in units)
        {
            foreach (var spelling in spellings.Split(", "))
                _factors[NameKey.Of(spelling)] = factor;
        }
    }

    /// <summary>Whether a value means nothing without its unit. Percentages, degrees and counts need none.</summary>
    public bool Required { get; }

    public IReadOnlyList<string> Offered { get; }

    public IReadOnlyList<string> Spellings { get; }

    public double? FactorOf(ReadOnlySpan<char> unit) => _factors.TryGetValue(NameKey.Of(unit), out var factor) ? factor : null;

    public bool HasKey(string key) => _factors.ContainsKey(key);
}
