using System.CommandLine;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Platform;

namespace GeoPipeline.Host;

internal static class ExitStatus
{
    /// <summary>Everything was read and analysed.</summary>
    public const int Success = 0;

    /// <summary><c>problems</c> holds an error, and the rest was delivered.</summary>
    public const int Errors = 1;

    /// <summary>Nothing was delivered. The cause is on standard error.</summary>
    public const int NotStarted = 2;

    public const int Interrupted = 130;
}

/// <summary>A command cannot go on, for a reason that the user can mend.</summary>
internal sealed class CommandException(string message) : Exception(message);

/// <summary>A command of <c>geopipeline</c>. Every implementation is found and offered.</summary>
internal interface ICommand
{
    Command Define();
}

internal static class CommandLine
{
    public static RootCommand Define()
    {
        var root = new RootCommand("From a folder of site-investigation files to a seismic geotechnical report.");
        foreach (var command in Catalog.Implementations<ICommand>(typeof(ICommand).Assembly))
            root.Subcommands.Add(command.Define());
        return root;
    }

    public static async Task<int> Run(string[] args, TextWriter output, TextWriter error, CancellationToken cancellation = default)
    {
        var parsed = Define().Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var invocation = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(20),
        };
        try
        {
            var status = await parsed.InvokeAsync(invocation, cancellation);
            return parsed.Errors.Count > 0 && status != ExitStatus.Success ? ExitStatus.NotStarted : status;
        }
        catch (OperationCanceledException)
        {
            await error.WriteLineAsync("Interrupted. The same command resumes the work.");
            return ExitStatus.Interrupted;
        }
        catch (Exception fault)
        {
            var expected = fault is CommandException or ManifestException or RefusalException or OutageException
                or IOException or UnauthorizedAccessException or InvalidDataException;
            await error.WriteLineAsync(expected ? fault.Message : $"This is a fault of the program; please report it.\n{fault}");
            return ExitStatus.NotStarted;
        }
    }
}
