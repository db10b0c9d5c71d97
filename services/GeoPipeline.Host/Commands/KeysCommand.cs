using System.CommandLine;
using GeoPipeline.Contracts;
using GeoPipeline.Host.Service;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Host.Commands;

internal sealed class KeysCommand : ICommand
{
    private readonly Option<string> data = ServeCommand.DataOption();

    public Command Define()
    {
        var name = new Argument<string>("NAME") { Description = "Who or what uses the key." };
        var scope = new Option<string>("--scope") { Description = "What the key may do.", Required = true }
            .AcceptOnlyFromAmong("read", "write");
        return new Command("keys", "Manage the service's API keys. Use the same settings as for `serve`.")
        {
            data,
            Subcommand(new("create", "Make a key, and show it once.") { name, scope }, async (keys, parsed, cancellation) =>
            {
                var chosen = parsed.GetRequiredValue(name);
                if (chosen.Length is 0 or > 64 || !chosen.All(letter => char.IsLetterOrDigit(letter) || "-_.@".Contains(letter)))
                    throw new CommandException("A key's name has 1 to 64 letters, digits, or any of - _ . @");
                var key = await keys.Create(chosen, Names.Parse<KeyScope>(parsed.GetRequiredValue(scope)), cancellation)
                    ?? throw new CommandException($"There is a key `{chosen}` already. Revoke it first, or choose another name.");
                await parsed.InvocationConfiguration.Error.WriteLineAsync("Keep this key now: only its hash is stored.");
                return [key];
            }),
            Subcommand(new("list", "List the keys."), async (keys, _, cancellation) => (await keys.List(cancellation)).Select(key =>
                $"{key.Name,-24} {key.Scope,-6} {(key.RevokedMs is null ? "created" : "revoked")} "
                    + $"{DateTimeOffset.FromUnixTimeMilliseconds(key.RevokedMs ?? key.CreatedMs):u}")),
            Subcommand(new("revoke", "End a key and its browser sessions at once.") { name }, async (keys, parsed, cancellation) =>
                await keys.Revoke(parsed.GetRequiredValue(name), cancellation)
                    ? [$"Revoked `{parsed.GetValue(name)}`."]
                    : throw new CommandException($"There is no key `{parsed.GetValue(name)}`. `geopipeline keys list` shows them.")),
        };
    }

    private Command Subcommand(Command command, Func<ApiKeys, ParseResult, CancellationToken, Task<IEnumerable<string>>> action)
    {
        command.SetAction(async (parsed, cancellation) =>
        {
            var settings = ServiceSettings.Read(("DATA", parsed.GetValue(data)));
            if (settings.HasSqlite)
                Directory.CreateDirectory(settings.DataFolder);
            await using var database = settings.OpenDatabase();
            await Schema.Migrate(database, cancellation);
            foreach (var line in await action(new ApiKeys(database), parsed, cancellation))
                await parsed.InvocationConfiguration.Output.WriteLineAsync(line);
            return ExitStatus.Success;
        });
        return command;
    }
}
