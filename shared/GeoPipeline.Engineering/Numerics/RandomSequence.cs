namespace GeoPipeline.Engineering.Numerics;

/// <summary>The draws of a <see cref="CounterRandom"/> one after another, for a search that cannot number them beforehand.</summary>
internal sealed class RandomSequence(CounterRandom source)
{
    private readonly CounterRandom uniforms = source.Stream(0);
    private readonly CounterRandom normals = source.Stream(1);
    private long drawn;

    /// <summary>Uniform between 0 and 1, both excluded.</summary>
    public double NextUniform() => uniforms.Uniform(drawn++);

    /// <summary>Standard normal.</summary>
    public double NextNormal() => normals.Normal(drawn++);

    /// <summary>One of 0 to <paramref name="count"/> − 1, each as likely.</summary>
    public int NextIndex(int count) => (int)Math.BigMul(uniforms.Bits(drawn++), (ulong)count, out _);
}
