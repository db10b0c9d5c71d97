using System.Globalization;
using System.Text;
using CsCheck;
using GeoPipeline.Formats.Text;
using GeoPipeline.Tests;

namespace GeoPipeline.Formats.Tests.Text;

public class TextToolTests
{
    private static readonly string[] Layouts = ["F0", "F3", "F7", "F14", "E4", "e12", "G17", "000.00"];

    [Fact]
    public void Numbers_have_the_same_bits_as_the_frameworks_parser()
    {
        var formats = Gen.Int[0, Layouts.Length - 1].Select(index => Layouts[index]);
        foreach (var (mantissa, exponent, format) in Gen.Select(Gen.Double[-10, 10], Gen.Int[-25, 25], formats).Examples(20_000))
        {
            var text = (mantissa * Math.Pow(10, exponent)).ToString(format, CultureInfo.InvariantCulture);
            Assert.True(NumberText.TryParse(text, out var value), text);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
        }
    }

    [Theory]
    [InlineData("1.250", ',', 1250)]
    [InlineData("1.250,5", ',', 1250.5)]
    [InlineData("12,345,678.9", '.', 12345678.9)]
    [InlineData("\u22120,5", ',', -0.5)]
    [InlineData("-9.9990e+003", '.', -9999)]
    public void Stated_mark_lets_the_other_group_thousands(string text, char mark, double expected)
    {
        Assert.True(NumberText.TryParse(text, mark, out var value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("1,5")]
    [InlineData("0,250")]
    [InlineData("1,2345")]
    [InlineData("1.2,345")]
    [InlineData("1e999")]
    [InlineData("Infinity")]
    [InlineData("2O")]
    [InlineData(".")]
    public void Doubtful_text_is_no_number(string text) => Assert.False(NumberText.TryParse(text, '.', out _));

    [Fact]
    public void Every_encoding_gives_the_same_text()
    {
        const string text = "Thellësia kg/cm²";
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 })
        {
            Assert.Equal(text, TextDecoder.Decode([.. encoding.Preamble, .. encoding.GetBytes(text)]));
            Assert.Equal(text, TextDecoder.Decode(encoding.GetBytes(text)));
        }
    }

    [Fact]
    public void Lines_end_in_cr_lf_or_both() => Assert.Equal(["a", "b", "", "c", "d"], LineReader.Split("a\rb\n\r\nc\r\nd"));

    [Fact]
    public void Quotes_protect_separators_and_a_stray_quote_is_text() =>
        Assert.Equal(["a,b", "8\" pipe", "", "say \"x\"", ""], DelimitedRow.Split("\"a,b\", 8\" pipe,,\"say \"\"x\"\"\",", ','));
}
