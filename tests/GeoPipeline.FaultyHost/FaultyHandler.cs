using System.Diagnostics;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.FaultyHost;

/// <summary>Makes the announced task of a location misbehave as the location's id says.</summary>
internal sealed class FaultyHandler(ITaskHandler inner) : ITaskHandler
{
    public TaskKind Kind => inner.Kind;

    public TaskResult Execute(string inputJson, TaskContext context)
    {
        bool Asks(string word) => Kind.Announced && inputJson.Contains(word, StringComparison.Ordinal);
        if (Asks("THROWS"))
            throw new InvalidOperationException("Thrown on request.");
        if (Asks("KILLS"))
            Process.GetCurrentProcess().Kill();
        // Deaf to its token, as a real hang would be.
        if (Asks("HANGS") || Asks("KILLS"))
            Thread.Sleep(Timeout.Infinite);
        if (Asks("SLOW"))
            Task.Delay(TimeSpan.FromMilliseconds(700), context.Cancellation).GetAwaiter().GetResult();
        return inner.Execute(inputJson, context);
    }
}
