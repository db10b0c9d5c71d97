using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Survey;
using static GeoPipeline.Formats.Tests.Survey.Reading;

namespace GeoPipeline.Formats.Tests.Survey;

// Expected values are known from the construction of each file.
public class TableTests
{
    private const string Readings = "depth_m;qc_mpa\n1.0;2.5\n";

    [Theory]
    [InlineData("Cone resistance qc [MN/m²]", "qc", "MPa")]
    [InlineData("Water depth, m", "water_depth", "m")]
    [InlineData("SPT N [-]", "n_spt", null)]
    [InlineData("Profondità (cm)", "depth", "cm")]
    [InlineData("qc (kN)", "qc", "kN")]
    [InlineData("Friction ratio (%)", null, null)]
    [InlineData("u0 (kPa)", null, null)]
    [InlineData("Pore pressure u1 (kPa)", null, null)]
    public void Only_a_whole_key_names_a_quantity(string cell, string? key, string? unit)
    {
        var heading = Heading.Parse(cell);
        Assert.Equal(key, heading?.Quantity.Key);
        Assert.Equal(unit is null ? null : heading!.Quantity.FactorOf(unit), heading?.Unit is null
            ? null
            : heading.Quantity.FactorOf(heading.Unit));
    }

    [Fact]
    public void Better_name_then_known_unit_then_leftmost_column_wins()
    {
        var cone = Cone("u (kPa),Friction (%),depth_m,z (ft),qc_mpa,fs (kPa),u2 (kPa)\n1,2,3,4,5,6,7\n");
        Assert.Equal((3, 6, 7), (cone.DepthM[0], cone.FsKpa[0], cone.U2Kpa[0]));
    }

    [Fact]
    public void Single_blanks_part_names_and_a_bracket_stays_with_its_name() =>
        Assert.Equal([25], Cone("depth (m) qc (MPa) fs (kPa)\n1 2.5 25\n").FsKpa);

    [Theory]
    [InlineData("")]
    [InlineData("Rig 7, job 12\n")]
    [InlineData("Weg\tKanal 1\tKanal 2\n")]
    public void Column_numbers_need_no_header(string above)
    {
        var cone = Cone(above + "20\t15\t1,5\n40\t25\t2,5\n", new() { Columns = Map("depth=1 qc=3"), Units = Map("depth=cm qc=MPa") });
        Assert.Equal([0.2, 0.4], cone.DepthM);
        Assert.Equal([1.5, 2.5], cone.QcMpa);
    }

    [Fact]
    public void Stated_columns_take_their_units_from_the_file_and_join_those_it_names()
    {
        var cone = Cone("Weg;K1;K2;u2\ncm;kPa;kPa;kPa\n20;1500;15;3\n", new() { Columns = Map("depth=1 qc=2 fs=K2") });
        Assert.Equal((0.2, 1.5, 15, 3), (cone.DepthM[0], cone.QcMpa[0], cone.FsKpa[0], cone.U2Kpa[0]));
    }

    [Theory]
    [InlineData("fs=Sleve")]
    [InlineData("fs=7")]
    public void Stated_column_that_is_absent_rejects_the_file(string columns) =>
        Assert.Equal("missing_column", Refusal(Readings, new() { Columns = Map(columns) }).Code);

    [Fact]
    public void Decimal_commas_in_a_comma_separated_file_are_refused() =>
        Assert.Equal("ambiguous_decimal", Refusal("depth_m,qc_mpa,fs_kpa\n0,5,2,5,25\n1,0,3,5,30\n").Code);

    [Fact]
    public void One_row_split_at_a_decimal_comma_is_reported() =>
        Assert.Equal(["bad_value"], Read("depth_m,qc_mpa,fs_kpa\n1,2.5,25\n2,3,5,30\n3,4.5,40\n").Codes());

    [Fact]
    public void Last_line_that_stops_short_is_dropped()
    {
        var file = Read("depth_m,qc_mpa,fs_kpa\n1,12.5,25\n2,1");
        Assert.Equal([12.5], file.Parts[0].Data.Cone!.QcMpa);
        Assert.Equal(["truncated"], file.Codes());
    }

    [Fact]
    public void Notes_around_the_data_are_no_readings() => Assert.Empty(Read("depth_m;qc_mpa\nstart;\n1,0;2,5\n\nMean;2.5\n").Findings);

    [Fact]
    public void Column_of_a_second_kind_of_test_is_not_lost_in_silence() =>
        Assert.Equal(["unread_column"], Read("top_m,bottom_m,soil,N\n0,2,sand,7\n").Codes());

    [Theory]
    [InlineData("1.O,2\n2,3\n")]
    [InlineData("1,2\n2 m,3 MPa\n")]
    public void Mistyped_depth_in_the_first_or_last_row_is_reported(string rows) =>
        Assert.Equal(["bad_value"], Read("depth_m,qc_mpa\n" + rows).Codes());

