namespace GeoPipeline.Engineering.Sites;

/// <summary>The elastic and design spectra of EN 1998-1:2004, 3.2.2, in g. The code defines the elastic ones up to 4 s.</summary>
/// <param name="AgG">The design ground acceleration on rock: importance factor × agR.</param>
/// <param name="Type">The spectrum type, which also sets the vertical acceleration.</param>
/// <param name="Shape">The horizontal soil factor and corner periods.</param>
public sealed record Ec8Spectrum(double AgG, Ec8SpectrumType Type, Ec8Shape Shape)
{
    private static readonly Ec8Shape VerticalShape = new(1, 0.05, 0.15, 1);

    /// <summary>The vertical design acceleration avg of table 3.4.</summary>
    public double AvgG => (Type == Ec8SpectrumType.Type1 ? 0.9 : 0.45) * AgG;

    /// <summary>The spectra with the recommended values for a ground type.</summary>
    public static Ec8Spectrum Recommended(double agG, Ec8SpectrumType type, GroundType ground) =>
        new(agG, type, Ec8Shape.Recommended(type, ground));

    /// <summary>Type 1 above magnitude 5.5, else type 2. The code's test is on the surface-wave magnitude.</summary>
    public static Ec8SpectrumType TypeFor(double magnitude) => magnitude > 5.5 ? Ec8SpectrumType.Type1 : Ec8SpectrumType.Type2;

    /// <summary>Se(T), eqs. 3.2 to 3.5.</summary>
    public double ElasticHorizontalG(double periodS, double dampingPct = 5) =>
        AgG * Ordinate(Shape, periodS, start: 1, plateau: 2.5 * DampingCorrection(dampingPct));

    /// <summary>Sve(T), eqs. 3.8 to 3.11.</summary>
    public double ElasticVerticalG(double periodS, double dampingPct = 5) =>
        AvgG * Ordinate(VerticalShape, periodS, start: 1, plateau: 3 * DampingCorrection(dampingPct));

    /// <summary>
    /// Sd(T), eqs. 3.13 to 3.16, for the behaviour factor <paramref name="q"/> and the lower bound <paramref name="beta"/>.
    /// </summary>
    public double DesignHorizontalG(double periodS, double q, double beta = 0.2) => AgG * DesignOrdinate(Shape, periodS, q, beta);

    /// <summary>The vertical design spectrum of 3.2.2.5(5), with <paramref name="q"/> held to 1.5.</summary>
    public double DesignVerticalG(double periodS, double q, double beta = 0.2) =>
        AvgG * DesignOrdinate(VerticalShape, periodS, Math.Min(q, 1.5), beta);

    /// <summary>η, eq. 3.6.</summary>
    internal static double DampingCorrection(double dampingPct) => Math.Max(Math.Sqrt(10 / (5 + dampingPct)), 0.55);

    private static double DesignOrdinate(Ec8Shape shape, double periodS, double q, double beta)
    {
        var ordinate = Ordinate(shape, periodS, start: 2.0 / 3, plateau: 2.5 / q);
        return periodS > shape.TcS ? Math.Max(ordinate, beta) : ordinate; // The lower bound takes no soil factor.
    }

    private static double Ordinate(Ec8Shape shape, double periodS, double start, double plateau)
    {
        if (periodS <= shape.TbS)
            return shape.SoilFactor * (start + periodS / shape.TbS * (plateau - start));
        if (periodS <= shape.TcS)
            return shape.SoilFactor * plateau;
        if (periodS <= shape.TdS)
            return shape.SoilFactor * plateau * shape.TcS / periodS;
        return shape.SoilFactor * plateau * shape.TcS * shape.TdS / (periodS * periodS);
    }
}
