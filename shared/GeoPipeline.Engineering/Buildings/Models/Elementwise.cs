using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>
/// The inner loops of the structural analyses. They work element by element, so no result depends on the vector width.
/// TensorPrimitives has the same, but runs many times slower until it is recompiled, and a run is over by then.
/// </summary>
internal static class Elementwise
{
    /// <summary>target += factor·source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddMultiple(ReadOnlySpan<double> source, double factor, Span<double> target)
    {
        if (factor == 0)
            return;
        var i = 0;
        for (; i <= source.Length - Vector<double>.Count; i += Vector<double>.Count)
            (new Vector<double>(target[i..]) + factor * new Vector<double>(source[i..])).CopyTo(target[i..]);
        for (; i < source.Length; i++)
            target[i] += factor * source[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProducts(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> target)
    {
        for (var i = 0; i < target.Length; i++)
            target[i] += left[i] * right[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Divide(Span<double> values, double divisor)
    {
        foreach (ref var value in values)
            value /= divisor;
    }
}