    [Fact]
    public void Quoted_cells_may_span_lines_and_later_rows_keep_their_numbers()
    {
        var file = Read("\"Top\r\n(m)\",\"Base\n(m)\",description,w\r\n0,1,\"Loose,\ngrey SAND\",20\n1,2,\",x\n2,3,\",22\n");
        Assert.Equal(["Loose, grey SAND", "\"", "\""], file.Parts[0].Data.Layers.Select(layer => layer.Description));
        Assert.StartsWith("At line 6:", Assert.Single(file.Findings).Message);
    }

    [Fact]
    public void Empty_id_repeats_the_one_above()
    {
        var parts = Read("Borehole,From (m),N\nB1,1,5\n,2,6\nB2,1,7\n").Parts;
        Assert.Equal([("B1", 2), ("B2", 1)], parts.Select(part => (part.Id, part.Data.Spt!.Count)));
    }

    [Theory]
    [InlineData("Water depth (cm):;150", 1.5, null)]
    [InlineData("GWL: 5 ft", 1.524, null)]
    [InlineData("GWL;150;cm below ground", 1.5, null)]
    [InlineData("GWL:;1,5", 1.5, null)]
    [InlineData("GWL:;Date:;1.5", null, null)]
    [InlineData("GWL: 1.5-2.0", null, "bad_value")]
    [InlineData("GWL: dry", null, "bad_value")]
    [InlineData("GWL: -1.5", null, "water_level_unclear")]
    [InlineData("Water level: 1.5 m NAP", null, "water_level_unclear")]
    public void Title_gives_a_water_depth_only_where_it_is_plain(string title, double? depthM, string? code)
    {
        var file = Read($"{title}\n{Readings}");
        Assert.Equal(depthM, file.Parts[0].Facts.WaterDepthM);
        Assert.Equal(code, file.Codes().SingleOrDefault());
    }

    [Theory]
    [InlineData("10S", "1927 NAD", 26710)]
    [InlineData("11", "NAD83", 26911)]
    [InlineData("34T", "WGS 84", 32634)]
    [InlineData("19H", "WGS 84", 32719)]
    public void Zone_and_datum_name_a_system(string zone, string datum, int epsg) =>
        Assert.Equal(epsg, Part($"UTM zone: {zone}\nDatum: {datum}\n{Readings}").Facts.Epsg);

    [Fact]
    public void Sheets_without_readings_extend_the_title_block()
    {
        var part = Assert.Single(SurveyReader.Read(Workbook(
            ("POINT", "POINT_ID|NationalEast|NationalNorth\nBH-3|1570000|5170000"),
            ("Cover", "Water level:|1.2"),
            ("SPT", "Depth_m|N|Fines\n1.5|7|12%"),
            ("Log", "From (m)|To (m)|Soil\n0|4|sand"))).Parts);
        Assert.Equal(("BH-3", 1570000, 1.2), (part.Id, part.Facts.X, part.Facts.WaterDepthM));
        Assert.Equal([12], part.Data.Spt!.Properties[SoilProperty.FinesPct]);
        Assert.Single(part.Data.Layers);
    }

    [Fact]
    public void Sheet_that_lists_points_places_the_locations_of_the_others()
    {
        var parts = SurveyReader.Read(Workbook(
            ("Points", "location|x|y\nA|10|20\nB|30|40"), ("CPT", "location|depth_m|qc_mpa\nA|1|2\nB|1|3"))).Parts;
        Assert.Equal([("A", 10), ("B", 30), ("A", null), ("B", null)], parts.Select(part => (part.Id, part.Facts.X)));
    }

    [Fact]
    public void Sheet_that_lacks_a_column_is_reported_beside_those_that_are_read()
    {
        var file = SurveyReader.Read(Workbook(("K-1", "depth_m|qc_mpa|fs_kpa\n1|2|20"), ("K-2", "Dept|qc_mpa|fs_kpa\n1|2|20")));
        Assert.Contains("K-2", Assert.Single(file.Findings).Message);
    }

    [Theory]
    [InlineData("Dear all,\nthe readings from the cone are attached.\nWe reached 20 m.\n")]
    [InlineData("Sleeve friction was not logged at every depth\n")]
    public void Note_in_words_is_no_table(string text) => Assert.Equal("unrecognised", Refusal(text).Code);

    [Fact]
    public void Title_in_words_is_no_header() =>
        Assert.Equal([2, 3], Cone("Results from cone test\ndepth_m qc_mpa fs_kpa speed\n1 2 20 2\n2 3 30 2\n").QcMpa);

    [Theory]
    [InlineData("location,depth_m,qc_mpa\nA,1,2\nA,2,3\nAverage,1.5,2.5\nTotal:,3,5\n", "bad_value")]
    [InlineData("location,depth_m,qc_mpa,qt_mpa\nA,1,2,2.1\nA,2,3,3.1\nB,1,,4\n", "no_readings")]
    [InlineData("depth_m,qc_mpa,,depth_m,qc_mpa\n1,2,,1,7\n2,3,,2,8\n", "unread_column")]
    public void What_is_left_out_beside_a_sounding_is_reported(string text, string code)
    {
        Assert.Equal([2, 3], Cone(text).QcMpa);
        Assert.Equal([code], Read(text).Codes());
    }
}
