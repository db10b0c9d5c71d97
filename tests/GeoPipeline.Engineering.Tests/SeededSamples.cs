using CsCheck;

namespace GeoPipeline.Engineering.Tests;

internal static class SeededSamples
{
    /// <summary>Checks the same samples in every run. The seed of CsCheck's own Sample fixes only the first.</summary>
    public static void ForEach<T>(this Gen<T> generator, Action<T> check, int count)
    {
        var random = new PCG(stream: 1, seed: 1);
        for (var i = 0; i < count; i++)
            check(generator.Generate(random, null, out _));
    }
}
