using System.Text;
using BenchmarkDotNet.Attributes;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Benchmarks.Survey;

/// <summary>
/// From files on disk to checked records, on the public files that pygef, GEOLib-Plus, python-ags4 and pandas were timed on.
/// </summary>
public class SurveyReadingBenchmarks
{
    private static readonly string[] Ags4Names = ["borssele-2A-cpt", "borssele-2-cpt", "bgs-19-1381", "bgs-20-0183", "bgs-A112794"];

    private string[] paths = [];

    [Params("gef", "bro", "ags", "usgs")]
    public string Folder { get; set; } = "";

    [GlobalSetup]
    public void FindFiles() => paths =
    [
        .. Directory.GetFiles(ReferenceData.PathOf($"formats/{Folder}"))
            .Where(path => Folder == "ags"
                ? Ags4Names.Contains(Path.GetFileNameWithoutExtension(path))
                : !path.EndsWith("_bore.gef", StringComparison.Ordinal)),
    ];

    [Benchmark]
    public int Read() => paths.Sum(path => SurveyReader.Read(File.ReadAllBytes(path)).Parts.Count);
}

/// <summary>One invented sounding at two lengths, to show that time and memory grow in proportion.</summary>
public class SurveyScalingBenchmarks
{
    private static readonly Dictionary<string, (string Header, Func<string[], string> Row)> Layouts = new()
    {
        ["csv"] = ("depth_m,qc_mpa,fs_kpa,u2_kpa\n", cells => string.Join(',', cells)),
        ["gef"] = ("#GEFID= 1\n#COLUMNINFO= 1, m, L, 1\n#COLUMNINFO= 2, MPa, qc, 2\n"
            + "#COLUMNINFO= 3, kPa, fs, 3\n#COLUMNINFO= 4, kPa, u2, 6\n#EOH=\n",
            cells => string.Join(' ', cells)),
        ["ags4"] = ("\"GROUP\",\"SCPT\"\n\"HEADING\",\"LOCA_ID\",\"SCPT_DPTH\",\"SCPT_RES\",\"SCPT_FRES\",\"SCPT_PWP2\"\n"
            + "\"UNIT\",\"\",\"m\",\"MPa\",\"kPa\",\"kPa\"\n",
            cells => $"\"DATA\",\"A\",\"{string.Join("\",\"", cells)}\""),
    };

    private byte[] content = [];

    [Params("csv", "gef", "ags4")]
    public string Format { get; set; } = "";

    [Params(2765, 27650)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void WriteFile()
    {
        var (header, row) = Layouts[Format];
        content = Encoding.UTF8.GetBytes(header + string.Concat(Enumerable.Range(0, Rows).Select(i =>
            row([$"{0.01 * i:F2}", $"{6 + 5 * Math.Sin(i):F3}", $"{50 + 30 * Math.Cos(i):F2}", $"{0.1 * i:F2}"]) + "\n")));
    }

    [Benchmark]
    public SurveyFile Read() => SurveyReader.Read(content);
}
