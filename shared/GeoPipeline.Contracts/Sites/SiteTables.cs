using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Sites;

internal sealed record SiteRow(string Site, SoilProfile? Profile, SiteClass Class);

internal sealed record ShakingRow(string Site, Scenario Scenario, SurfacePga? Surface, Ec8Spectrum? Spectrum);

internal enum SeismicCode { Ec8, Ktp }

internal enum SpectrumKind { ElasticHorizontal, ElasticVertical, DesignHorizontal, DesignVertical }

internal sealed record CodeSpectrumRow(string Site, string? Scenario, SeismicCode Code, SpectrumKind Kind, double PeriodS, double? SaG);

[Definitions]
internal static class SiteTables
{
    public static readonly Table<SiteRow> Sites = new Table<SiteRow>("sites", "Each site's class.") { IsSummary = true }
        .Text("site", "The site's id.", row => row.Site)
        .Number("profile_depth_m", "Depth of the top of the half-space.", row => row.Profile?.DepthM)
        .Number("vs30_m_s", "The time-averaged shear-wave velocity of the top 30 m.", row => row.Class.Vs30MS)
        .Flag("vs30_extrapolated", "Whether Vs30 rests on ground below what was surveyed.", row => row.Class.Vs30Extrapolated)
        .Number("vs30_regression_m_s", "Vs30 of a shallow profile by Boore et al. (2011). It decides nothing.",
            row => row.Class.Vs30RegressionMS)
        .Number("site_period_s", "Four times the travel time through the layers above the half-space.", row => row.Profile?.PeriodS)
        .Number("bedrock_depth_m", "Where Vs becomes and stays 800 m/s or more.", row => row.Class.BedrockDepthM)
        .Choice<GroundType>("ground_type", "The ground type of EN 1998-1.", row => row.Class.GroundType)
        .Text("special_ground", "`S1`, `S2` or both, where EN 1998-1 asks for a special study.", row => row.Class.SpecialGround)
        .Choice<NehrpClass>("nehrp_class", "The NEHRP class, by Vs30 alone.", row => row.Class.NehrpClass)
        .Choice<KtpCategory>("ktp_category", "The soil category of KTP-N.2-89, given or assumed.", row => row.Class.KtpCategory);

    public static readonly Table<ShakingRow> Shaking =
        new Table<ShakingRow>("site_shaking", "The shaking of each site in each scenario, as the other analyses use it.")
        { IsSummary = true }
        .Text("site", "The site's id.", row => row.Site)
        .Text("scenario", "The scenario's id.", row => row.Scenario.Id)
        .Number("rock_pga_g", "The scenario's peak acceleration on outcropping rock.", row => row.Scenario.RockPgaG)
        .Number("surface_pga_g", "Peak acceleration at the surface, without the importance factor.", row => row.Surface?.PgaG)
        .Choice<PgaSource>("pga_source", "`given`, `site_response`, `ec8_floor` or `ec8_soil_factor`.", row => row.Surface?.Source)
        .Count("spectrum_type", "The spectrum type of EN 1998-1.", row => (int?)row.Spectrum?.Type)
        .Number("ag_g", "The importance factor times `rock_pga_g`.", row => row.Spectrum?.AgG)
        .Number("soil_factor", "S.", row => row.Spectrum?.Shape.SoilFactor)
        .Number("tb_s", "Where the horizontal plateau starts.", row => row.Spectrum?.Shape.TbS)
        .Number("tc_s", "Where it ends.", row => row.Spectrum?.Shape.TcS)
        .Number("td_s", "Where the range of constant displacement starts.", row => row.Spectrum?.Shape.TdS);

    public static readonly Table<CodeSpectrumRow> CodeSpectra =
        new Table<CodeSpectrumRow>("code_spectra", "Each ordinate of each code spectrum.")
        .Text("site", "The site's id.", row => row.Site)
        .Text("scenario", "The scenario's id. KTP spectra have none.", row => row.Scenario)
        .Choice<SeismicCode>("code", "`ec8` or `ktp`.", row => row.Code)
        .Choice<SpectrumKind>("kind",
            "`elastic_horizontal`, `elastic_vertical`, `design_horizontal` or `design_vertical`.", row => row.Kind)
        .Number("period_s", "The period.", row => row.PeriodS)
        .Number("sa_g", "Spectral acceleration. Empty beyond 4 s in the elastic spectra of EN 1998-1, which end there.", row => row.SaG);
}
