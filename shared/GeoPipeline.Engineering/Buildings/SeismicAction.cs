using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>The horizontal spectra at 5 % damping, with the importance factor already in a_g.</summary>
internal sealed record SeismicAction(Ec8Spectrum Spectrum, double Beta = 0.2)
{
    public double TcS => Spectrum.Shape.TcS;

    public double ElasticG(double periodS) => Spectrum.ElasticHorizontalG(periodS);

    public double DesignG(double periodS, double q) => Spectrum.DesignHorizontalG(periodS, q, Beta);

    /// <summary>With q above 3.75 the plateau lies below the ordinate at T = 0, and with a high β below the lower bound.</summary>
    public double GreatestDesignG(double q) => Math.Max(Math.Max(DesignG(0, q), DesignG(TcS, q)), Beta * Spectrum.AgG);
}
