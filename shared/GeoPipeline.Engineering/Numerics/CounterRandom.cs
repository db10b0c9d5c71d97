using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Numerics;

/// <summary>
/// Random numbers without state: draw number i depends on the seed, the stream and i alone, so work can be split, reordered
/// or repeated and still give the same bits, on any machine. The generator is SplitMix64 (Steele, Lea and Flood 2014).
/// Use one stream for one kind of draw: <see cref="Uniform"/> and <see cref="Normal"/> of one stream read the same bits.
/// </summary>
internal readonly struct CounterRandom
{
    private const ulong Gamma = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;
    private const ulong OneBits = 0x3FF0000000000000;

    // Taking this from a number in [1, 2) leaves the middle of one of 2^52 equal cells: never 0, never 1.
    private const double AlmostOne = 1 - 1.0 / (1L << 53);

    private readonly ulong origin;

    public CounterRandom(long seed) => origin = Mix(unchecked((ulong)seed));

    /// <summary>An independent source, as for one realisation or one variable. Streams can be nested.</summary>
    public CounterRandom Stream(long number) => new(unchecked((long)~Bits(number)));

    /// <summary>64 random bits.</summary>
    public ulong Bits(long index) => Mix(unchecked(origin + ((ulong)index + 1) * Gamma));

    /// <summary>Uniform between 0 and 1, both excluded.</summary>
    public double Uniform(long index) => BitConverter.UInt64BitsToDouble(Bits(index) >> 12 | OneBits) - AlmostOne;

    /// <summary>Standard normal.</summary>
    public double Normal(long index) => NormalPairs(index).First[0];

    /// <summary>
    /// Two independent standard normals (Box and Muller 1958) for each index from <paramref name="firstIndex"/> on, one index
    /// in each lane. The first of a pair is <see cref="Normal"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Vector<double> First, Vector<double> Second) NormalPairs(long firstIndex)
    {
        var counters = Vector.Create(unchecked(origin + (2 * (ulong)firstIndex + 1) * Gamma))
            + Vector<ulong>.Indices * unchecked(2 * Gamma);
        var radius = Vector.SquareRoot(-2 * PortableMath.Log(Uniforms(counters)));
        var (sin, cos) = PortableMath.SinCosOfTurns(Uniforms(counters + Vector.Create(Gamma)) - Vector.Create(0.5));
        return (radius * cos, radius * sin);
    }

    private static ulong Mix(ulong z)
    {
        z = unchecked((z ^ z >> 30) * FirstMultiplier);
        z = unchecked((z ^ z >> 27) * SecondMultiplier);
        return z ^ z >> 31;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Uniforms(Vector<ulong> z)
    {
        z = (z ^ z >>> 30) * FirstMultiplier;
        z = (z ^ z >>> 27) * SecondMultiplier;
        return Vector.AsVectorDouble((z ^ z >>> 31) >>> 12 | Vector.Create(OneBits)) - Vector.Create(AlmostOne);
    }
}
