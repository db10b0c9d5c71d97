using CsCheck;

namespace GeoPipeline.Tests;

internal static class Seeded
{
    /// <summary>The same values on every run. CsCheck's own <c>seed</c> fixes only the first iteration.</summary>
    public static List<T> Examples<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(stream: 1, seed: 1);
        return [.. Enumerable.Range(0, count).Select(_ => generator.Generate(random, null, out var _))];
    }
}
