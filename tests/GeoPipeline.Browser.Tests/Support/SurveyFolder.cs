using System.IO.Compression;

namespace GeoPipeline.Browser.Tests.Support;

/// <summary>A made-up campaign on disk, for the browser to upload.</summary>
internal sealed class SurveyFolder(string root)
{
    public const string Manifest = """
        name: Harbour
        scenarios:
          - id: strong
            magnitude: 7
            pga_g: 0.3
        ground: { water_depth_m: 1, unit_weight_kn_m3: 18 }

        """;

    public string Root => root;

    public SurveyFolder File(string path, string text)
    {
        var file = new FileInfo(Path.Combine(root, path));
        file.Directory!.Create();
        System.IO.File.WriteAllText(file.FullName, text);
        return this;
    }

    /// <summary>Eight metres of uniform clean sand. In the manifest's scenario it liquefies at 3 MPa, and not at 30 MPa.</summary>
    public SurveyFolder Sounding(string id, double qcMpa) => File($"cpt/{id}.csv",
        "depth_m,qc_mpa,fs_kpa\n" + string.Concat(Enumerable.Range(1, 32).Select(i => $"{i * 0.25},{qcMpa},{qcMpa * 5}\n")));

    public SurveyFolder LooseAndDense(string? manifest = Manifest)
    {
        Sounding("LOOSE", 3).Sounding("DENSE", 30);
        return manifest is null ? this : File("campaign.yaml", manifest);
    }

    public string Zip()
    {
        ZipFile.CreateFromDirectory(root, root + ".zip", CompressionLevel.Fastest, includeBaseDirectory: true);
        return root + ".zip";
    }
}
