using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>
/// Complex numbers at neighbouring frequencies, one in each lane of a vector. Lanes never mix, so the width of the processor's
/// vectors changes no result.
/// </summary>
internal readonly struct ComplexLanes(Vector<double> real, Vector<double> imaginary)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly Vector<double> Real = real;
    public readonly Vector<double> Imaginary = imaginary;

    public static int Width => Vector<double>.Count;

    public ComplexLanes Conjugate
    {
        [MethodImpl(Inline)]
        get => new(Real, -Imaginary);
    }

    public ComplexLanes TimesI
    {
        [MethodImpl(Inline)]
        get => new(-Imaginary, Real);
    }

    [MethodImpl(Inline)]
    public static ComplexLanes All(Complex value) => new(new Vector<double>(value.Real), new Vector<double>(value.Imaginary));

    [MethodImpl(Inline)]
    public static ComplexLanes operator +(ComplexLanes a, ComplexLanes b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

    [MethodImpl(Inline)]
    public static ComplexLanes operator -(ComplexLanes a, ComplexLanes b) => new(a.Real - b.Real, a.Imaginary - b.Imaginary);

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(ComplexLanes a, Vector<double> b) => new(a.Real * b, a.Imaginary * b);

    [MethodImpl(Inline)]
    public static ComplexLanes operator *(ComplexLanes a, ComplexLanes b) =>
        new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Real * b.Imaginary + a.Imaginary * b.Real);

    /// <summary>The divisor is scaled first, so that its square cannot overflow.</summary>
    [MethodImpl(Inline)]
    public static ComplexLanes operator /(ComplexLanes a, ComplexLanes b)
    {
        var scale = Vector<double>.One / (Vector.Abs(b.Real) + Vector.Abs(b.Imaginary));
        var conjugate = new ComplexLanes(b.Real * scale, -b.Imaginary * scale);
        return a * conjugate * (scale / (conjugate.Real * conjugate.Real + conjugate.Imaginary * conjugate.Imaginary));
    }
}
