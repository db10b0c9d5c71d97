using System.CommandLine;
using GeoPipeline.Contracts;
using GeoPipeline.Host;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Promises;

/// <summary>A program written against a release keeps working. The packages' own types are held by their PublicAPI files.</summary>
public sealed class SurfaceTests
{
    [Fact]
    public void No_command_or_flag_is_taken_away() =>
        Recorded.Promised("commands",
            Catalog.Implementations<ICommand>(typeof(ICommand).Assembly).SelectMany(command => Lines("", command.Define())));

    [Fact]
    public void No_manifest_key_or_value_is_taken_away_or_made_required() =>
        Recorded.Promised("manifest", ManifestKeys.All.SelectMany(entry =>
            ManifestKeys.Forms(entry.Key, entry.Key.Property.PropertyType)
                .Concat(entry.Key.Required ? [] : ["optional"])
                .Select(form => $"{entry.Path}: {form}")));

    [Fact]
    public void No_table_column_is_taken_away_or_moved() => Recorded.Promised("tables", Catalog.Tables.SelectMany(table =>
        table.Columns.Select((column, i) => $"{table.Name} {i + 1:00} {column.Name} {Names.Of(column.Type)}")));

    [Fact]
    public void No_example_is_taken_away() => Recorded.Promised("examples", Examples.Names);

    private static IEnumerable<string> Lines(string parent, Command command)
    {
        var name = $"{parent}{command.Name} ";
        return command.Options.SelectMany(option => option.Aliases.Append(option.Name)).Select(flag => name + flag)
            .Concat(command.Arguments.Select((argument, i) => $"{name}argument {i + 1} {argument.Name}"))
            .Concat(command.Subcommands.SelectMany(subcommand => Lines(name, subcommand)))
            .Append(name.TrimEnd());
    }
}
