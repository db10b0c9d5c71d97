using System.Diagnostics;

namespace GeoPipeline.Service.Tests.Support;

internal static class Wait
{
    // Only a bound for a test that would otherwise hang; no test asserts a speed.
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(3);

    public static Task Until(Func<bool> condition, Func<string> whatFailed) => Until(() => Task.FromResult(condition()), whatFailed);

    public static async Task Until(Func<Task<bool>> condition, Func<string> whatFailed)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < Limit; await Task.Delay(100))
        {
            try
            {
                if (await condition())
                    return;
            }
            catch (HttpRequestException)
            {
                // The server is starting, or one of its own servers is away.
            }
        }
        Assert.Fail(whatFailed());
    }
}
