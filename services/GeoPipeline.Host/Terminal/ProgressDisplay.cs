using System.Diagnostics;
using Spectre.Console;

namespace GeoPipeline.Host.Terminal;

/// <summary>Told how far one named step has come.</summary>
internal delegate void ShowProgress(string step, long done, long total);

/// <summary>Bars on a terminal; anywhere else, plain lines that suit a log.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(2);

    public static Task<T> During<T>(TextWriter output, Func<ShowProgress, Task<T>> work) =>
        output == Console.Out && !Console.IsOutputRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb" ? Bars(work) : work(Lines(output));

    private static Task<T> Bars<T>(Func<ShowProgress, Task<T>> work) => AnsiConsole.Progress()
        .Columns(new TaskDescriptionColumn { Alignment = Justify.Left }, new ProgressBarColumn(), new PercentageColumn())
        .StartAsync(context =>
        {
            var bars = new Dictionary<string, ProgressTask>();
            return work((step, done, total) =>
            {
                if (!bars.TryGetValue(step, out var bar))
                    bars[step] = bar = context.AddTask(Markup.Escape(step));
                (bar.Description, bar.MaxValue, bar.Value) = (Markup.Escape($"{step} {done}/{total}"), Math.Max(total, 1), done);
            });
        });

    private static ShowProgress Lines(TextWriter output)
    {
        var (clock, shown) = (Stopwatch.StartNew(), new Dictionary<string, (long Done, TimeSpan At)>());
        return (step, done, total) =>
        {
            var last = shown.TryAdd(step, (0, clock.Elapsed)) ? (0, clock.Elapsed) : shown[step];
            if (done == last.Item1 || (done < total && clock.Elapsed - last.Item2 < LineInterval))
                return;
            shown[step] = (done, clock.Elapsed);
            output.WriteLine($"{step}: {done} of {total}");
        };
    }
}
