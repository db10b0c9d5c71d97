using GeoPipeline.Contracts;
using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Motions;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;

namespace GeoPipeline.Reporting.SiteResponse;

internal sealed class ResponseSection : ReportSection
{
    private const int MostCasesDrawn = 12;

    public override ReportPlace Place => ReportPlace.SiteResponse;

    public override string Title => "Site response";

    public override Html Write(ReportData data)
    {
        var cases = data.Rows(SiteResponseTables.Summary);
        if (cases.Count == 0)
            return new Html();
        var drawn = cases.OrderByDescending(row => cases.Count > MostCasesDrawn ? row.Number("max_strain_pct") : 0).Take(MostCasesDrawn);
        var leftOut = cases.Count > MostCasesDrawn
            ? Html.Of($"<p class=\"note\">Of {cases.Count} analyses, the {MostCasesDrawn} with the greatest strain are drawn.</p>")
            : null;
        var sites = drawn.GroupBy(row => row.Text("site"), row => row.Text("scenario")).Select(site => Site(data, site.Key, site));
        return $"<p>{Settings(data.Manifest.SiteResponse)}</p>{MotionsSection.Warnings(data)}{Summary(data)}{leftOut}{sites}";
    }

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        var section = data.Manifest.SiteResponse;
        var sites = data.Rows(SiteResponseTables.Summary).Select(row => row.Text("site")).Distinct().ToList();
        if (sites.Count == 0)
            return [];
        var curves = sites.SelectMany(site => Json.Read<SoilProfile>(data.Attachment(site, SiteTasks.ProfileAttachment)).Layers)
            .Where(layer => layer.MeasuredCurves is null).Select(layer => layer.Curves).Distinct().Order();
        MethodSource?[] used =
        [
            new("Site response", "Schnabel, Lysmer and Seed (1972); Kramer (1996), chapter 7",
                "Total stress, level ground, vertical shear waves. Past a peak strain of 0.4 % a nonlinear analysis is called for."),
            .. curves.Select(SourceOf),
            section.Rvt is null ? null : new("Random vibration theory", "Vanmarcke (1975)", "No correction of the duration."),
            section.Randomise is null
                ? null
                : new("Randomised profiles", "Toro (1995)", "Only the layers' Vs varies, by up to 2 standard deviations."),
            new("Floor under the surface PGA", "After ASCE 7, 21.5.3 †", section.PgaFloor is { } floor
                ? $"Set to {floor} of S × rock PGA in this campaign."
                : "0.8 of S × rock PGA; all of it on a soft half-space, at large strain, or without convergence."),
        ];
        return used.OfType<MethodSource>();
    }

    private static MethodSource? SourceOf(SoilCurves curves) => curves switch
    {
        SoilCurves.Darendeli =>
            new("Soil curves by stress and plasticity", "Darendeli (2001)", "At 10 cycles and 1 Hz, and at least 5 kPa."),
        SoilCurves.VuceticDobry =>
            new("Soil curves by plasticity", "Vucetic and Dobry (1991)", "As pystrata read the figures; constant past 1 % strain."),
        SoilCurves.SeedIdrissSand =>
            new("Soil curves for sand", "Seed and Idriss (1970)", "As pystrata read the figures; constant past 1 % strain."),
        _ => null,
    };

    private static string Settings(SiteResponseSection section)
    {
        var method = section.Method == ResponseMethod.Linear
            ? "Linear analysis"
            : $"Equivalent-linear analysis at {section.StrainRatio} of the peak strain, iterated to {section.TolerancePct} %,";
        var input = section.Rvt is { } rvt ? $"a random vibration of {rvt.DurationS} s" : "the scaled records";
        var place = section.Input == InputLocation.Outcrop ? "on outcropping rock" : "within the ground at the top of the half-space";
        var scatter = section.Randomise is { } randomise
            ? $" Each profile is replaced by {randomise.Realisations} realisations (seed {randomise.Seed})."
            : "";
        return $"{method} with the {Names.Of(section.ComplexModulus)} complex modulus. The input is {input}, {place}.{scatter}";
    }

    private static Html Summary(ReportData data) =>
        new Grid(data.Rows(SiteResponseTables.Summary))
        { Caption = "Surface PGA as computed, before any floor", Source = SiteResponseTables.Summary }
            .Text("Site", "site")
            .Text("Scenario", "scenario")
            .Number("Runs", "runs", 0)
            .Number("Mean, g", "mean_pga_g", 3)
            .Number("Median, g", "median_pga_g", 3)
            .Number("σ of ln", "ln_std", 2)
            .Number("Greatest, g", "max_pga_g", 3)
            .Number("Amplification", "amplification", 2)
            .Number("Strain, %", Strain)
            .Markup("Converged",
                row => row.Number("unconverged") is > 0 and var count ? Show.Badge(Tone.Bad, $"{count} did not") : Html.Text("all"))
            .ToHtml();

    private static string Strain(TableRow row) => Show.Against(row.Number("max_strain_pct"), ResponseFindings.LargeStrainPct, 3);

    private static Html Site(ReportData data, string id, IEnumerable<string> scenarios)
    {
        var site = data.Manifest.Sites.First(entry => entry.Id == id);
        var cases = scenarios.Select(scenario =>
            Html.Of($"<h4>Scenario {scenario}</h4>{new ResponseFigures(data, id, scenario).ToHtml()}{Runs(data, id, scenario)}"));
        var problems = ProblemsSection.Beside(data, id, Upstream.OfProfile(data, site));
        return $"<h3>Response of {id}</h3>{problems}{cases}{Randomisation(data, id)}";
    }

    private static Html? Runs(ReportData data, string site, string scenario) => data.Manifest.SiteResponse.Randomise is not null
        ? null
        : new Grid(data.Rows(SiteResponseTables.Runs, site).Where(row => row.Text("scenario") == scenario))
        { Caption = "Each run", Source = SiteResponseTables.Runs, MaxRows = 40 }
            .Text("Motion", "motion")
            .Number("Scale", row => Show.Significant(row.Number("scale_factor")))
            .Number("Input PGA, g", "input_pga_g", 3)
            .Number("Surface PGA, g", "surface_pga_g", 3)
            .Number("Strain, %", Strain)
            .Number("At, m", "max_strain_depth_m", 1)
            .Number("Iterations", "iterations", 0)
            .Markup("Converged", row => row.Flag("converged") == true ? Html.Text("yes") : Show.Badge(Tone.Bad, "no"))
            .ToHtml();

    private static Html Randomisation(ReportData data, string site) =>
        new Grid(data.Rows(SiteResponseTables.Randomisation, site))
        { Caption = "The velocities that were drawn", Source = SiteResponseTables.Randomisation, MaxRows = 60 }
            .Number("Layer", "layer", 0)
            .Number("Median Vs, m/s", "median_vs_m_s", 0)
            .Number("Least, m/s", "min_vs_m_s", 0)
            .Number("Greatest, m/s", "max_vs_m_s", 0)
            .Number("σ of ln", "ln_std", 3)
            .Number("Correlation, model", "model_correlation", 2)
            .Number("Correlation, drawn", "sample_correlation", 2)
            .ToHtml();
}
