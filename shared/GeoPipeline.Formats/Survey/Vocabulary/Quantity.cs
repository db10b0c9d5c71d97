using GeoPipeline.Engineering.Survey;
using static GeoPipeline.Formats.Survey.UnitFamily;

namespace GeoPipeline.Formats.Survey;

/// <summary>Something that a survey file can state: its manifest key, its units, its plausible range and the names it goes by.</summary>
internal sealed class Quantity
{
    private const double Any = double.MaxValue;

    public static readonly Quantity Depth = new("depth", Length, "m", 0, 500,
        "depth z testdepth correcteddepth thellesia thellesi diepte profondita prof tiefe; penetrationlength sondeerlengte");
    public static readonly Quantity Top = new("top", Length, "m", 0, 500, "top from depthfrom topdepth nga van da von");
    public static readonly Quantity Bottom = new("bottom", Length, "m", 0, 500, "bottom base to depthto bottomdepth deri tot a bis");

    public static readonly Quantity Qc = new("qc", Stress, "MPa", -1, 150,
        "qc cone coneresistance tip tipresistance rp rezistencanemaje rezistencaekonit conus conusweerstand conuswaarden "
        + "resistenzaallapunta resistenzapunta spitzendruck spitzenwiderstand");
    public static readonly Quantity Qt = new("qt", Stress, "MPa", -1, 150, "qt correctedconeresistance");
    public static readonly Quantity Fs = new("fs", Stress, "kPa", -100, 5000,
        "fs friction sleeve sleevefriction localfriction rl ferkimianesor ferkimi kleef wrijving plaatselijkewrijving "
        + "attritolaterale resistenzalaterale reibung mantelreibung");
    public static readonly Quantity U2 = new("u2", PorePressure, "kPa", -1500, 9000,
        "u2 pore2; u porepressure porewaterpressure presioniiporeve waterspanning pressioneinterstiziale pressioneneutra "
        + "porenwasserdruck pwdruck");

    public static readonly Quantity NSpt = new("n_spt", None, "", 0, 1000, "n spt nvalue blowcount blows goditje colpi schlagzahl");
    public static readonly Quantity Refusal = new("refusal", None, "", 0, 1, "refusal");
    public static readonly Quantity EnergyRatio = new("energy_ratio", Percent, "%", 20, 100, "energyratio er");
    public static readonly Quantity Vs = new("vs", Velocity, "m/s", 10, 5000, "vs shearwavevelocity");

    public static readonly Quantity WaterContent = new("water_content", Percent, "%", 0, 1500, "watercontent moisturecontent w lageshtia");
    public static readonly Quantity LiquidLimit = new("liquid_limit", Percent, "%", 0, 1500, "liquidlimit ll wl");
    public static readonly Quantity PlasticLimit = new("plastic_limit", Percent, "%", 0, 1500, "plasticlimit pl wp");
    public static readonly Quantity PlasticityIndex = new("plasticity_index", Percent, "%", 0, 1500, "plasticityindex pi ip");
    public static readonly Quantity Fines = new("fines", Percent, "%", 0, 100, "fines finescontent fc");
    public static readonly Quantity Weight = new("unit_weight", UnitWeight, "kN/m3", 5, 30,
        "unitweight totalunitweight bulkdensity density peshavellimore");
    public static readonly Quantity Su = new("su", Stress, "kPa", 0, 5000, "su cu undrainedshearstrength");
    public static readonly Quantity Phi = new("phi", Angle, "deg", 0, 60, "phi frictionangle");

    public static readonly Quantity Soil = new("soil", "soil soiltype");
    public static readonly Quantity Uscs = new("uscs", "uscs");
    public static readonly Quantity Description = new("description", "description pershkrimi omschrijving descrizione beschreibung");
    public static readonly Quantity Location = new("location",
        "soundingid cptid testid holeid pointid locaid locationid sounding borehole sonda shpimi sondering prova sondierung; "
        + "filename; location");

