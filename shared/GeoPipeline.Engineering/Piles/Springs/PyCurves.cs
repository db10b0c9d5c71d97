namespace GeoPipeline.Engineering.Piles.Springs;

/// <summary>The soil's reaction p against the deflection y at one depth. It is odd in y and unloads along itself.</summary>
internal interface IPyCurve
{
    /// <summary>The ultimate reaction; null for a spring that never yields.</summary>
    double? PuKnM { get; }

    /// <summary>p and dp/dy for y ≥ 0.</summary>
    (double PKnM, double SlopeKpa) At(double deflectionM);
}

internal static class PyCurve
{
    /// <summary>k is always the initial slope, so that the linear and nonlinear analyses describe one soil.</summary>
    public static double KKpa(this IPyCurve curve) => curve.At(0).SlopeKpa;

    /// <summary>p and dp/dy for a deflection of either sign.</summary>
    public static (double PKnM, double SlopeKpa) Reaction(this IPyCurve curve, double deflectionM)
    {
        var (p, slope) = curve.At(Math.Abs(deflectionM));
        return (Math.CopySign(p, deflectionM), slope);
    }
}

internal sealed class LinearCurve(double kKpa) : IPyCurve
{
    public static LinearCurve NoSupport { get; } = new(0);

    public double? PuKnM => null;

    public (double PKnM, double SlopeKpa) At(double deflectionM) => (kKpa * deflectionM, kKpa);
}

internal sealed class BilinearCurve(double kKpa, double puKnM) : IPyCurve
{
    public double? PuKnM => puKnM;

    public (double PKnM, double SlopeKpa) At(double deflectionM) => kKpa * deflectionM < puKnM ? (kKpa * deflectionM, kKpa) : (puKnM, 0);
}

/// <summary>API RP 2GEO, sand under static load.</summary>
internal sealed class ApiSandCurve(double kKpa, double puKnM) : IPyCurve
{
    public double? PuKnM => puKnM;

    public (double PKnM, double SlopeKpa) At(double deflectionM)
    {
        if (puKnM == 0)
            return (0, 0);
        var mobilised = Math.Tanh(kKpa * deflectionM / puKnM);
        return (puKnM * mobilised, kKpa * (1 - mobilised * mobilised));
    }
}

/// <summary>API RP 2GEO, soft clay under static load.</summary>
internal sealed class ApiClayCurve(double puKnM, double y50M) : IPyCurve
{
    private static readonly double[] YOverY50 = [0, 0.1, 0.3, 1, 3, 8];
    private static readonly double[] POverPu = [0, 0.23, 0.33, 0.50, 0.72, 1];

    public double? PuKnM => puKnM;

    public (double PKnM, double SlopeKpa) At(double deflectionM)
    {
        var ratio = deflectionM / y50M;
        for (var i = 1; i < YOverY50.Length; i++)
        {
            if (ratio >= YOverY50[i])
                continue;
            var slope = (POverPu[i] - POverPu[i - 1]) / (YOverY50[i] - YOverY50[i - 1]);
            return (puKnM * (POverPu[i - 1] + slope * (ratio - YOverY50[i - 1])), puKnM * slope / y50M);
        }
        return (puKnM, 0);
    }
}

/// <summary>Matlock (1970), static. The cube root is infinitely stiff at rest, so a chord replaces it up to 0.1 y50.</summary>
internal sealed class MatlockCurve(double puKnM, double y50M) : IPyCurve
{
    private static readonly double ChordSlope = 0.5 * Math.Cbrt(0.1) / 0.1;

    public double? PuKnM => puKnM;

    public (double PKnM, double SlopeKpa) At(double deflectionM)
    {
        var ratio = deflectionM / y50M;
        if (ratio < 0.1)
            return (puKnM * ChordSlope * ratio, puKnM * ChordSlope / y50M);
        if (ratio >= 8)
            return (puKnM, 0);
        var p = 0.5 * puKnM * Math.Cbrt(ratio);
        return (p, p / (3 * deflectionM));
    }
}
