using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Contracts.Motions;

internal sealed record MotionRow(string Id, string File, MeasuredMotion Motion, bool InSuite);

internal sealed record MotionSpectrumRow(string Motion, double PeriodS, double PsaG);

internal sealed record SuiteRow(string Scenario, SuiteCheck Check);

[Definitions]
internal static class MotionTables
{
    public static readonly Table<MotionRow> Motions =
        new Table<MotionRow>("motions", "Each record as it was read, unscaled.") { IsSummary = true }
        .Text("motion", "Its file's name without the extension.", row => row.Id)
        .Text("file", "Its path in the campaign.", row => row.File)
        .Text("component", "`horizontal` or `vertical`.", row => row.Motion.IsVertical ? "vertical" : "horizontal")
        .Flag("in_suite", "Whether the suite check and the site response use it.", row => row.InSuite)
        .Count("points", "The number of samples.", row => row.Motion.Record.Points())
        .Number("dt_s", "The time step.", row => row.Motion.Record.TimeStepS)
        .Number("pga_g", "Peak acceleration.", row => row.Motion.Measures.PgaG)
        .Number("pgv_m_s", "Peak velocity, with no baseline correction.", row => row.Motion.Measures.PgvMS)
        .Number("arias_m_s", "Arias intensity.", row => row.Motion.Measures.AriasMS)
        .Number("cav_m_s", "Cumulative absolute velocity.", row => row.Motion.Measures.CavMS)
        .Number("d5_95_s", "The time from 5 % to 95 % of the Arias intensity.", row => row.Motion.Measures.SignificantDurationS);

    public static readonly Table<MotionSpectrumRow> Spectra =
        new Table<MotionSpectrumRow>("motion_spectra", "The response spectrum of each record, unscaled.")
        .Text("motion", "The record's id.", row => row.Motion)
        .Number("period_s", "The oscillator's period.", row => row.PeriodS)
        .Number("psa_g", "Pseudo-spectral acceleration at `site_response.damping_pct`.", row => row.PsaG);

    public static readonly Table<SuiteRow> Suite =
        new Table<SuiteRow>("motion_suite", "The scaled records of each scenario against EN 1998-1, 3.2.3.1.2.") { IsSummary = true }
        .Text("scenario", "The scenario's id.", row => row.Scenario)
        .Count("motions", "The number of records.", row => row.Check.Motions)
        .Number("mean_pga_g", "Their mean peak acceleration.", row => row.Check.MeanPgaG)
        .Number("min_ratio", "The least ratio of their mean 5 % spectrum to the code's on ground A.", row => row.Check.MinRatio)
        .Number("min_ratio_period_s", "The period of that ratio.", row => row.Check.MinRatioPeriodS)
        .Number("factor_needed", "The further factor at which the peak and the spectrum would just be enough.",
            row => row.Check.FactorNeeded)
        .Flag("compliant", "Whether there are 3 records or more, with the peak and 90 % of the spectrum.", row => row.Check.Compliant);
}
