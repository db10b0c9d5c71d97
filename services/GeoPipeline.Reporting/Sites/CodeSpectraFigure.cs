using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using GeoPipeline.Reporting.Report;
using OxyPlot;

namespace GeoPipeline.Reporting.Sites;

internal static class CodeSpectraFigure
{
    private const int MostCurves = 6;

    public static Html Of(ReportData data, string site)
    {
        var all = data.Rows(SiteTables.CodeSpectra, site).GroupBy(row => row.Text("scenario")).ToList();
        if (all.Count == 0)
            return new Html();
        // KTP has no scenario, and is never the one to be left out.
        var drawn = all.OrderBy(spectra => all.Count > MostCurves && spectra.Key != "").Take(MostCurves).ToList();
        List<Chart> charts = [Plot("Horizontal Sa, g", drawn, SpectrumKind.ElasticHorizontal, SpectrumKind.DesignHorizontal)];
        if (drawn.Exists(spectra => spectra.Key != ""))
            charts.Add(Plot("Vertical Sa, g", drawn, SpectrumKind.ElasticVertical, SpectrumKind.DesignVertical));

        var ec8 = data.Manifest.CodeSpectra.Ec8;
        var design = ec8.Q is { } q ? $", and q = {q}" : "";
        var values = charts.Count > 1 ? $" EN 1998-1 with γI = {ec8.ImportanceFactor}, {ec8.DampingPct} % damping{design}." : "";
        if (data.Manifest.CodeSpectra.Ktp is { } ktp)
            values += $" KTP-N.2-89 with kE = {ktp.Spectrum(CategoryOf(data, site)).Ke:0.###}, kr = {ktp.Kr} and ψ = {ktp.Psi}.";
        var leftOut = all.Count > MostCurves ? $" {all.Count - MostCurves} further scenarios are in the table code_spectra." : "";
        return Figure.Of($"The code spectra of {site}.{values}{leftOut}", charts);
    }

    private static KtpCategory CategoryOf(ReportData data, string site) =>
        Names.Parse<KtpCategory>(data.Rows(SiteTables.Sites, site)[0].Text("ktp_category"));

    private static Chart Plot(string title, List<IGrouping<string, TableRow>> byScenario, SpectrumKind elastic, SpectrumKind design)
    {
        var chart = new Chart(new Scale("Period, s", 0, byScenario[0].Max(row => row.Number("period_s"))!.Value), new Scale(title, 0));
        foreach (var (index, spectra) in byScenario.Index())
        {
            var name = spectra.Key == "" ? "KTP-N.2-89" : $"EN 1998-1, {spectra.Key}";
            Draw($"{name}, elastic", elastic, Pen.Series(index) with { Dash = LineStyle.Solid });
            Draw($"{name}, design", design, Pen.Series(index) with { Dash = LineStyle.Dash });

            void Draw(string label, SpectrumKind kind, Pen pen) =>
                chart.Curve(label, spectra.Where(row => row.Text("kind") == Names.Of(kind)), "period_s", "sa_g", pen);
        }
        return chart;
    }
}
