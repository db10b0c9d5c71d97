using System.Diagnostics;
using GeoPipeline.Contracts.Campaigns;
using Spectre.Console;

namespace GeoPipeline.Host.Terminal;

/// <summary>Told how far one named step has come.</summary>
internal delegate void ShowProgress(string step, long done, long total);

/// <summary>Bars on a terminal; anywhere else, plain lines that suit a log.</summary>
internal static class ProgressDisplay
{
    private static readonly TimeSpan LineInterval = TimeSpan.FromSeconds(2);

    public static Task<T> During<T>(TextWriter output, Func<ShowProgress, Task<T>> work) =>
        IsTerminal(output) ? Bars(output, work) : work(Lines(output));

    public static void Analyses(this ShowProgress show, IReadOnlyDictionary<string, TaskCounts> progress)
    {
        foreach (var (analysis, tasks) in progress)
            show(analysis, tasks.Done + tasks.Failed, tasks.Total);
    }

    private static bool IsTerminal(TextWriter output) => Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (output == Console.Out ? !Console.IsOutputRedirected : output == Console.Error && !Console.IsErrorRedirected);

    private static Task<T> Bars<T>(TextWriter output, Func<ShowProgress, Task<T>> work) => AnsiConsole
        .Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output), Interactive = InteractionSupport.Yes })
        .Progress()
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
