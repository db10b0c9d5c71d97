namespace GeoPipeline.Engineering.Sites;

internal enum PgaSource
{
    Given,
    SiteResponse,
    Ec8Floor,
    Ec8SoilFactor,
}

/// <summary>The acceleration at the ground surface that the other analyses use, and where it comes from.</summary>
internal sealed record SurfacePga(double PgaG, PgaSource Source)
{
    /// <summary>After ASCE 7, 21.5.3 †.</summary>
    private const double TrustedResponseFloor = 0.8;

    /// <summary>
    /// The mean of a site response, held above a share of the code's S·agR: a doubtful response may not lower the demand.
    /// </summary>
    public static SurfacePga FromResponse(double meanPgaG, double codePgaG, bool doubtful, double? statedFloor)
    {
        var floorG = (statedFloor ?? (doubtful ? 1 : TrustedResponseFloor)) * codePgaG;
        return floorG > meanPgaG ? new(floorG, PgaSource.Ec8Floor) : new(meanPgaG, PgaSource.SiteResponse);
    }
}
