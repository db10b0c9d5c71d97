using System.Text.Json.Serialization;

namespace GeoPipeline.Engineering.Sites;

internal enum KtpCategory
{
    [JsonStringEnumMemberName("I")]
    I,
    [JsonStringEnumMemberName("II")]
    II,
    [JsonStringEnumMemberName("III")]
    III,
}

/// <summary>The horizontal spectra of the Albanian code KTP-N.2-89, in g.</summary>
internal sealed record KtpSpectrum(KtpCategory Category, double Ke)
{
    private const double LeastBeta = 0.65;

    private static readonly (double Ke7, double Ke8, double Ke9, double C, double GreatestBeta)[] ByCategory =
    [
        (0.08, 0.16, 0.27, 0.7, 2.3),
        (0.11, 0.22, 0.36, 0.8, 2.0),
        (0.14, 0.26, 0.42, 1.1, 1.7),
    ];

    /// <summary>For an intensity from 7 to 9; kE is linear between whole degrees.</summary>
    public static KtpSpectrum AtIntensity(KtpCategory category, double intensity)
    {
        var (ke7, ke8, ke9, _, _) = ByCategory[(int)category];
        return new(category, intensity <= 8 ? double.Lerp(ke7, ke8, intensity - 7) : double.Lerp(ke8, ke9, intensity - 8));
    }

    /// <summary>Our assumption. The code's categories rest on geology, not on velocity.</summary>
    public static KtpCategory AssumedCategory(GroundType ground) => ground switch
    {
        GroundType.A => KtpCategory.I,
        GroundType.D => KtpCategory.III,
        _ => KtpCategory.II,
    };

    public double ElasticG(double periodS)
    {
        var (_, _, _, c, greatestBeta) = ByCategory[(int)Category];
        return Ke * (periodS > 0 ? Math.Clamp(c / periodS, LeastBeta, greatestBeta) : greatestBeta);
    }

    public double DesignG(double periodS, double kr, double psi) => kr * psi * ElasticG(periodS);
}