    public static readonly Quantity X = new("x", Coordinate, "", -Any, Any, "x easting east utmx nationaleast eastinglong");
    public static readonly Quantity Y = new("y", Coordinate, "", -Any, Any, "y northing north utmy nationalnorth northinglat");
    public static readonly Quantity Longitude = new("longitude", Angle, "deg", -180, 180, "longitude lon");
    public static readonly Quantity Latitude = new("latitude", Angle, "deg", -90, 90, "latitude lat");
    public static readonly Quantity Crs = new("crs", "crs epsg");
    public static readonly Quantity Zone = new("zone", "utmgridzone utmzone");
    public static readonly Quantity Datum = new("datum", "datum");
    public static readonly Quantity Elevation = new("elevation", Level, "m", -7000, 7000,
        "elevation elev groundlevel nationalelevation kuota quota");
    public static readonly Quantity WaterDepth = new("water_depth", Length, "m", -500, 500,
        "waterdepth waterlevel watertable gwl assumedgwl groundwaterdepth niveliiujit falda grundwasser");
    public static readonly Quantity AreaRatio = new("area_ratio", None, "", 0.3, 1,
        "arearatio aratio conearearatio netarearatio tipnetarearatio");
    public static readonly Quantity Predrill = new("predrill", Length, "m", 0, 500, "predrill predrilldepth preforo");

    // Only formats with fixed meanings have these three; no heading names them.
    public static readonly Quantity CorrectedDepth = new("depth", Length, "m", 0, 500, "");
    public static readonly Quantity Inclination = new("inclination", Angle, "deg", -90, 90, "");
    public static readonly Quantity WaterStrike = new("water_depth", Length, "m", -500, 500, "");

    public static readonly IReadOnlyList<(Quantity Quantity, SoilProperty Property)> Properties =
    [
        (WaterContent, SoilProperty.WaterContentPct), (LiquidLimit, SoilProperty.LiquidLimitPct),
        (PlasticLimit, SoilProperty.PlasticLimitPct), (PlasticityIndex, SoilProperty.PlasticityIndexPct),
        (Fines, SoilProperty.FinesPct), (Weight, SoilProperty.UnitWeightKnM3), (Su, SoilProperty.SuKpa), (Phi, SoilProperty.PhiDeg),
    ];

    /// <summary>What holds for a location as a whole.</summary>
    public static readonly IReadOnlyList<Quantity> Facts =
        [X, Y, Longitude, Latitude, Crs, Zone, Datum, Elevation, WaterDepth, AreaRatio, Predrill];

    /// <summary>Those that a heading or a manifest can name.</summary>
    public static readonly IReadOnlyList<Quantity> Named =
    [
        Depth, Top, Bottom, Qc, Qt, Fs, U2, NSpt, Refusal, EnergyRatio, Vs, .. Properties.Select(pair => pair.Quantity),
        Soil, Uscs, Description, Location, .. Facts,
    ];

    private Quantity(string key, UnitFamily units, string unit, double min, double max, string names) =>
        (Key, Units, Unit, Min, Max, Names) = (key, units, unit, min, max, names);

    private Quantity(string key, string names) : this(key, None, "", 0, 0, names) => IsText = true;

    public string Key { get; }

    public UnitFamily Units { get; }

    /// <summary>The unit of <see cref="Min"/>, <see cref="Max"/> and the cleaned values.</summary>
    public string Unit { get; }

    public double Min { get; }

    public double Max { get; }

    /// <summary>Heading keys, separated by blanks. Those before a semicolon are preferred to those after it.</summary>
    public string Names { get; }

    public bool IsText { get; }

    public bool IsDepth => this == Depth || this == CorrectedDepth || this == Top || this == Bottom;

    public static Quantity? Find(string key) => Named.FirstOrDefault(quantity => quantity.Key == key);

    /// <summary>The factor from a written unit to <see cref="Unit"/>, or null for a unit that is not known.</summary>
    public double? FactorOf(string unit) => Units.FactorOf(unit) / (Units.FactorOf(Unit) ?? 1);
}
