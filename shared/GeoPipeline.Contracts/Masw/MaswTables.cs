using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Contracts.Masw;

internal sealed record MaswRecordRow(string Line, string File, ShotSummary Shot);

internal sealed record MaswLayerRow(string Line, int Number, double TopM, ElasticLayer Layer);

internal sealed record MaswSummaryRow(
    string Line, MeasuredCurve Curve, LineAssessment Assessment, InvertedProfile? Inverted, IReadOnlyList<ElasticLayer>? Model, long? Seed)
{
    public IReadOnlyList<ElasticLayer>? Profile => Inverted?.Layers ?? Model;

    public CurveExtent? Extent => Curve.Points.Count == 0 ? null : CurveExtent.Of(Curve.Points);

    public double? VsMS(double depthM) => Profile is null ? null : InvertedProfile.AverageVsMS(Profile, depthM);
}

[Definitions]
internal static class MaswTables
{
    private const string LineId = "The survey line's id.";

    public static readonly Table<MaswRecordRow> Records = new Table<MaswRecordRow>(
        "masw_records", "Each shot record read, in each of its lines.")
        .Text("location", LineId, row => row.Line)
        .Text("file", "The record's path in the campaign.", row => row.File)
        .Count("channels", "Traces in the file.", row => row.Shot.Channels)
        .Count("used_channels", "Those that are live, not skipped, and on the used side of the source.", row => row.Shot.UsedChannels)
        .Count("samples", "Samples in a trace, with those before the blow.", row => row.Shot.Samples)
        .Number("sample_interval_s", "Time between samples.", row => row.Shot.SampleIntervalS)
        .Number("delay_s", "Time of the first sample; negative for a pre-trigger.", row => row.Shot.DelayS)
        .Exact("source_m", "The source's x.", row => Math.Round(row.Shot.SourceM, 6))
        .Number("min_offset_m", "Distance from the source to the nearest used channel.", row => row.Shot.MinOffsetM)
        .Number("max_offset_m", "Distance from the source to the farthest used channel.", row => row.Shot.MaxOffsetM)
        .Text("direction", "`forward` if the source is no farther from the first channel than from the last, else `reverse`.",
            row => row.Shot.IsForward ? "forward" : "reverse")
        .Number("min_amplitude", "The least finite sample, descaled.", row => row.Shot.MinAmplitude)
        .Number("max_amplitude", "The greatest finite sample, descaled.", row => row.Shot.MaxAmplitude);

    public static readonly Table<(string Line, DispersionRow At)> Dispersion =
        new Table<(string Line, DispersionRow At)>("masw_dispersion", "Each frequency of each line's fundamental Rayleigh mode.")
        .Text("location", LineId, row => row.Line)
        .Number("frequency_hz", "Frequency.", row => row.At.FrequencyHz)
        .Text("origin", "`picked` from the records, `given` in a curve file, or `model` where only the given model is reported.",
            row => row.At.Measured switch { null => "model", { Coherence: null } => "given", _ => "picked" })
        .Number("velocity_m_s", "Measured phase velocity.", row => row.At.Measured?.VelocityMS)
        .Number("std_m_s", "Its standard deviation.", row => row.At.Measured?.StdMS)
        .Number("wavelength_m", "Velocity over frequency.", row => row.At.Measured?.WavelengthM)
        .Number("coherence", "Height of the joint image at a pick, from 0 to 1.", row => row.At.Measured?.Coherence)
        .Count("positions", "Source positions that showed the pick.", row => row.At.Measured?.Positions)
        .Number("fitted_m_s", "Phase velocity of the inverted profile.", row => row.At.FittedMS)
        .Number("model_m_s", "Phase velocity of the given model; empty where it has no mode.", row => row.At.ModelMS);

    public static readonly Table<MaswLayerRow> Profile =
        new Table<MaswLayerRow>("masw_profile", "Each layer of a line's inverted profile, else of its given model.") { IsSummary = true }
        .Text("location", LineId, row => row.Line)
        .Count("layer", "From 1 at the surface. The water table splits the inverted layer that it lies in.", row => row.Number)
        .Number("top_m", "Depth of its top.", row => row.TopM)
        .Number("thickness_m", "Empty for the half-space, which need not be rock.", row => row.Layer.ThicknessM)
        .Number("vs_m_s", "Shear-wave velocity.", row => row.Layer.VsMS)
        .Number("vp_m_s", "Compression-wave velocity; assumed, not measured.", row => row.Layer.VpMS)
        .Number("unit_weight_kn_m3", "Total unit weight; assumed, not measured.", row => row.Layer.UnitWeightKnM3);

