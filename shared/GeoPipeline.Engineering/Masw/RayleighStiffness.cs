using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;
using Lanes = System.Numerics.Vector<double>;
using Vector = System.Numerics.Vector;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// The layer stiffness matrices of Kausel and Roësset (1981), condensed from the half-space up, with the mode count of Wittrick and
/// Williams (1971). Each vector lane is an independent trial of a frequency and a phase velocity.
/// </summary>
internal sealed class RayleighStiffness
{
    /// <summary>
    /// A slice spans under π radians of vertical shear phase, so that clamped on both faces it has no mode of its own to count.
    /// </summary>
    private const double MaxSlicePhase = 3;

    /// <summary>A layer with a smaller k·h is passed over: it moves the root less than rounding in its matrices would.</summary>
    private const double NegligibleKh = 2e-6;

    private readonly Medium[] _media;

    public RayleighStiffness(ReadOnlySpan<ElasticLayer> layers)
    {
        // With the half-space's shear modulus as the unit, products of determinants stay near 1.
        var unit = layers[^1].UnitWeightKnM3 * layers[^1].VsMS * layers[^1].VsMS;
        _media = new Medium[layers.Length];
        for (var i = 0; i < layers.Length; i++)
        {
            var (thicknessM, vs, vp, weight) = layers[i];
            _media[i] = new Medium(thicknessM ?? 0, 1 / (vs * vs), 1 / (vp * vp), weight / unit, weight / unit * vs * vs);
        }
    }

    /// <summary>Tries phase velocities <paramref name="c"/>, which must be under the half-space's Vs.</summary>
    /// <returns>
    /// How many modes are slower (exact for 0 and 1, else at least 2), and where that is 0 or 1 a function of c that has no poles
    /// and changes sign at the fundamental mode.
    /// </returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Lanes Modes, Lanes Secular) Evaluate(Lanes frequencyHz, Lanes c)
    {
        var (k, c2) = (2 * Math.PI * frequencyHz / c, c * c);
        var (z11, z12, z22) = HalfSpace(_media[^1], c2);
        var (modes, secular) = (Lanes.Zero, Lanes.One);
        for (var i = _media.Length - 2; i >= 0; i--)
        {
            ref readonly var medium = ref _media[i];
            var (qp, qs) = (Lanes.One - c2 * medium.InverseVp2, Lanes.One - c2 * medium.InverseVs2);
            var (rp, rs) = (Vector.SquareRoot(Vector.Abs(qp)), Vector.SquareRoot(Vector.Abs(qs)));
            var cuts = Vector.Floor(k * rs * (medium.ThicknessM / MaxSlicePhase));
            var slices = Lanes.One + Vector.ConditionalSelect(Vector.LessThan(qs, Lanes.Zero), cuts, Lanes.Zero);
            var kh = k * medium.ThicknessM / slices;
            Wave(qp, rp, kh, out var ep, out var cp, out var ap);
            Wave(qs, rs, kh, out var es, out var cs, out var @as);
            var (bp, bs) = (qp * ap, qs * @as);

            var e = ep * es - cp * cs;
            var halfInertia = c2 * (medium.Density / 2);
            var w = halfInertia / (e + e + ap * @as + bp * bs);
            var (t11, t22) = (w * (cp * @as - bp * cs), w * (ap * cs - cp * bs));
            var t12 = -w * (e + bp * bs) - (Lanes.One + qs) * (medium.Modulus / 2);
            var (x11, x22, x12) = (w * (bp * es - @as * ep), w * (bs * ep - ap * es), w * (cs * ep - cp * es));

            // Dividing each det P by det X / (Ep·Es) = w·ρc²/2 makes the product the same for any number of slices.
            var scale = Lanes.One / (w * halfInertia);
            var left = Vector.ConditionalSelect(Vector.LessThan(kh, new Lanes(NegligibleKh)), Lanes.Zero, slices);
            for (; Vector.GreaterThanAny(left, Lanes.Zero); left -= Lanes.One)
            {
                var active = Vector.GreaterThan(left, Lanes.Zero);
                var (p11, p12, p22) = (t11 + z11, z12 - t12, t22 + z22);
                var det = p11 * p22 - p12 * p12;
                modes += Vector.ConditionalSelect(active, NegativeEigenvalues(p11, det), Lanes.Zero);
                secular *= Vector.ConditionalSelect(active, det * scale, Lanes.One);

                // Z ← T − X·P⁻¹·Xᵀ, with Y = X·adj P.
                var (y11, y12) = (x11 * p22 - x12 * p12, x12 * p11 - x11 * p12);
                var (y21, y22) = (-x12 * p22 - x22 * p12, x22 * p11 + x12 * p12);
                var inverse = Lanes.One / det;
                z11 = Vector.ConditionalSelect(active, t11 - (y11 * x11 + y12 * x12) * inverse, z11);
                z12 = Vector.ConditionalSelect(active, t12 - (y12 * x22 - y11 * x12) * inverse, z12);
                z22 = Vector.ConditionalSelect(active, t22 - (y22 * x22 - y21 * x12) * inverse, z22);

                // A lane that has passed two modes has its answer, however many slices remain; one that has overflowed will get none.
                left = Vector.ConditionalSelect(Vector.LessThanOrEqual(modes, Lanes.One) & Vector.Equals(det, det), left, Lanes.Zero);
            }
        }

        var surface = z11 * z22 - z12 * z12;
        return (modes + NegativeEigenvalues(z11, surface), secular * surface);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Lanes Z11, Lanes Z12, Lanes Z22) HalfSpace(in Medium medium, Lanes c2)
    {
        var r = Vector.SquareRoot(Lanes.One - c2 * medium.InverseVp2);
        var s = Vector.SquareRoot(Lanes.One - c2 * medium.InverseVs2);
        var w = c2 * (medium.Density / 2) / (Lanes.One - r * s);
        return (w * r, w - new Lanes(medium.Modulus), w * s);
    }

