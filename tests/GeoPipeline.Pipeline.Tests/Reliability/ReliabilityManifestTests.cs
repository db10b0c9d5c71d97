using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Pipeline.Tests.Reliability;

public class ReliabilityManifestTests
{
    private const string Scenario = "scenarios: [{ id: a, magnitude: 6.6, pga_g: 0.2 }]\n";

    [Theory]
    [InlineData("samples: 999", "samples", "999")]
    [InlineData("pga_cov: 2.1", "pga_cov", "2.1")]
    [InlineData("limit_states: [rw1998]", "limit_states", "rw1998")]
    [InlineData("limit_states: [bi2014, bi2014]", "limit_states", "twice")]
    [InlineData("model_factor: { bi2014: { cov: 0 } }", "model_factor.bi2014.cov", "0")]
    [InlineData("correlation: { eff_total: 1 }", "correlation", "eff_total 1")]
    [InlineData("boundaries_m: { A: [1, 3, 3] }", "boundaries_m", "3 follows 3")]
    [InlineData("boundaries_m: { A: [1] }", "boundaries_m", "1 boundaries")]
    public void A_faulty_setting_is_named_with_its_value(string setting, string key, string value) => AssertFault(setting, key, value);

    [Theory]
    [InlineData("bottom_m: 3, qc_mpa: 6, sigma_v_kpa: 74", "top_m", "3")]
    [InlineData("bottom_m: 5, qc_mpa: 0, sigma_v_kpa: 74", "qc_mpa", "0")]
    [InlineData("bottom_m: 5, qc_mpa: 6000, sigma_v_kpa: 74", "qc_mpa", "kPa")]
    [InlineData("bottom_m: 5, qc_mpa: { mean: -6, cov: 0.1 }, sigma_v_kpa: 74", "qc_mpa.mean", "-6")]
    [InlineData("bottom_m: 5, qc_mpa: { mean: 6, cov: 21 }, sigma_v_kpa: 74", "qc_mpa.cov", "21")]
    [InlineData("bottom_m: 5, qc_mpa: { mean: 6, sd: 15 }, sigma_v_kpa: 74", "qc_mpa.sd", "2.5")]
    [InlineData("bottom_m: 5, qc_mpa: { mean: 6, sd: 1, cov: 0.1 }, sigma_v_kpa: 74", "qc_mpa", "one way")]
    [InlineData("bottom_m: 5, qc_mpa: { mean: 6, low: 1 }, sigma_v_kpa: 74", "qc_mpa", "one way")]
    [InlineData("bottom_m: 5, qc_mpa: { mean: 6, low: 9, high: 2 }, sigma_v_kpa: 74", "qc_mpa.mean", "between")]
    [InlineData("bottom_m: 5, qc_mpa: 6, sigma_v_kpa: 44", "sigma_v_eff_kpa", "44")]
    public void A_faulty_layer_is_named_with_its_value(string keys, string key, string value) =>
        AssertFault($"layers: [{{ location: A, top_m: 3, fs_kpa: 20, sigma_v_eff_kpa: 45, {keys} }}]", $"layers[0].{key}", value);

    [Theory]
    [InlineData("annual_rate: [0.1]", "", "rock_pga_g")]
    [InlineData("pga_g: [0.1], rock_pga_g: [0.1], annual_rate: [0.1]", "", "rock_pga_g")]
    [InlineData("pga_g: [0.1]", "", "annual_rate")]
    [InlineData("pga_g: [0.1, 0.2], annual_rate: [0.1]", ".annual_rate", "has 2")]
    [InlineData("pga_g: [0.2, 0.1], annual_rate: [0.1, 0.01]", ".pga_g", "0.1 follows 0.2")]
    [InlineData("pga_g: [0.1, 0.2], annual_rate: [0.01, 0.1]", ".annual_rate", "must fall")]
    [InlineData("pga_g: [0.1, 0.2], return_period_yr: [475, 95]", ".return_period_yr", "must rise")]
    public void A_faulty_curve_is_named_with_its_value(string keys, string key, string value) =>
        AssertFault($"hazard: {{ curves: [{{ magnitude: 7, {keys} }}] }}", $"hazard.curves[0]{key}", value);

    [Fact]
    public void The_section_needs_some_shaking_unless_it_is_turned_off()
    {
        Assert.Contains("neither a scenario", Assert.Throws<ManifestException>(() => ManifestDocument.Parse("reliability: {}")).Message);
        Assert.False(ManifestDocument.Parse("reliability: { enabled: false }").Manifest.Reliability!.Enabled);
    }

    [Fact]
    public void The_least_thickness_may_pass_the_greatest()
    {
        var section = ManifestDocument.Parse(Scenario + "reliability: { layering: { min_thickness_m: 4 } }").Manifest.Reliability!;
        Assert.Equal(new(4, 3, 0.3), section.Layering.ToRule());
    }

    [Fact]
    public void Half_a_model_factor_keeps_the_methods_other_half()
    {
        var section = ManifestDocument.Parse(Scenario + "reliability: { model_factor: { bi2014: { mean: 1 } } }").Manifest.Reliability!;
        Assert.Equal(new(1, 0.202017), section.ModelFactorOf("bi2014"));
    }

    private static void AssertFault(string setting, string key, string value)
    {
        var fault = Assert.Single(
            Assert.Throws<ManifestException>(() => ManifestDocument.Parse($"{Scenario}reliability: {{ {setting} }}")).Faults);
        Assert.StartsWith($"reliability.{key}", fault.Key);
        Assert.Contains(value, fault.Message);
    }
}
