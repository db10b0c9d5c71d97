using static GeoPipeline.Engineering.Liquefaction.Powers;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>
/// A cone reading on Robertson's normalised chart, as a function of the stress exponent n. Needs qt &gt; σ and σ' &gt; 0.
/// The three logarithms are taken once, so that trying another n costs a square root.
/// </summary>
internal readonly struct SoilBehaviour
{
    public const double PaKpa = 100;

    /// <summary>The boundary between sand-like and clay-like behaviour on the chart, whatever cutoff the user chooses.</summary>
    public const double ClayIc = 2.6;

    /// <summary>Less than this is the rounding of a difference that is 0.</summary>
    public const double LeastStressKpa = 1e-9;

    private readonly double _exponentOffset;

    public SoilBehaviour(double qtKpa, double fsKpa, double sigmaVKpa, double sigmaVEffKpa) : this(
        (Log10((qtKpa - sigmaVKpa) / PaKpa), Log10(PaKpa / sigmaVEffKpa), Log10(FrictionRatioPct(fsKpa, qtKpa - sigmaVKpa))),
        sigmaVEffKpa)
    {
    }

    /// <summary>From the logarithms that an earlier one took.</summary>
    public SoilBehaviour((double Net, double Stress, double Fr) logs, double sigmaVEffKpa)
    {
        (LogNet, LogStress, LogFr) = logs;
        _exponentOffset = 0.05 * sigmaVEffKpa / PaKpa - 0.15;
    }

    /// <summary>log((qt − σ)/pa).</summary>
    public double LogNet { get; }

    /// <summary>log(pa/σ').</summary>
    public double LogStress { get; }

    public double LogFr { get; }

    /// <summary>False for a missing value too, since NaN fails every comparison.</summary>
    public static bool IsDefined(double qtKpa, double fsKpa, double sigmaVKpa, double sigmaVEffKpa) =>
        qtKpa - sigmaVKpa > LeastStressKpa && sigmaVEffKpa > LeastStressKpa && !double.IsNaN(fsKpa);

    public static double FrictionRatioPct(double fsKpa, double resistanceKpa) => Math.Max(0.1, 100 * fsKpa / resistanceKpa);

    /// <summary>The index for any pair of normalised resistance and friction ratio.</summary>
    public static double Index(double logQ, double logFr) => Math.Sqrt(Square(3.47 - logQ) + Square(1.22 + logFr));

    /// <summary>Robertson's zones 2 (organic) to 7 (gravelly sand).</summary>
    public static int Zone(double ic) => ic switch { < 1.31 => 7, < 2.05 => 6, < 2.60 => 5, < 2.95 => 4, < 3.60 => 3, _ => 2 };

    /// <summary>Normalised resistance (qt − σ)/pa·(pa/σ')ⁿ, with no cap on the last factor.</summary>
    public double Q(double n) => Exp10(LogQ(n));

    public double Ic(double n) => Index(Math.Max(0, LogQ(n)), LogFr);

    /// <summary>Robertson (2009), before the cap of 1.</summary>
    public double Exponent(double ic) => 0.381 * ic + _exponentOffset;

    /// <summary>The exponent of Robertson &amp; Wride (1998): 1, 0.5 or 0.75.</summary>
    public double SteppedExponent() => Ic(1) > ClayIc ? 1 : Ic(0.5) <= ClayIc ? 0.5 : 0.75;

    public double SteppedIc() => Ic(SteppedExponent());

    /// <summary>The n of Robertson (2009) that satisfies n = min(1, Exponent(Ic(n))).</summary>
    public double IteratedExponent()
    {
        // With n = 0.381 Ic + offset, Ic² = (d − s·Ic)² + f²: a quadratic, with one positive root while |s| < 1.
        var s = 0.381 * LogStress;
        if (Math.Abs(s) >= 0.99)
            return Bisect();
        var d = 3.47 - LogQ(_exponentOffset);
        var f = 1.22 + LogFr;
        var ic = (d * d + f * f) / (d * s + Math.Sqrt(d * d + (1 - s * s) * f * f));
        return Math.Min(1, Exponent(ic));
    }

    private double LogQ(double n) => LogNet + n * LogStress;

    // Within a centimetre or two of the surface, where there may be several roots and plain iteration oscillates.
    // The cap often puts the root at the very end of the bracket, which a general root finder mistakes for a change of sign.
    private double Bisect()
    {
        var (low, high) = (-0.15, 1.0);
        while (high - low > 1e-9)
        {
            var n = (low + high) / 2;
            (low, high) = n > Exponent(Ic(n)) ? (low, n) : (n, high);
        }
        return high;
    }
}
