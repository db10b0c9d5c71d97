using System.Text;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Survey;
using static GeoPipeline.Formats.Tests.Survey.Reading;

namespace GeoPipeline.Formats.Tests.Survey;

// Expected values are known from the construction of each file.
public class FormatTests
{
    public static TheoryData<string> Formats => [.. Samples.Texts.Keys];

    [Theory, MemberData(nameof(Formats))]
    public void Sounding_reads_the_same_in_every_format_encoding_and_line_end(string format)
    {
        var savings =
            from encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 }
            from lineEnd in new[] { "\n", "\r\n", "\r", "\n\n" }
            select (byte[])[.. encoding.Preamble, .. encoding.GetBytes(Samples.Texts[format].ReplaceLineEndings(lineEnd))];
        foreach (var file in savings.Append(Samples.Xlsx).Select(content => SurveyReader.Read(content)))
        {
            var part = Assert.Single(file.Parts);
            Assert.Equal("S-1", part.Id);
            Assert.Equal([1, 2, 3], part.Data.Cone!.DepthM);
            Assert.Equal([2.5, 5, 7.5], part.Data.Cone.QcMpa);
            Assert.Equal([25, 50, 75], part.Data.Cone.FsKpa);
            Assert.Empty(file.Findings);
        }
    }

    [Fact]
    public void Gef_depth_follows_the_corrected_depth_and_then_the_inclination()
    {
        var cone = Cone("""
            #GEFID= 1, 1, 0
            #COLUMNINFO= 1, m, length, 1
            #COLUMNINFO= 2, MPa, qc, 2
            #COLUMNINFO= 3, deg, tilt, 8
            #COLUMNINFO= 4, m, depth, 11
            #COLUMNVOID= 4, 999
            #EOH=
            1 1 0 -0.9
            2 1 60 999
            3 1 60 2.5
            """);
        Assert.Equal([0.9, 1.4, 2.5], cone.DepthM, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Gef_record_that_is_short_inside_the_file_is_a_bad_value() =>
        Assert.Equal(["bad_value"], Read(Samples.Gef.Replace("2.0;5.0;0.050;", "2.0;5.0;")).Codes());

    [Fact]
    public void Gef_without_a_cone_quantity_names_its_columns() =>
        Assert.Equal("missing_column", Refusal(Samples.Gef.Replace("qc, 2", "force, 128")).Code);

    [Fact]
    public void Gef_bore_takes_its_soil_from_the_first_code()
    {
        var layers = Part("""
            #GEFID= 1, 1, 0
            #REPORTCODE= GEF-BORE-Report
            #COLUMNINFO= 1, m, top, 1
            #COLUMNINFO= 2, m, bottom, 2
            #COLUMNSEPARATOR= ;
            #RECORDSEPARATOR= !
            #EOH=
            0;1;'NBE';'let op!';!
            1;2;'V';!
            """).Data.Layers;
        Assert.Equal([(null, "NBE let op!"), (SoilKind.Peat, "V")], layers.Select(layer => (layer.Soil, layer.Description)));
    }

    [Fact]
    public void Bro_position_in_degrees_has_its_latitude_first() =>
        Assert.Equal(new LocationFacts { X = 5.3, Y = 52.1, Epsg = 4258 }, Part(Samples.Bro).Facts);

    [Fact]
    public void Bro_resolves_no_entity() =>
        Assert.Equal("malformed", Refusal("<!DOCTYPE r [<!ENTITY id 'S-2'>]>" + Samples.Bro.Replace("S-1", "&id;")).Code);

    [Fact]
    public void Bro_borehole_is_unsupported() =>
        Assert.Equal("unsupported", Refusal("<r xmlns='http://www.broservices.nl/xsd/dsbhr-gt/2.1'><boring/></r>").Code);

    [Fact]
    public void Ags_finds_blows_refusals_and_degrees_however_they_are_written()
    {
        var part = Part(Samples.Ags4);
        Assert.Equal([11, 50, 50], part.Data.Spt!.NSpt);
        Assert.Equal([false, true, true], part.Data.Spt.Refusal);
        Assert.Equal((51.51, -0.125), (Math.Round(part.Facts.LatitudeDeg!.Value, 9), Math.Round(part.Facts.LongitudeDeg!.Value, 9)));
    }

    [Theory]
    [InlineData("", "12", "", false, true)]
    [InlineData("N=12", "", "", false, true)]
    [InlineData("", "50", "", true, false)]
    [InlineData("", "12", "12 for 40mm", true, false)]
    [InlineData("25/75", "", "", true, false)]
    public void Ags_makes_no_refusal_of_a_few_blows_for_a_blank_alone(string value, string main, string report, bool refusal, bool warns)
    {
        var file = Read($"""
            "GROUP","ISPT"
            "HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL","ISPT_MAIN","ISPT_REP"
            "DATA","BH","4","{value}","{main}","{report}"

            """);
        Assert.Equal([refusal], file.Parts[0].Data.Spt!.Refusal);
        Assert.Equal(warns ? ["refusal_unclear"] : [], file.Codes());
    }

    [Fact]
    public void Ags_assumes_no_unit_for_a_cone() => Assert.Equal("ambiguous_units", Refusal(Samples.Ags4.Replace("kN/m2", "")).Code);

    [Fact]
    public void Ags3_takes_fines_from_the_grading_curve_and_strength_from_the_general_group() =>
        Assert.Equal([new(2, SoilProperty.FinesPct, 18), new(2.5, SoilProperty.SuKpa, 40)], Part(Samples.Ags3).Data.Lab);

    [Fact]
    public void Sgf_gives_its_facts_and_keeps_two_tests_of_one_name_apart()
    {
        var parts = Read(Samples.Sgf + Samples.Sgf).Parts;
        Assert.Equal(2, parts.Count);
        Assert.Equal(new LocationFacts { WaterDepthM = 1.5, AreaRatio = 0.8 }, parts[1].Facts);
    }

    [Fact]
    public void Sgf_without_a_cone_test_is_unsupported() => Assert.Equal("unsupported", Refusal(Samples.Sgf.Replace("HM=07", "HM=3")).Code);
}