    /// <summary>
    /// One body wave across a slice, with r = √|q|: C = cosh(r·kh) and A = sinh(r·kh)/r, both times E = exp(−r·kh) so that nothing
    /// overflows; or, where q is negative and the wave travels, the cosine and sine with E = 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Wave(in Lanes q, in Lanes r, in Lanes kh, out Lanes e, out Lanes c, out Lanes a)
    {
        var phase = r * kh;
        // exp(−100) is nothing beside 1, and the cap keeps products out of the slow subnormal range.
        var decay = PortableMath.Exp(-PortableMath.AtMost(phase, 100));
        (e, c, a) = (decay, (Lanes.One + decay * decay) * 0.5, (Lanes.One - decay * decay) * 0.5 / r);
        if (Vector.GreaterThanAll(q, Lanes.Zero))
            return;

        var decays = Vector.GreaterThan(q, Lanes.Zero);
        var (sin, cos) = PortableMath.SinCosOfTurns(Vector.ConditionalSelect(decays, Lanes.Zero, phase * (1 / Math.Tau)));
        e = Vector.ConditionalSelect(decays, e, Lanes.One);
        c = Vector.ConditionalSelect(decays, c, cos);
        a = Vector.ConditionalSelect(decays, a, Vector.ConditionalSelect(Vector.Equals(q, Lanes.Zero), kh, sin / r));
    }

    /// <summary>
    /// A symmetric 2×2 matrix has one negative eigenvalue if its determinant is negative, else two if its first element is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes NegativeEigenvalues(Lanes first, Lanes determinant) => Vector.ConditionalSelect(
        Vector.LessThan(determinant, Lanes.Zero),
        Lanes.One,
        Vector.ConditionalSelect(Vector.LessThan(first, Lanes.Zero), new Lanes(2), Lanes.Zero));

    private readonly record struct Medium(double ThicknessM, double InverseVs2, double InverseVp2, double Density, double Modulus);
}
