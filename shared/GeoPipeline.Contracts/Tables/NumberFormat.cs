using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Contracts.Tables;

/// <summary>
/// Seven significant digits without trailing zeros. A campaign writes a hundred million of these, and the framework's "G7" is several times
/// slower.
/// </summary>
internal static class NumberFormat
{
    public const int MaxLength = 32;

    private const int LeastExponent = -5;
    private const ulong AsciiZeros = 0x3030303030303030;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11];

    /// <summary>Writes a finite value into at least <see cref="MaxLength"/> bytes, and returns how many it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(double value, Span<byte> to)
    {
        var size = Math.Abs(value);
        if (size is < 1e-5 or >= 9_999_999.5)
            return WriteRare(value, to);

        // 1233/4096 is log10(2): the binary exponent gives the decimal one, or one too few.
        var exponent = (((int)(BitConverter.DoubleToUInt64Bits(size) >> 52) - 1023) * 1233) >> 12;
        exponent += size >= PowersOfTen[exponent + 1 - LeastExponent] ? 1 : 0;
        var mantissa = (uint)double.ConvertToIntegerNative<int>(size * PowersOfTen[6 - exponent - LeastExponent] + 0.5);
        if (mantissa == 10_000_000)
            (mantissa, exponent) = (1_000_000, exponent + 1);
        var digits = EightDigits(mantissa) >> 8;
        var significant = 8 - BitOperations.LeadingZeroCount(digits) / 8;

        to[0] = (byte)'-';
        var at = value < 0 ? 1 : 0;
        if (exponent < 0)
        {
            "0.000000"u8.CopyTo(to[at..]);
            BinaryPrimitives.WriteUInt64LittleEndian(to[(at + 1 - exponent)..], digits | AsciiZeros);
            return at + 1 - exponent + significant;
        }
        var whole = exponent + 1;
        BinaryPrimitives.WriteUInt64LittleEndian(to[at..], digits | AsciiZeros);
        to[at + whole] = (byte)'.';
        BinaryPrimitives.WriteUInt64LittleEndian(to[(at + whole + 1)..], (digits >> (8 * whole)) | AsciiZeros);
        return at + (significant > whole ? significant + 1 : whole);
    }

    // One digit a byte, the first in the lowest, by halving: 8 digits, 2 × 4, 4 × 2, 8 × 1. The products divide by 100 and by 10.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(uint number)
    {
        var fours = (number / 10_000) | ((ulong)(number % 10_000) << 32);
        var hundreds = ((fours * 10486) >> 20) & 0x0000007F0000007F;
        var twos = hundreds | ((fours - 100 * hundreds) << 16);
        var tens = ((twos * 103) >> 10) & 0x000F000F000F000F;
        return tens | ((twos - 10 * tens) << 8);
    }

    private static int WriteRare(double value, Span<byte> to)
    {
        if (value == 0)
        {
            to[0] = (byte)'0';
            return 1;
        }
        value.TryFormat(to, out var used, Math.Abs(value) is > 1 and < 1e15 ? "F0" : "0.######e0", CultureInfo.InvariantCulture);
        return used;
    }
}
