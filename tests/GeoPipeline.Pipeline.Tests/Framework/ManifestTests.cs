using System.Text;
using CsCheck;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Pipeline.Tests.Support;
using GeoPipeline.Tests;

namespace GeoPipeline.Pipeline.Tests.Framework;

public sealed class ManifestTests
{
    [Theory]
    [InlineData("name: x\nscenaros: []", "line 2: scenaros: unknown key `scenaros`. The nearest known key is `scenarios`.")]
    [InlineData("ground:\n  water_depth: 1",
        "line 2: ground.water_depth: unknown key `water_depth`. The nearest known key is `water_depth_m`.")]
    [InlineData("ground: { water_depth_m: 1,5 }", "decimal comma")]
    [InlineData("ground:\n  water_depth_m: 1,5", "Write decimals with a point")]
    [InlineData("ground:\n  water_depth_m: 1.5 m", "write the number alone")]
    [InlineData("ground: { water_depth_m: .nan }", "expected a number")]
    [InlineData("ground: { area_ratio: 80 }", "80 is out of range: it must be at least 0.3 and at most 1")]
    [InlineData("name: a\nname: b", "line 2: `name` is already set on line 1")]
    [InlineData("scenarios:\n  - { id: a, pga_g: 0.2 }", "line 2: scenarios[0]: `magnitude` is required")]
    [InlineData("scenarios:\n  - { id: a, magnitude: , pga_g: 0.2 }", "scenarios[0].magnitude: has no value")]
    [InlineData("scenarios:\n  - { id: a, magnitude: 6 }", "needs `pga_g` (at the surface) or `rock_pga_g`")]
    [InlineData("scenarios:\n  - { id: a, magnitude: 6, pga_g: 0.1 }\n  - { id: a, magnitude: 7, pga_g: 0.2 }",
        "line 3: scenarios[1].id: the id `a` is already used on line 2")]
    [InlineData("scenarios: { id: a }", "expected a list")]
    [InlineData("files:\n  - match: *.csv", "put it in quotes")]
    [InlineData("files: [{ match: /etc/x }]", "outside the campaign")]
    [InlineData("name: [unclosed\nground: {}", "not valid YAML")]
    [InlineData("name: a\nground:\n\twater_depth_m: 1", "line 3: this line is indented with a tab")]
    [InlineData("name: a\n---\nname: b", "a second document")]
    public void A_fault_names_its_line_its_key_and_the_way_out(string manifest, string expected) =>
        Assert.Contains(expected, Assert.Throws<ManifestException>(() => ManifestDocument.Parse(manifest)).Message);

    [Theory]
    [InlineData("reliability: { samples: 2001 }", "MAX_SAMPLES")]
    [InlineData("site_response: { randomise: { realisations: 3 } }", "MAX_REALISATIONS")]
    [InlineData("""
        piles: [{ id: P, length_m: 9, section: { diameter_m: 0.3, ei_knm2: 9000 }, head: pinned, soil: { k0_kpa: 900 },
                  sweep: { length_m: [5, 6, 7] } }]
        """, "MAX_SWEEP")]
    public void Work_past_the_operators_limit_is_refused_by_name(string section, string setting)
    {
        var manifest = ManifestDocument.Parse(Soundings.Manifest + section).Manifest;
        new IntakeLimits().RequireWork(manifest);
        var limits = new IntakeLimits { MaxSamples = 2000, MaxSweep = 2, MaxRealisations = 2 };
        Assert.Contains(setting, Assert.Throws<RefusalException>(() => limits.RequireWork(manifest)).Message);
    }

    [Fact]
    public void Every_fault_is_reported_at_once() =>
        Assert.Equal([1, 2],
            Assert.Throws<ManifestException>(() => ManifestDocument.Parse("nme: x\ngrund: {}")).Faults.Select(fault => fault.Line));

    [Fact]
    public void Aliases_and_merge_keys_are_read()
    {
        var manifest = ManifestDocument.Parse(
            "scenarios:\n  - &base { id: a, magnitude: 6, pga_g: 0.1 }\n  - { <<: *base, id: b, pga_g: 0.3 }").Manifest;
        Assert.Equal(new Scenario { Id = "b", Magnitude = 6, PgaG = 0.3 }, manifest.Scenarios[1]);
    }

    [Fact]
    public void Aliases_that_multiply_and_endless_nesting_are_refused()
    {
        var laughs = "a0: &a0 [x, x]\n"
            + string.Concat(Enumerable.Range(1, 20).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n"));
        Assert.Contains("aliases expand", Assert.Throws<ManifestException>(() => ManifestDocument.Parse(laughs)).Message);
        Assert.Contains("nested",
            Assert.Throws<ManifestException>(() => ManifestDocument.Parse("a: " + new string('[', 500) + new string(']', 500))).Message);
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    [InlineData(28591)]
    public void A_manifest_reads_the_same_however_it_was_saved(int codePage)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] saved = [.. encoding.Preamble, .. encoding.GetBytes("name: Lezhë\r\nground:\r\n  water_depth_m:\u00A02\r\n")];
        Assert.Equal(("Lezhë", 2),
            (ManifestDocument.Parse(saved).Manifest.Name, ManifestDocument.Parse(saved).Manifest.Ground.WaterDepthM));
    }

    [Fact]
    public void A_mangled_example_manifest_is_read_or_faulted_and_never_crashes()
    {
        var examples = Directory.GetFiles(Repository.PathOf("examples"), Manifest.FileName, SearchOption.AllDirectories)
            .Order()
            .Select(File.ReadAllText)
            .ToList();
        var (read, faulted) = (0, 0);
        var edits = Gen.Select(Gen.Int[0, 99], Gen.Double.Unit, Gen.Int[0, 30], Gen.String[Gen.Char["{}[]:,-*&!#\"'\n 019e."], 0, 3]);
        foreach (var (which, at, length, insert) in edits.Examples(1500))
        {
            var text = examples[which % examples.Count];
            var start = (int)(at * (text.Length - 30));
            var fault = Record.Exception(() => ManifestDocument.Parse(text[..start] + insert + text[(start + length)..]));
            Assert.True(fault is null or ManifestException, $"{fault}");
            _ = fault is null ? read++ : faulted++;
        }
        Assert.True(read > 0 && faulted > 0);
    }

    [Theory]
    [InlineData("*.csv", "deep/folder/A.CSV", true)]
    [InlineData("logger/*.txt", "logger/a.txt", true)]
    [InlineData("logger/*.txt", "logger/old/a.txt", false)]
    [InlineData("logger\\?.txt", "logger/a.txt", true)]
    [InlineData("./a.txt", "b/a.txt", false)]
    [InlineData("old/**", "old/2019/a.csv", true)]
    [InlineData("**/a.csv", "a.csv", true)]
    [InlineData("x/**/a.csv", "x/y/z/a.csv", true)]
    [InlineData("**/a.csv", "data.csv", false)]
    [InlineData("*a*a*a*a*a*a*a*a*a*a*a*a*b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", false)]
    public void Globs_match_as_in_a_shell_in_any_letter_case(string pattern, string path, bool matches) =>
        Assert.Equal(matches, Glob.MatchesPath(pattern, path));
}
