using GeoPipeline.Contracts;
using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;
using OxyPlot;

namespace GeoPipeline.Reporting.SiteResponse;

/// <summary>The spectra, the transfer function and the depth plots of one site in one scenario.</summary>
internal sealed class ResponseFigures(ReportData data, string site, string scenario)
{
    private const int MostMotionsDrawn = 12;

    private static readonly Pen MeanPen = Pen.Main with { Width = 1.8 };
    private static readonly Pen P84Pen = Pen.Main with { Dash = LineStyle.Dash };

    private readonly SiteResponseSettings settings = data.Manifest.SiteResponse.ToSettings();

    public Html ToHtml()
    {
        List<Chart> charts = [.. new[] { Spectra(), Transfer() }.OfType<Chart>()];
        var caption = $"Surface spectra at {settings.DampingPct} % damping over the code's, which is drawn without the importance factor; "
            + "and the transfer function with the final moduli and damping.";
        return $"{(charts.Count > 0 ? Figure.Of(caption, charts) : null)}{Depths()}";
    }

    private Chart? Spectra()
    {
        if (SpectrumCharts.LogScale("Period, s", settings.PeriodsS) is not { } periods)
            return null;
        var byMotion = ByMotion(SiteResponseTables.Spectra);
        var chart = new Chart(periods, new Scale("PSA, g", 0), width: 440);
        foreach (var (name, rows, pen) in Curves(byMotion))
            chart.LogCurve(name, rows, "period_s", "surface_psa_g", pen);
        chart.LogCurve("Input, mean", byMotion[ResponseView.Mean], "period_s", "input_psa_g", Pen.Series(2));

        var ground = Names.Parse<GroundType>(data.Rows(SiteTables.Sites, site)[0].Text("ground_type"));
        var earthquake = data.Manifest.Scenarios.First(entry => entry.Id == scenario);
        var code = data.Manifest.CodeSpectra.Ec8.Spectrum(ground, earthquake)! with { AgG = earthquake.RockPgaG!.Value };
        double[] periodsS = [.. LogSpacing.Between(Math.Min(periods.Min, 0.01), 4, 120).Concat([code.Shape.TbS, code.Shape.TcS]).Order()];
        double[] saG = [.. periodsS.Select(periodS => code.ElasticHorizontalG(periodS, settings.DampingPct))];
        return chart.Line($"EN 1998-1, ground {ground}", periodsS, saG, Pen.Series(0));
    }

    private Chart? Transfer()
    {
        if (SpectrumCharts.LogScale("Frequency, Hz", settings.FrequenciesHz) is not { } frequencies)
            return null;
        var chart = new Chart(frequencies, new Scale("Surface / input", 0), width: 320);
        foreach (var (name, rows, pen) in Curves(ByMotion(SiteResponseTables.Transfer)))
            chart.LogCurve(name, rows, "frequency_hz", "amplitude", pen);
        return chart;
    }

    private Html Depths()
    {
        var byMotion = ByMotion(SiteResponseTables.Profile);
        var depth = Scale.Depth(byMotion[ResponseView.Mean].Last().Number("top_m")!.Value);
        var strain = Strip("Peak strain, %", "max_strain_pct", "depth_m");
        if (byMotion[ResponseView.Max].Any(row => row.Number("max_strain_pct") > ResponseFindings.LargeStrainPct))
            strain.RuleX("Limit of the method", ResponseFindings.LargeStrainPct, Pen.Limit);
        return Figure.Of("Peak acceleration at the top of each sublayer; peak strain, cyclic stress ratio and G/Gmax at its middle.",
            Strip("PGA, g", "pga_g", "top_m"), strain, Strip("CSR", "csr", "depth_m"), Strip("G/Gmax", "modulus_ratio", "depth_m"));

        Chart Strip(string title, string column, string depthColumn)
        {
            var isFirst = column == "pga_g";
            var greatest = Curves(byMotion).SelectMany(curve => curve.Rows).Max(row => row.Number(column)) ?? 1;
            var chart = new Chart(new Scale(title, 0, 1.08 * greatest), depth with { Labelled = isFirst },
                width: isFirst ? 214 : 182, height: 340);
            foreach (var (name, rows, pen) in Curves(byMotion))
            {
                var points = rows.Where(row => row.Number(depthColumn) is not null).ToList();
                _ = points.Count > 1
                    ? chart.Line(name, points.Column(column), points.Column(depthColumn), pen)
                    : chart.Points(name, points.Column(column), points.Column(depthColumn), pen);
            }
            return chart;
        }
    }

    private ILookup<string, TableRow> ByMotion(Table table) =>
        data.Rows(table, site).Where(row => row.Text("scenario") == scenario).ToLookup(row => row.Text("motion"));

    /// <summary>The single motions behind their statistics. One run is its own mean, and has no 84th percentile.</summary>
    private static IEnumerable<(string Name, IEnumerable<TableRow> Rows, Pen Pen)> Curves(ILookup<string, TableRow> byMotion)
    {
        if (!byMotion.Contains(ResponseView.P84))
            return [("The one run", byMotion[ResponseView.Mean], MeanPen)];
        var motions = byMotion.Where(rows => !ResponseView.Statistics.Contains(rows.Key)).ToList();
        (string, IEnumerable<TableRow>, Pen)[] behind = motions.Count is > 0 and <= MostMotionsDrawn
            ? [.. motions.Select(rows => ("A record", rows.AsEnumerable(), Pen.Faint))]
            : [("Greatest", byMotion[ResponseView.Max], Pen.Faint)];
        return [.. behind, ("84th percentile", byMotion[ResponseView.P84], P84Pen), ("Mean", byMotion[ResponseView.Mean], MeanPen)];
    }
}