    public static readonly Table<(string Line, VelocityBand At)> Band =
        new Table<(string Line, VelocityBand At)>("masw_band", "The spread of each inversion's ensemble, at 0.5, 1.5 … 29.5 m.")
        .Text("location", LineId, row => row.Line)
        .Number("depth_m", "Depth. Below the depth of investigation the band only continues the last layer.", row => row.At.DepthM)
        .Number("vs_low_m_s", "5th percentile of Vs.", row => row.At.LowMS)
        .Number("vs_median_m_s", "50th percentile.", row => row.At.MedianMS)
        .Number("vs_high_m_s", "95th percentile.", row => row.At.HighMS);

    public static readonly Table<MaswSummaryRow> Summary =
        new Table<MaswSummaryRow>("masw_summary", "Each line that has a curve or a model.") { IsSummary = true }
        .Text("location", LineId, row => row.Line)
        .Text("basis", "Where the profile comes from: `inversion`, `model` or `none`.",
            row => row.Inverted is not null ? "inversion" : row.Model is not null ? "model" : "none")
        .Count("records", "Shot records used for the curve.", row => row.Curve.Records)
        .Count("positions", "Their source positions.", row => row.Curve.Positions)
        .Count("points", "Points of the curve, picked and given.", row => row.Curve.Points.Count)
        .Number("min_frequency_hz", "The curve's lowest frequency.", row => row.Curve.Points.Min(point => (double?)point.FrequencyHz))
        .Number("max_frequency_hz", "The curve's highest frequency.", row => row.Curve.Points.Max(point => (double?)point.FrequencyHz))
        .Number("min_wavelength_m", "The curve's shortest wavelength.", row => row.Extent?.MinWavelengthM)
        .Number("max_wavelength_m", "The curve's longest wavelength.", row => row.Extent?.MaxWavelengthM)
        .Number("investigation_depth_m", "Half the longest wavelength.", row => row.Extent?.InvestigationDepthM)
        .Choice<CurveQuality>("quality", "`good`, `fair` or `poor`; empty without a curve.", row => row.Assessment.Quality)
        .Number("vs5_m_s", "The profile's time-averaged Vs of the top 5 m.", row => row.VsMS(5))
        .Number("vs10_m_s", "The same of the top 10 m.", row => row.VsMS(10))
        .Number("vs12_m_s", "The same of the top 12 m.", row => row.VsMS(12))
        .Number("vs20_m_s", "The same of the top 20 m.", row => row.VsMS(20))
        .Number("vs30_m_s", "The same of the top 30 m. See `vs30_extrapolated`.", row => row.VsMS(30))
        .Number("vs30_low_m_s", "The ensemble's 5th percentile of Vs30. The range does not cover unseen layers.",
            row => row.Inverted?.Vs30LowMS)
        .Number("vs30_high_m_s", "The ensemble's 95th percentile of Vs30.", row => row.Inverted?.Vs30HighMS)
        .Flag("vs30_extrapolated", "Whether the depth of investigation is under 30 m.", row => row.Assessment.Vs30Extrapolated)
        .Number("misfit", "Root mean square of the inverted profile's residuals, in standard deviations.",
            row => row.Assessment.Misfit?.InStd)
        .Number("misfit_pct", "The same in per cent of the velocity.", row => row.Assessment.Misfit?.InPct)
        .Flag("reversals", "Whether the ensemble lets Vs fall with depth.", row => row.Inverted?.Reversals)
        .Count("ensemble_size", "Models behind the percentiles.", row => row.Inverted?.EnsembleSize)
        .Count("seed", "The inversion's seed.", row => row.Seed)
        .Number("model_vs30_m_s", "Vs30 of the given model.", row => row.Model is null ? null : InvertedProfile.AverageVsMS(row.Model, 30))
        .Number("model_misfit", "The given model's misfit, where it has a mode.", row => row.Assessment.ModelMisfit?.InStd)
        .Number("model_misfit_pct", "The same in per cent of the velocity.", row => row.Assessment.ModelMisfit?.InPct);
}
