using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Sites;

internal sealed class SitesSection : ReportSection
{
    private const int MostSitesDrawn = 20;

    public override ReportPlace Place => ReportPlace.Sites;

    public override string Title => "Sites and code spectra";

    public override Html Write(ReportData data)
    {
        var sites = data.Manifest.Sites;
        if (sites.Count == 0)
            return new Html();
        var liquefied = data.Rows(LiquefactionTables.Summary).Where(row => row.Number("liquefied_thickness_m") > 0)
            .Select(row => row.Text("location")).Distinct()
            .ToLookup(location => SiteMembership.SiteOf(location, sites, site => site.Locations)?.Id);
        var strongest = sites.OrderByDescending(site => data.Rows(SiteTables.Shaking, site.Id).Max(row => row.Number("surface_pga_g")));
        var drawn = sites.Count <= MostSitesDrawn ? sites : strongest.Take(MostSitesDrawn);
        var leftOut = sites.Count <= MostSitesDrawn
            ? null
            : Html.Of($"<p class=\"note\">Of {sites.Count} sites, the {MostSitesDrawn} with the strongest shaking are drawn.</p>");
        return $"{Classes(data, liquefied)}{Shaking(data)}{leftOut}{drawn.Select(site => Site(data, site, [.. liquefied[site.Id]]))}";
    }

    public override IEnumerable<MethodSource> Methods(ReportData data)
    {
        if (!data.HasRows(SiteTables.Sites))
            yield break;
        yield return new("Ground type and spectra", "EN 1998-1:2004, 3.1.2 and 3.2.2",
            "The class boundaries are closed by our choice. Moment magnitude stands in for Ms. The elastic spectra end at 4 s.");
        if (data.Rows(SiteTables.Sites).Any(row => row.Number("vs30_regression_m_s") is not null))
            yield return new("Vs30 of a shallow profile", "Boore, Thompson and Cadet (2011)",
                "Fitted to Japanese sites. It decides no class.");
        if (data.Manifest.CodeSpectra is { Enabled: true, Ktp: not null })
        {
            yield return new("Albanian code spectra", "KTP-N.2-89, as a 2025 site report for Lezhë tabulates it",
                "kE is linear between whole intensities †. Its categories rest on geology, not on velocity.");
        }
    }

    private static Html Classes(ReportData data, ILookup<string?, string> liquefied) =>
        new Grid(data.Rows(SiteTables.Sites))
        { Caption = "Site classes: the ground type of EN 1998-1, the NEHRP class and the KTP-N.2-89 category", Source = SiteTables.Sites }
            .Text("Site", "site")
            .Number("Vs30, m/s",
                row => Show.Fixed(row.Number("vs30_m_s"), 1) + (row.Flag("vs30_extrapolated") == true ? " (extrapolated)" : ""))
            .Number("Period, s", "site_period_s", 2)
            .Number("Bedrock, m", "bedrock_depth_m", 1)
            .Text("Ground", "ground_type")
            .Markup("Special", row => SpecialGround(row.Text("special_ground"), liquefied.Contains(row.Text("site"))))
            .Text("NEHRP", "nehrp_class")
            .Text("KTP", row => row.Text("ktp_category") + (IsCategoryGiven(data, row.Text("site")) ? "" : " (assumed)"))
            .ToHtml();

    private static bool IsCategoryGiven(ReportData data, string site) =>
        data.Manifest.Sites.First(entry => entry.Id == site).KtpCategory is not null;

    private static Html SpecialGround(string flags, bool liquefies) =>
        (liquefies && !flags.Contains("S2") ? $"{flags} S2?".Trim() : flags) is { Length: > 0 } text
            ? Show.Badge(Tone.Caution, text)
            : Html.Text(Show.Absent);

    private static Html Shaking(ReportData data) =>
        new Grid(data.Rows(SiteTables.Shaking)) { Caption = "The shaking that the other analyses use", Source = SiteTables.Shaking }
            .Text("Site", "site")
            .Text("Scenario", "scenario")
            .Number("Rock PGA, g", "rock_pga_g", 3)
            .Number("Surface PGA, g", "surface_pga_g", 3)
            .Text("Taken from", row => row.Text("pga_source") is { Length: > 0 } source ? InWords(Names.Parse<PgaSource>(source)) : null)
            .Number("Type", "spectrum_type", 0)
            .Number("ag, g", "ag_g", 3)
            .Number("S", "soil_factor", 2)
            .Number("TB, s", "tb_s", 2)
            .Number("TC, s", "tc_s", 2)
            .Number("TD, s", "td_s", 2)
            .ToHtml();

    private static string InWords(PgaSource source) => source switch
    {
        PgaSource.Given => "the scenario",
        PgaSource.SiteResponse => "site response",
        PgaSource.Ec8Floor => "the code's floor",
        _ => "soil factor",
    };

    private static Html Site(ReportData data, SiteEntry site, List<string> liquefied)
    {
        Html html = $"<h3>Site {site.Id}</h3>{ProblemsSection.Beside(data, site.Id, Upstream.OfProfile(data, site))}";
        if (liquefied.Count > 0)
        {
            Html cause = $"<strong>The ground may be S2.</strong> It liquefies at {Show.Some(liquefied)}.";
            html.Add(Show.Callout(Tone.Caution, $"{cause} On liquefiable ground EN 1998-1 asks for a special study of the shaking."));
        }
        if (data.Attachment(site.Id, SiteTasks.ProfileAttachment) is { } stored)
            html.Add(
                ProfileView.Of(site, Json.Read<SoilProfile>(stored), data.Rows(SiteTables.Sites, site.Id)[0].Number("vs30_m_s")!.Value));
        return html.Add(CodeSpectraFigure.Of(data, site.Id));
    }
}
