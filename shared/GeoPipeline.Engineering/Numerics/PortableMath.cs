using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Numerics;

/// <summary>
/// Elementary functions of vectors, good to about 1e-15, that give the same bits on every processor, at every vector width
/// and on every runtime, because they use only operations that IEEE 754 rounds exactly. <see cref="Math"/> and
/// <see cref="Vector"/> do not promise that, and workers on unlike machines must count the same samples.
/// </summary>
internal static class PortableMath
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int MantissaBits = 52;
    private const long SqrtHalfBits = 0x3FE6A09E667F3BCD;
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Remainder = 2.3190468138462996e-17;

    // Adding 1.5·2^52 rounds to a whole number and leaves it in the low bits.
    private const double Shifter = 6755399441055744.0;
    private const long ShifterBits = 0x4338000000000000;

    /// <summary>e^x, with x held to ±708 so that the result is neither 0 nor infinite.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> Exp(Vector<double> x)
    {
        x = AtMost(AtLeast(x, -708), 708);
        var shifted = Vector.FusedMultiplyAdd(x, Vector.Create(1 / Ln2), Vector.Create(Shifter));
        var k = shifted - Vector.Create(Shifter);
        var r = Vector.FusedMultiplyAdd(k, Vector.Create(-Ln2Remainder), Vector.FusedMultiplyAdd(k, Vector.Create(-Ln2), x));

        // Taylor's series for |r| ≤ ln 2/2, in groups that the processor can work on at once.
        var r2 = r * r;
        var r4 = r2 * r2;
        var series = Cubic(r, r2, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800);
        series = Vector.FusedMultiplyAdd(Vector.Create(1.0 / 479001600), r4, series);
        series = Vector.FusedMultiplyAdd(series, r4, Cubic(r, r2, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040));
        series = Vector.FusedMultiplyAdd(series, r4, Cubic(r, r2, 1, 1, 1.0 / 2, 1.0 / 6));
        return series * Vector.AsVectorDouble((Vector.AsVectorInt64(shifted) + Vector.Create(1023L)) << MantissaBits);
    }

    /// <summary>ln x for a finite x above 1e-307; NaN for x ≤ 0.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> Log(Vector<double> x)
    {
        // x = 2^k·m with √½ ≤ m < √2, and ln m = 2 artanh s.
        var exponent = (Vector.AsVectorInt64(x) - Vector.Create(SqrtHalfBits)) >> MantissaBits;
        var m = Vector.AsVectorDouble(Vector.AsVectorInt64(x) - (exponent << MantissaBits));
        var k = Vector.AsVectorDouble(exponent + Vector.Create(ShifterBits)) - Vector.Create(Shifter);
        var s = (m - Vector<double>.One) / (m + Vector<double>.One);

        var z = s * s;
        var z2 = z * z;
        var z4 = z2 * z2;
        var series = Vector.FusedMultiplyAdd(Vector.Create(2.0 / 17), z4, Cubic(z, z2, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15));
        series = Vector.FusedMultiplyAdd(series, z4, Cubic(z, z2, 2, 2.0 / 3, 2.0 / 5, 2.0 / 7));
        var log = Vector.FusedMultiplyAdd(s, series, k * Ln2);
        return Vector.ConditionalSelect(Vector.GreaterThan(x, Vector<double>.Zero), log, Vector.Create(double.NaN));
    }

    /// <summary>The sine and cosine of 2π·<paramref name="turns"/>, for at most half a turn either way.</summary>
    [MethodImpl(Inline)]
    public static (Vector<double> Sin, Vector<double> Cos) SinCosOfTurns(Vector<double> turns)
    {
        // Taylor's series at a quarter of the angle, which is then doubled twice.
        var x = turns * (Math.PI / 2);
        var z = x * x;
        var z2 = z * z;
        var high = Cubic(z, z2, 1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800, -1.0 / 1307674368000);
        var quarter = x * Vector.FusedMultiplyAdd(high, z2 * z2, Cubic(z, z2, 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040));
        var square = quarter * quarter;
        var halfSin = 2 * quarter * Vector.SquareRoot(Vector<double>.One - square);
        var halfCos = Vector<double>.One - 2 * square;
        return (2 * halfSin * halfCos, (halfCos - halfSin) * (halfCos + halfSin));
    }

    /// <summary>min(x, cap); NaN stays NaN.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> AtMost(Vector<double> x, double cap) =>
        Vector.ConditionalSelect(Vector.GreaterThan(x, Vector.Create(cap)), Vector.Create(cap), x);

    /// <summary>max(x, floor); NaN stays NaN.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> AtLeast(Vector<double> x, double floor) =>
        Vector.ConditionalSelect(Vector.LessThan(x, Vector.Create(floor)), Vector.Create(floor), x);

    /// <summary>a + b·x, rounded once.</summary>
    [MethodImpl(Inline)]
    public static Vector<double> Line(double a, double b, Vector<double> x) =>
        Vector.FusedMultiplyAdd(Vector.Create(b), x, Vector.Create(a));

    [MethodImpl(Inline)]
    private static Vector<double> Cubic(Vector<double> x, Vector<double> x2, double c0, double c1, double c2, double c3) =>
        Vector.FusedMultiplyAdd(Line(c2, c3, x), x2, Line(c0, c1, x));
}
