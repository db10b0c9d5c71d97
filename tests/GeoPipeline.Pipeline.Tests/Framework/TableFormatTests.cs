using System.Globalization;
using System.Text;
using CsCheck;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Tests;

namespace GeoPipeline.Pipeline.Tests.Framework;

public sealed class TableFormatTests
{
    private static readonly Table<(string? Text, double? Number)> Pairs =
        new Table<(string? Text, double? Number)>("pairs", "").Text("text", "", row => row.Text).Number("number", "", row => row.Number);

    [Theory]
    [InlineData(-0.0, "0")]
    [InlineData(1.0, "1")]
    [InlineData(100.0, "100")]
    [InlineData(0.1 + 0.2, "0.3")]
    [InlineData(-27.64, "-27.64")]
    [InlineData(Math.PI, "3.141593")]
    [InlineData(9.99999996, "10")]
    [InlineData(0.00001, "0.00001")]
    [InlineData(2.8665e-7, "2.8665e-7")]
    [InlineData(1234567.4, "1234567")]
    [InlineData(123456789.4, "123456789")]
    [InlineData(double.NaN, "")]
    public void A_number_has_seven_digits_and_no_trailing_zeros(double value, string expected) =>
        Assert.Equal($",{expected}\n", Written((null, value)));

    [Fact]
    public void Numbers_agree_with_the_frameworks_G7_over_every_magnitude()
    {
        var powers = Enumerable.Range(-8, 20).Select(power => double.Parse($"1e{power}", CultureInfo.InvariantCulture));
        var edges = powers.Concat(Enumerable.Range(-20, 50).Select(power => Math.ScaleB(1, power)))
            .SelectMany(edge => new[] { Math.BitDecrement(edge), edge });
        var values = Gen.Select(Gen.Double[-1, 1], Gen.Double[-8, 7], (mantissa, power) => mantissa * Math.Pow(10, power));
        foreach (var value in values.Examples(20_000).Concat(edges))
        {
            var ours = double.Parse(Written((null, value))[1..], CultureInfo.InvariantCulture);
            var theirs = double.Parse($"{value:G7}", CultureInfo.InvariantCulture);
            // They may part only where the eighth digit is a 5, and then both are as near.
            Assert.True(Math.Abs(ours - value) <= Math.Abs(theirs - value) + 1e-15 * Math.Abs(value), $"{value:R} was written as {ours:R}");
        }
    }

    [Fact]
    public void An_infinity_is_a_fault_and_never_a_cell() =>
        Assert.Contains("pairs.number", Assert.Throws<InvalidOperationException>(() => Written((null, double.PositiveInfinity))).Message);

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("@x", "'@x")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-2", "-2")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    public void Text_stays_text_in_a_spreadsheet(string text, string expected) => Assert.Equal($"{expected},\n", Written((text, null)));

    [Fact]
    public void Any_text_reads_back_as_it_was_written()
    {
        foreach (var text in Gen.String[Gen.Char["=+-@'\",\r\n\t aë1"], 0, 6].Examples(3000))
        {
            var row = Assert.Single(TableRow.Parse(TableRow.Index(Pairs.Header), Written((text, 1))));
            Assert.Equal((text, 1), (row.Text("text"), row.Number("number")));
        }
    }

    [Fact]
    public void Text_stays_text_in_markup()
    {
        var hostile = "<b a=\"'&";
        Assert.Equal(
            "<p title=\"&lt;b a=&quot;&#39;&amp;\"><i>1.5</i></p>",
            Html.Of($"<p title=\"{hostile}\">{Html.Of($"<i>{1.5}</i>")}</p>").ToString());
    }

    [Fact]
    public void A_value_is_never_rounded_onto_its_limit() =>
        Assert.Equal(("0.998", "1.00"), (Show.Against(0.9984, 1, 2), Show.Against(1, 1, 2)));

    private static string Written((string?, double?) row)
    {
        using var csv = new CsvBuffer();
        Pairs.Write(csv, [row]);
        return Encoding.UTF8.GetString(csv.Written.Span);
    }
}
