using System.Text;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Formats.Buildings;

namespace GeoPipeline.Formats.Tests.Buildings;

public class BuildingResultsReaderTests
{
    // Made for these tests, in the layout of ETABS.
    private const string Export = """
        TABLE:  Program Control
        ProgramName,Version
        ,
        ETABS,20

        TABLE:  Modal Participating Mass Ratios
        Case,Mode,Period,UX,UY
        ,,sec,,
        Modal,1,0.5,0.85,0.01
        Modal,2,0.4,0.02,0.9

        TABLE:  "Diaphragm CM Displacements"
        Story,Output Case,Step Type,UX,UY
        ,,,in,ft
        Roof,EQ X,Max,1.5,0.01
        Roof,EQ X,Min,-2,0.01
        Roof,EQY,Max,9,0.25

        TABLE:  Story Forces
        Story,Output Case,Location,P,VX,VY
        ,,,tonf,kip,N
        Roof,EQ X,Top,0,999,0
        Roof,EQ X,Bottom,0,-100,0
        Roof,EQY,Bottom,0,0,2500.5
        Roof,Dead,Bottom,10,0,0
        """;

    private static readonly Building House = new("house", [new(3, null) { Name = "ROOF" }]);

    [Theory] // An inch is 25.4 mm, a kip 4.4482216 kN and a tonne-force 9.80665 kN, by definition.
    [InlineData(",", ".")]
    [InlineData(";", ",")]
    [InlineData("\t", ".")]
    public void The_largest_magnitudes_are_converted_with_any_separator(string separator, string mark)
    {
        var building = Read(Export.Replace(",", separator).Replace(".", mark)).Fill(House, new("eqx", "EQY", "dead"));

        var storey = building.Storeys[0];
        Assert.Equal(50.8, storey.DisplacementMm.X!.Value, 1e-9);
        Assert.Equal(76.2, storey.DisplacementMm.Y!.Value, 1e-9);
        Assert.Equal(444.82216, storey.ShearKn.X!.Value, 1e-5);
        Assert.Equal(2.5005, storey.ShearKn.Y!.Value, 1e-9);
        Assert.Equal(98.0665, storey.TotalGravityKn!.Value, 1e-9);
        Assert.Equal([new(0.5, new(85, 1)), new(0.4, new(2, 90))], building.Modes);
    }

    [Fact]
    public void Typed_values_win()
    {
        var typed = House with { Storeys = [House.Storeys[0] with { ShearKn = new(7, null) }], Modes = [new(1, new(95, 95))] };

        var building = Read(Export).Fill(typed, new("EQX", null, null));

        Assert.Equal(new(7, null), building.Storeys[0].ShearKn);
        Assert.Equal(typed.Modes, building.Modes);
    }

    [Theory]
    [InlineData("Roof", "Wind", "EQ X, EQY, Dead")]
    [InlineData("Attic", "EQX", "Roof")]
    public void A_name_that_is_not_there_is_answered_with_those_that_are(string storey, string outputCase, string listed)
    {
        var building = House with { Storeys = [new(3, null) { Name = storey }] };

        var finding = Assert.Throws<BuildingRejectedException>(() => Read(Export).Fill(building, new(outputCase, null, null))).Finding;

        Assert.Equal("results_not_found", finding.Code);
        Assert.Contains(listed, finding.Message);
    }

    [Theory]
    [InlineData(",,,in,ft", ",,,yd,ft", "unknown_unit", "Line 14")]
    [InlineData(",,,in,ft\n", "", "ambiguous_units", "Line 14")]
    [InlineData(",,sec,,\n", "", "ambiguous_units", "Line 8")]
    [InlineData("0.85", "85", "malformed", "Line 9")]
    [InlineData("-100", "#REF!", "malformed", "Line 23")]
    [InlineData("2500.5", "\"2,500\"", "ambiguous_decimal", "Line 24")]
    [InlineData("Location", "Place", "missing_column", "Line 20")]
    public void A_faulty_table_is_refused_with_its_line(string sound, string faulty, string code, string place)
    {
        var rejection = Assert.Throws<FileRejectedException>(() => Read(Export.Replace(sound, faulty)));

        Assert.Equal(code, rejection.Code);
        Assert.StartsWith(place, rejection.Message);
    }

    [Fact]
    public void The_probe_knows_an_export_in_UTF16_and_nothing_else()
    {
        var probe = new BuildingResultsProbe();

        Assert.Equal(new("building_results", "text"), probe.Identify((byte[])[0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Export)]));
        Assert.Null(probe.Identify("depth,qc\n1,2\n"u8.ToArray()));
        Assert.Null(probe.Identify("PK\u0003\u0004 cut short"u8.ToArray()));
    }

    private static ExportedResults Read(string text) => BuildingResultsReader.Read(Encoding.UTF8.GetBytes(text));
}
