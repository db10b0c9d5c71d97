using System.Text;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Formats.Liquefaction;

namespace GeoPipeline.Formats.Tests.Liquefaction;

public class CaseTableReaderTests
{
    private static CaseTable Read(string text) => CaseTableReader.Read(Encoding.UTF8.GetBytes(text));

    [Theory]
    [InlineData("case,qc1ncs,csr_star,liquefied,site\nA,61.2,0.161,true,Niigata\n")]
    [InlineData("\uFEFFCase histories\r\n\r\nCase;qc1Ncs;CSR star;Liquefied\r\n;-;-;\r\nA;61,2;0,161;YES\r\n;;;\r\nSource: a report\r\n")]
    [InlineData("liquefied\tcsr_star\tqc1ncs\tcase\r1\t1.61e-1\t 61.2 \t\"A\"")]
    public void A_table_reads_the_same_however_it_was_saved(string text)
    {
        var table = Read(text);
        Assert.Equal(new CaseHistory("A") { Qc1ncs = 61.2, CsrStar = 0.161, Liquefied = true }, Assert.Single(table.Cases));
        Assert.Empty(table.Findings);
    }

    [Theory]
    [InlineData("B,ten,7,true", "bad_value", "ten")]
    [InlineData("B,10,75,true", "implausible_value", "75")]
    [InlineData("B,10,7,marginal", "bad_value", "marginal")]
    [InlineData("A,10,7,true", "duplicate_id", "A (2)")]
    [InlineData(",10,7,true", "bad_value", "line 3")]
    public void A_faulty_cell_is_named_with_its_line_and_no_row_is_lost(string row, string code, string quoted)
    {
        var table = Read($"case,n60,magnitude,liquefied\nA,5,7,false\n{row}\n");
        Assert.Equal(2, table.Cases.DistinctBy(point => point.Id).Count());
        var finding = Assert.Single(table.Findings);
        Assert.Equal(code, finding.Code);
        Assert.StartsWith("Line 3", finding.Message);
        Assert.Contains(quoted, finding.Message);
    }

    [Theory]
    [InlineData("", "missing_column")]
    [InlineData("id,n60\n1,5\n", "missing_column")]
    [InlineData("case,magnitude\n1,7\n", "missing_column")]
    [InlineData("case,n60\n", "no_data")]
    [InlineData("case,n60,magnitude\n1,5,5,7\n", "malformed")]
    [InlineData("case;n60\n1;5,5\n2;1.250\n", "ambiguous_decimal")]
    public void A_table_that_cannot_be_trusted_is_rejected(string text, string code) =>
        Assert.Equal(code, Assert.Throws<FileRejectedException>(() => Read(text)).Code);

    [Fact]
    public void Exchanged_stresses_are_reported() =>
        Assert.Equal("implausible_value", Assert.Single(Read("case,n60,sigma_v_kpa,sigma_v_eff_kpa\nA,8,50,95\n").Findings).Code);
}
