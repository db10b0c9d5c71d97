using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;
using Lanes = System.Numerics.Vector<double>;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>
/// How often a surface PGA is exceeded by earthquakes of one magnitude: straight between its points in ln λ against ln a, and
/// continued along its end segments. A curve of one point is a step, and gives a lower bound.
/// </summary>
internal sealed class HazardCurve
{
    private const double LnNegligibleRate = -700;

    private readonly double[] lnPga;
    private readonly double[] lnRate;
    private readonly double[] slopes;

    /// <summary>The PGA must rise and the rate fall.</summary>
    public HazardCurve(double magnitude, IEnumerable<double> pgaG, IEnumerable<double> annualRate)
    {
        (Magnitude, lnPga, lnRate) = (magnitude, [.. pgaG.Select(a => Math.Log(a))], [.. annualRate.Select(rate => Math.Log(rate))]);
        slopes = [.. Enumerable.Range(0, lnPga.Length - 1).Select(i => (lnRate[i + 1] - lnRate[i]) / (lnPga[i + 1] - lnPga[i]))];
    }

    public double Magnitude { get; }

    public bool IsOnePoint => lnPga.Length == 1;

    /// <summary>λ(a); 0 for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes AnnualRate(Lanes lnPgaG)
    {
        if (IsOnePoint)
        {
            var isBelow = Vector.LessThan(lnPgaG, Vector.Create(lnPga[0]));
            return Vector.ConditionalSelect(isBelow, PortableMath.Exp(Vector.Create(lnRate[0])), Lanes.Zero);
        }

        var ln = PortableMath.Line(lnRate[0], slopes[0], lnPgaG - Vector.Create(lnPga[0]));
        for (var i = 1; i < slopes.Length; i++)
        {
            var past = lnPgaG - Vector.Create(lnPga[i]);
            ln = Vector.ConditionalSelect(Vector.GreaterThan(past, Lanes.Zero), PortableMath.Line(lnRate[i], slopes[i], past), ln);
        }
        return Vector.ConditionalSelect(Vector.GreaterThan(ln, Vector.Create(LnNegligibleRate)), PortableMath.Exp(ln), Lanes.Zero);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<long> IsExtrapolated(Lanes lnPgaG) =>
        IsOnePoint ? default : Vector.LessThan(lnPgaG, Vector.Create(lnPga[0])) | Vector.GreaterThan(lnPgaG, Vector.Create(lnPga[^1]));
}
