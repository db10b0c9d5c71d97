using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>Walks through a block a vector of samples at a time. The normals of sample i depend on the seed and i alone.</summary>
internal sealed class NormalSamples(long seed, int dimension, SampleBlock block, CancellationToken cancellation)
{
    private readonly CounterRandom[] streams = [.. Enumerable.Range(0, (dimension + 1) / 2).Select(n => new CounterRandom(seed).Stream(n))];
    private readonly Vector<double>[] normals = new Vector<double>[dimension + 1];
    private int drawn;

    /// <summary>One vector for each variable, with one sample in each lane.</summary>
    public ReadOnlySpan<Vector<double>> Current => normals.AsSpan(0, dimension);

    /// <summary>How many lanes belong to the block: all, except perhaps at its end.</summary>
    public int Lanes { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        cancellation.ThrowIfCancellationRequested();
        Lanes = Math.Min(Vector<double>.Count, block.Count - drawn);
        if (Lanes == 0)
            return false;
        for (var pair = 0; pair < streams.Length; pair++)
            (normals[2 * pair], normals[2 * pair + 1]) = streams[pair].NormalPairs(block.First + drawn);
        drawn += Lanes;
        return true;
    }

    /// <summary>−1 in the lanes that belong to the block, as a comparison gives it, and 0 in the rest.</summary>
    public Vector<long> InBlock => Vector.LessThan(Vector<long>.Indices, Vector.Create((long)Lanes));
}
