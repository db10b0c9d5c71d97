using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Motions;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;

namespace GeoPipeline.Reporting.Motions;

internal sealed class MotionsSection : ReportSection
{
    private const int MostRecordsNamed = 12;
    private const int MostRecordsDrawn = 30;
    private const int MostSuitesDrawn = 6;

    public override ReportPlace Place => ReportPlace.Motions;

    public override string Title => "Rock motions";

    /// <summary>The warnings of the suite as a whole, which have no subject, and those of its records.</summary>
    public static Html Warnings(ReportData data) => !data.HasRows(MotionTables.Suite) ? new Html() : ProblemsSection.Beside(data, "",
        data.Rows(MotionTables.Motions).Where(row => row.Flag("in_suite") == true).Select(row => row.Text("motion"))
            .Where(motion => data.Problems(motion).Any()).Take(MostRecordsNamed));

    public override Html Write(ReportData data) =>
        data.HasRows(MotionTables.Motions) ? Html.Of($"{Records(data)}{Spectra(data)}{Suites(data)}") : new Html();

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        if (data.HasRows(MotionTables.Motions))
        {
            yield return new("Response spectra", "Nigam and Jennings (1969)",
                "Records are read as band-limited signals, with no filter and no baseline correction.");
        }
        if (data.HasRows(MotionTables.Suite))
            yield return new("Suite of records", "EN 1998-1:2004, 3.2.3.1.2",
                "Against the recommended spectrum on ground A. The check changes nothing.");
    }

    private static Html Records(ReportData data) =>
        new Grid(data.Rows(MotionTables.Motions)) { Caption = "The records as they were read, unscaled", Source = MotionTables.Motions }
            .Text("Record", row => row.Text("motion") + (row.Text("component") == "vertical" ? " (vertical)" : ""))
            .Text("In suite", row => row.Flag("in_suite") == true ? "yes" : "no")
            .Number("Points", "points", 0)
            .Number("Step, s", row => $"{row.Number("dt_s"):0.######}")
            .Number("PGA, g", row => Show.Significant(row.Number("pga_g")))
            .Number("PGV, m/s", row => Show.Significant(row.Number("pgv_m_s")))
            .Number("Arias, m/s", row => Show.Significant(row.Number("arias_m_s")))
            .Number("CAV, m/s", row => Show.Significant(row.Number("cav_m_s")))
            .Number("D5-95, s", "d5_95_s", 1)
            .ToHtml();

    private static Html Spectra(ReportData data)
    {
        var settings = data.Manifest.SiteResponse.ToSettings();
        if (SpectrumCharts.LogScale("Period, s", settings.PeriodsS) is not { } periods)
            return new Html();
        var motions = data.Rows(MotionTables.Motions);
        var chart = new Chart(periods, new Scale("PSA, g", 0), width: 620, height: 280);
        var drawn = motions.OrderByDescending(row => motions.Count > MostRecordsDrawn ? row.Number("pga_g") : 0).Take(MostRecordsDrawn);
        foreach (var (index, row) in drawn.Index())
        {
            var (name, pen) = motions.Count <= MostRecordsNamed
                ? (row.Text("motion"), Pen.Series(index) with { Width = 1 })
                : ("A record", Pen.Faint);
            chart.LogCurve(name, data.Rows(MotionTables.Spectra, row.Text("motion")), "period_s", "psa_g", pen);
        }
        var which = motions.Count > MostRecordsDrawn ? $"the {MostRecordsDrawn} strongest of {motions.Count} records" : "the records";
        return Figure.Of($"Response spectra of {which}, unscaled, at {settings.DampingPct} % damping.", chart);
    }

    private static Html Suites(ReportData data)
    {
        var checks = data.Rows(MotionTables.Suite);
        if (checks.Count == 0)
            return new Html();
        var grid = new Grid(checks) { Caption = "The scaled suite against EN 1998-1, 3.2.3.1.2", Source = MotionTables.Suite }
            .Text("Scenario", "scenario")
            .Number("Records", "motions", 0)
            .Number("Mean PGA, g", "mean_pga_g", 3)
            .Number("Least ratio", row => Show.Against(row.Number("min_ratio"), SuiteCheck.LeastRatio, 2))
            .Number("At, s", "min_ratio_period_s", 2)
            .Number("Factor needed", row => Show.Against(row.Number("factor_needed"), 1, 2))
            .Markup("Verdict",
                row => row.Flag("compliant") == true ? Show.Badge(Tone.Good, "complies") : Show.Badge(Tone.Caution, "does not comply"));
        var figures = checks.OrderBy(row => checks.Count > MostSuitesDrawn ? row.Number("min_ratio") : 0).Take(MostSuitesDrawn)
            .Select(row => Suite(data, data.Manifest.Scenarios.First(scenario => scenario.Id == row.Text("scenario"))));
        var leftOut = checks.Count > MostSuitesDrawn
            ? Html.Of($"<p class=\"note\">The {MostSuitesDrawn} with the least ratio are drawn.</p>")
            : null;
        return $"<h3>Suite check</h3>{Warnings(data)}{grid.ToHtml()}{leftOut}{figures}";
    }

    private static Html Suite(ReportData data, Scenario scenario)
    {
        var members = Json.Read<List<SuiteMember>>(data.Attachment(scenario.Id, MotionTasks.SuiteAttachment));
        var structureS = data.Manifest.SiteResponse.StructurePeriodS;
        var periodsS = SuiteCheck.PeriodsS(structureS);
        var target = Ec8Spectrum.Recommended(scenario.RockPgaG!.Value,
            data.Manifest.CodeSpectra.Ec8.TypeFor(scenario.Magnitude), GroundType.A);

        var chart = new Chart(new Scale("Period, s", periodsS[0], periodsS[^1]), new Scale("PSA, g", 0), width: 620, height: 260);
        foreach (var member in members.Take(MostRecordsDrawn))
            chart.Line("A scaled record", periodsS, member.PsaG, Pen.Faint);
        chart.Line("Mean", periodsS, [.. periodsS.Select((_, i) => members.Average(member => member.PsaG[i]))],
            Pen.Main with { Width = 1.8 })
            .Line("EN 1998-1, ground A", periodsS, [.. periodsS.Select(periodS => target.ElasticHorizontalG(periodS))], Pen.Series(0))
            .Line("90 % of it", periodsS,
                [.. periodsS.Select(periodS => SuiteCheck.LeastRatio * target.ElasticHorizontalG(periodS))], Pen.Limit);
        return Figure.Of(
            $"The suite in scenario {scenario.Id}, from 0.2 to 2 times the structure's period of {structureS} s, at 5 % damping.", chart);
    }
}
