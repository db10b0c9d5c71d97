using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Contracts.Survey;

/// <summary>A location with the position and conditions in force.</summary>
internal sealed record LocationRow(string Location, string File, LocationFacts Facts, DataCounts Counts);

internal readonly record struct ReadingRow<TReadings>(string Location, TReadings Readings, int Index) where TReadings : Readings;

internal sealed record SptRow(string Location, SptReadings Tests, int Index, double? FinesPct);

internal sealed record LayerRow(string Location, BoreholeLayer Layer);

internal sealed record LabRow(string Location, LabResult Result);

[Definitions]
internal static class SurveyTables
{
    private const string Id = "The location's id.";
    private const string Depth = "Depth below the ground surface.";
    private const string Uscs = "The group symbol of the Unified Soil Classification System.";

    private static readonly (SoilProperty Property, string Meaning)[] Properties =
    [
        (SoilProperty.WaterContentPct, "Natural water content."),
        (SoilProperty.LiquidLimitPct, "Liquid limit."),
        (SoilProperty.PlasticLimitPct, "Plastic limit."),
        (SoilProperty.PlasticityIndexPct, "Plasticity index: as given, else 0 for a non-plastic soil, else the difference of the limits."),
        (SoilProperty.FinesPct, "Fines content."),
        (SoilProperty.UnitWeightKnM3, "Total unit weight."),
        (SoilProperty.SuKpa, "Undrained shear strength."),
        (SoilProperty.PhiDeg, "Friction angle."),
    ];

    public static readonly Table<LocationRow> Locations =
        new Table<LocationRow>("locations", "Each sounding and borehole, with the position and conditions in force.") { IsSummary = true }
        .Text("location", Id, row => row.Location)
        .Text("kind", "`cpt` if it has cone readings, else `borehole` (SPT, layers or laboratory values), else `vs_profile`.",
            row => row.Counts.Classify().Kind)
        .Text("file", "The first file that brought data.", row => row.File)
        .Exact("x", "The eastward coordinate.", row => row.Facts.X)
        .Exact("y", "The northward coordinate.", row => row.Facts.Y)
        .Text("crs", "The system of `x` and `y`, as `EPSG:n`.", row => Epsg.Name(row.Facts.Epsg))
        .Exact("longitude_deg", "Longitude on WGS 84: the file's, else computed to about 20 m.", row => row.Facts.LongitudeDeg, "F7")
        .Exact("latitude_deg", "Latitude on WGS 84.", row => row.Facts.LatitudeDeg, "F7")
        .Number("elevation_m", "Level of the ground surface, above whichever datum its file uses.", row => row.Facts.ElevationM)
        .Number("water_depth_m", "Depth of the water table.", row => row.Facts.WaterDepthM)
        .Number("area_ratio", "The cone's net area ratio.", row => row.Facts.AreaRatio)
        .Count("readings", "The number of its cone, SPT or Vs readings, according to its kind.", row => row.Counts.Classify().Readings)
        .Number("max_depth_m", "The deepest of all its data.", row => row.Counts.MaxDepthM);

    public static readonly Table<ReadingRow<ConeReadings>> CptReadings =
        new Table<ReadingRow<ConeReadings>>("cpt_readings", "Each cone reading, as it was measured.") { IsPerReading = true }
        .Text("location", Id, row => row.Location)
        .Number("depth_m", "Depth below the ground surface, corrected for inclination where the file allows.",
            row => row.Readings.DepthM[row.Index])
        .Number("qc_mpa", "Cone resistance.", row => row.Readings.QcMpa[row.Index])
        .Number("fs_kpa", "Sleeve friction.", row => row.Readings.FsKpa[row.Index])
        .Number("u2_kpa", "Pore pressure behind the cone.", row => row.Readings.U2Kpa[row.Index]);

    public static readonly Table<SptRow> SptReadings = new Table<SptRow>("spt_readings", "Each standard penetration test.")
        .Text("location", Id, row => row.Location)
        .Number("depth_m", Depth, row => row.Tests.DepthM[row.Index])
        .Number("n_spt", "Blows as counted, never extrapolated.", row => row.Tests.NSpt[row.Index])
        .Flag("refusal", "Whether the drive stopped short of 300 mm.", row => row.Tests.Refusal[row.Index])
        .Number("energy_ratio_pct", "The hammer's energy ratio.", row => row.Tests.EnergyRatioPct[row.Index])
        .Number("fines_pct", "Its own fines content, else the nearest laboratory value within 0.5 m in the same layer.",
            row => row.FinesPct)
        .Text("uscs", Uscs, row => row.Tests.Uscs[row.Index]);

    public static readonly Table<ReadingRow<VsReadings>> VsReadings =
        new Table<ReadingRow<VsReadings>>("vs_readings", "Each shear-wave velocity measured down a hole.")
        .Text("location", Id, row => row.Location)
        .Number("depth_m", Depth, row => row.Readings.DepthM[row.Index])
        .Number("vs_m_s", "Shear-wave velocity.", row => row.Readings.VsMS[row.Index])
        .Text("uscs", Uscs, row => row.Readings.Uscs[row.Index]);

    public static readonly Table<LayerRow> BoreholeLayers = Properties.Aggregate(
        new Table<LayerRow>("borehole_layers", "Each logged layer.")
            .Text("location", Id, row => row.Location)
            .Number("top_m", "Depth of its top.", row => row.Layer.TopM)
            .Number("bottom_m", "Depth of its base.", row => row.Layer.BottomM)
            .Choice("soil", "`gravel`, `sand`, `silt`, `clay`, `peat`, `fill`, `topsoil` or `rock`, where the log makes it plain.",
                row => row.Layer.Soil)
            .Text("description", "The logger's words.", row => row.Layer.Description)
            .Number("vs_m_s", "Shear-wave velocity.", row => row.Layer.VsMS),
        (table, column) => table.Number(Names.Of(column.Property), column.Meaning,
            row => row.Layer.Properties.GetValueOrDefault(column.Property, double.NaN)));

    public static readonly Table<LabRow> LabResults = new Table<LabRow>("lab_results", "Each laboratory value.")
        .Text("location", Id, row => row.Location)
        .Number("depth_m", "Depth of the specimen.", row => row.Result.DepthM)
        .Choice<SoilProperty>("quantity", "The property, named as its column in `borehole_layers`.", row => row.Result.Property)
        .Number("value", "The value, in the unit that ends the property's name.", row => row.Result.Value);
}
