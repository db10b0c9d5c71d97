using System.Text;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Masw;

namespace GeoPipeline.Formats.Tests.Masw;

public class TextFileTests
{
    private const string FourPoints = "10,240\n15,200\n20,180\n30,170\n";

    [Theory]
    [InlineData("Shot 1 2 3\n\n1.5 2 3 4 5 -6e-1\n  7\t8 9 10 11 12\n")]
    [InlineData("a,b,c,d,e,f\r\n1.5, 2,3,4,5,-0.6,\r\n7,8,9,10,11,12,\r\n,,,,,,\r\n")]
    [InlineData("1,5;2;3;4;5;-0,6\r7;8;9;10;11;12")]
    [InlineData("1,5\t2\t3\t4\t5\t-0,6\n7\t8\t9\t10\t11\t12")]
    public void A_matrix_reads_the_same_however_it_is_separated(string text)
    {
        var file = Encoding.Unicode.GetPreamble().Concat(Encoding.Unicode.GetBytes(text)).ToArray();
        var traces = MaswFiles.ReadRecord(file).Traces;
        Assert.Equal([1.5, 7, -0.6, 12], [.. traces[0].Samples.Span, .. traces[^1].Samples.Span]);
        Assert.Equal((6, "text"), (traces.Count, MaswFiles.IdentifyNamed(file).Format));
    }

    [Fact]
    public void Commas_with_blanks_separate_a_matrix_that_starts_with_whole_numbers() =>
        Assert.Equal([0, 1.5], MaswFiles.ReadRecord(Bytes("0, 0, 0, 0, 0, 0\n1.5, 2, 3, 4, 5, 6\n")).Traces[0].Samples.ToArray());

    [Theory]
    [InlineData("1 2 3 4 5 6\n1 2 3 4 5\n", "Line 2 has 5 values")]
    [InlineData("title\n1,2,3,4,5,6\n1,2,,4,5,6\n", "Line 3 has '' for channel 3")]
    public void A_ragged_matrix_is_refused_with_its_line(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<FileRejectedException>(() => MaswFiles.ReadRecord(Bytes(text))).Message);

    [Theory]
    [InlineData("csv", "frequency_hz,velocity_m_s\n" + FourPoints + "5,250\n", 12.5)]
    [InlineData("csv", "Line 1\nVelocity_m_s;Frequency_Hz;std_m_s\n250,0;5;7,5\n240;10;\n200;15;4\n180;20;4\n170;30;4\n", 7.5)]
    [InlineData("maswaves", "wavelength [m]\tc_mean [m/s]\tc_low\tc_up\n2 170 1 2\n3 180 1 2\n4 200 1 2\n9 240 1 2\n50\t250\t244\t260\n",
        8)]
    [InlineData("geopsy", "# mode 0\n5 0.004 1.04\n10 0.005 1.1\n15 0.006 1.1\n20 0.007 1.1\n30 0.008 1.1\n", 10)]
    public void Curves_come_back_by_rising_frequency(string format, string text, double stdMS)
    {
        var first = MaswFiles.ReadCurve(Bytes(text))[0];
        Assert.Equal(new DispersionPoint(5, 250, stdMS), first with { StdMS = Math.Round(first.StdMS, 9) });
        Assert.Equal(format, MaswFiles.IdentifyNamed(Bytes(text)).Format);
        Assert.Equal(format == "geopsy" ? null : format, new MaswSignatureProbe().Identify(Bytes(text))?.Format);
    }

    [Theory]
    [InlineData("frequency_hz,velocity_m_s\n" + FourPoints + "40,-999\n", "Line 6 has '-999'")]
    [InlineData("frequency_hz,velocity_m_s\n" + FourPoints + "15,210\n", "Line 6 repeats the frequency 15 Hz of line 3")]
    [InlineData("frequency_hz,velocity_m_s\n" + FourPoints + "40,160,5\n", "Line 6 has 3 values")]
    [InlineData("frequency_hz,velocity_m_s\n" + FourPoints, "4 points")]
    [InlineData("frequency_hz,velocity_m_s\n5,0.25\n", "Check the units")]
    [InlineData("frequency_hz,velocity_m_s,sigma\n5,250,3\n", "no other column")]
    [InlineData("frequency_hz,velocity_m_s\n# picked twice\n#N/A,250\n", "Line 3 has '#N/A'")]
    [InlineData("5 250 12\n", "slowness")]
    [InlineData("5 0.004 0.0002\n", "above 1")]
    public void A_bad_curve_is_refused_with_its_cause(string text, string expected)
    {
        var rejection = Assert.Throws<FileRejectedException>(() => MaswFiles.ReadCurve(Bytes(text)));
        Assert.Equal("masw_bad_file", rejection.Code);
        Assert.Contains(expected, rejection.Message);
    }

    [Fact]
    public void A_wider_table_is_a_curve_only_when_named()
    {
        var file = Bytes(
            "location,frequency_hz,velocity_m_s,std_m_s\n" + string.Concat(Enumerable.Range(5, 5).Select(f => $"L,{f},250,4\n")));
        Assert.Equal(new DispersionPoint(5, 250, 4), MaswFiles.ReadCurve(file)[0]);
        Assert.Null(new MaswSignatureProbe().Identify(file));
    }

    [Fact]
    public void Text_that_begins_like_SEG2_is_not_claimed() => Assert.Null(new MaswSignatureProbe().Identify(Bytes("U: pore pressure\n")));

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);
}
