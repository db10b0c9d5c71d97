using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>A complex value at each frequency of a grid, with the parts stored apart so that vectors can work on them.</summary>
internal sealed class ComplexSeries(int count)
{
    /// <summary>The storage is a whole number of blocks, and a block a whole number of vectors of any width.</summary>
    public const int BlockLength = 64;

    public double[] Real { get; } = new double[Padded(count)];
    public double[] Imaginary { get; } = new double[Padded(count)];

    public Complex this[int index]
    {
        get => new(Real[index], Imaginary[index]);
        set => (Real[index], Imaginary[index]) = (value.Real, value.Imaginary);
    }

    public LaneView Lanes => new(AsVectors(Real), AsVectors(Imaginary));

    public static int Padded(int count) => (count + BlockLength - 1) / BlockLength * BlockLength;

    public static Span<Vector<double>> AsVectors(double[] values) => MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());

    public void Fill(double value)
    {
        Array.Fill(Real, value);
        Array.Clear(Imaginary);
    }

    public void CopyTo(ComplexSeries other)
    {
        Real.CopyTo(other.Real, 0);
        Imaginary.CopyTo(other.Imaginary, 0);
    }

    /// <summary>The series, a vector of frequencies at a time.</summary>
    internal readonly ref struct LaneView(Span<Vector<double>> real, Span<Vector<double>> imaginary)
    {
        private readonly Span<Vector<double>> _real = real;
        private readonly Span<Vector<double>> _imaginary = imaginary;

        public int Length => _real.Length;

        public ComplexLanes this[int index]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => new(_real[index], _imaginary[index]);
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            set
            {
                _real[index] = value.Real;
                _imaginary[index] = value.Imaginary;
            }
        }
    }
}
