using System.Text;
using CsCheck;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Survey;
using GeoPipeline.Formats.Text;
using GeoPipeline.Tests;

namespace GeoPipeline.Formats.Tests.Survey;

/// <summary>Whatever is done to a file, the outcome is sound data or a named problem, at a cost in proportion to its size.</summary>
public class DamagedFileTests
{
    private static readonly string[] Codes =
    [
        "ambiguous_units", "unknown_unit", "implausible_units", "ambiguous_decimal", "missing_column", "malformed", "empty_file", "no_data",
        "unrecognised", "unsupported",
    ];

    private static readonly SurveyReadOptions[] Options =
        [new(), new(), new() { Columns = Reading.Map("depth=1 qc=2"), Units = Reading.Map("depth=m qc=MPa"), DecimalMark = ',' }];

    public static TheoryData<string> Formats => [.. Samples.Texts.Keys, "xlsx", "xls"];

    [Theory, MemberData(nameof(Formats))]
    public void File_cut_anywhere(string format)
    {
        var content = Sample(format);
        for (var length = 0; length < content.Length; length += IsBinary(format) ? 97 : 1)
            Check(content[..length], Options[0]);
    }

    [Theory, MemberData(nameof(Formats))]
    public void File_with_bytes_replaced_inserted_or_removed(string format)
    {
        var bytes = Gen.OneOf(Gen.Byte, Gen.Char["\"',;:|!#$=*<>()[]-. \t\n09eE"].Select(letter => (byte)letter));
        foreach (var (round, edits) in Gen.Select(Gen.Int[0, 99_999], Gen.Int[0, 2], bytes)
            .Array[1, 5].Examples(format == "xlsx" ? 200 : 1500).Index())
        {
            var content = Sample(format).ToList();
            foreach (var (place, kind, value) in edits)
            {
                var at = place % content.Count;
                if (kind != 0 || IsBinary(format))
                    content.RemoveAt(at);
                if (kind != 1 || IsBinary(format))
                    content.Insert(at, value);
            }
            Check([.. content], Options[round % Options.Length]);
        }
    }

    [Theory, MemberData(nameof(Formats))]
    public void File_with_lines_shuffled_repeated_or_lost(string format)
    {
        var lines = Encoding.Latin1.GetString(Sample(format)).Split('\n');
        foreach (var order in Gen.Int[0, lines.Length - 1].Array[1, 2 * lines.Length].Examples(300))
            Check(Encoding.Latin1.GetBytes(string.Join('\n', order.Prepend(0).Select(index => lines[index]))), Options[0]);
    }

    [Theory]
    [InlineData(1722, 3)] // The length of a record
    [InlineData(1734, 127)]
    [InlineData(1799, 127)] // The highest byte of the number of rows
    public void Old_workbook_with_a_damaged_length(int offset, byte value)
    {
        var content = Samples.Xls.ToArray();
        content[offset] = value;
        Check(content, Options[0]);
    }

    [Theory]
    [InlineData("", "a ")]
    [InlineData("", ",")]
    [InlineData("depth_m,qc_mpa\n1,2\n", "\n")]
    [InlineData("depth (m)  qc (MPa)\n1  2\n", "x ")]
    [InlineData("#GEFID= 1\n", "#COLUMNINFO= 250, m, x, 99\n")]
    [InlineData("\"GROUP\",\"GEOL\"\n\"HEADING\",\"LOCA_ID\"\n\"DATA\",\"", "more\n")]
    [InlineData("\"**GEOL\"\n\"*HOLE_ID\",\"*GEOL_DESC\"\n\"A\",\"\"\n", "\"<CONT>\",\"x\"\n")]
    [InlineData("<conePenetrometerSurvey>", "<a>")]
    [InlineData("", "$\nHM=7\n#\n")]
    public void Long_run_of_one_thing(string opening, string repeated) =>
        Check(Encoding.UTF8.GetBytes(opening + string.Concat(Enumerable.Repeat(repeated, 300_000 / repeated.Length))), Options[0]);

    private static bool IsBinary(string format) => !Samples.Texts.ContainsKey(format);

    private static byte[] Sample(string format) =>
        format switch { "xlsx" => Samples.Xlsx, "xls" => Samples.Xls, _ => Encoding.UTF8.GetBytes(Samples.Texts[format]) };

    private static void Check(byte[] content, SurveyReadOptions options)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        var outcome = FileRecogniser.Recognise(content, options, CancellationToken.None);
        // One cell can stretch an old workbook's sheet to all of its 65,536 rows.
        var fixedBytes = Workbook.IsOle(content) ? 50_000_000 : 8_000_000;
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, fixedBytes + 1000L * content.Length);
        if (outcome.Refusal is { } refusal)
            Assert.Contains(refusal.Code, Codes);
        else
            Assert.True(outcome is { Foreign: not null } or { Survey.Parts.Count: > 0 });
        foreach (var cone in outcome.Survey?.Parts.Select(part => part.Data.Cone).OfType<Engineering.Survey.ConeReadings>() ?? [])
        {
            Assert.Equal(cone.DepthM.Distinct().Order(), cone.DepthM);
            Assert.All(cone.DepthM, depthM => Assert.InRange(depthM, 0, 500));
            Assert.All(cone.QcMpa, qcMpa => Assert.InRange(qcMpa, -1, 150));
            Assert.Equal((cone.Count, cone.Count, cone.Count), (cone.QcMpa.Length, cone.FsKpa.Length, cone.U2Kpa.Length));
        }
    }
}
