using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace GeoPipeline.Contracts.Manifests.Yaml;

/// <summary>Builds the tree from the parser's events, so that nesting and aliases are bounded and a repeated key is a fault.</summary>
internal sealed class YamlTree
{
    private const int MaxDepth = 24;
    private const long MaxNodes = 1_000_000;

    private readonly Parser parser;
    private readonly Dictionary<string, YamlNode> anchors = [];

    private YamlTree(string text) => parser = new Parser(new StringReader(text));

    public static YamlNode Parse(string text)
    {
        // Text pasted from a web page or a word processor has no-break spaces where YAML needs plain ones.
        var tree = new YamlTree(text.Replace('\u00A0', ' '));
        try
        {
            return tree.Document();
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException)
        {
            // For a tab, the parser names the line on which the whole map starts.
            if (fault.Message.Contains(" tab ", StringComparison.Ordinal)
                && Array.FindIndex(text.Split('\n'), row => row.TrimStart(' ').StartsWith('\t')) is >= 0 and var tabbed)
            {
                throw new ManifestException(tabbed + 1, "this line is indented with a tab, which YAML forbids. Use spaces.");
            }
            var line = (int)((fault as YamlException)?.Start.Line ?? tree.parser.Current?.End.Line ?? 1);
            throw new ManifestException(line, $"this is not valid YAML: {fault.Message.TrimEnd('.')}. Indent with spaces, close every "
                + "bracket, and put quotes around a text that starts with * or holds a colon.");
        }
    }

    private YamlNode Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            return new YamlMap(1, []);
        var root = Node(0);
        parser.Consume<DocumentEnd>();
        if (parser.TryConsume<DocumentStart>(out var second) && Node(0) is not YamlScalar { IsEmpty: true })
            throw new ManifestException((int)second.Start.Line, "a second document starts here. Remove the `---`.");
        return root;
    }

    private YamlNode Node(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return anchors.GetValueOrDefault(alias.Value.Value) ?? throw new ManifestException((int)alias.Start.Line,
                $"`*{alias.Value}` refers to no earlier anchor. If it is a glob, put it in quotes: \"*{alias.Value}\".");
        }
        var start = parser.Consume<NodeEvent>();
        var line = (int)start.Start.Line;
        if (depth > MaxDepth)
            throw TooDeep(line);
        var node = start switch
        {
            Scalar scalar => new YamlScalar(line, scalar.Value, scalar.Style != ScalarStyle.Plain),
            SequenceStart => List(line, depth),
            _ => Map(line, depth),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor.Value] = node;
        return node;
    }

    private YamlNode List(int line, int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Node(depth + 1));
        return Measured(new YamlList(line, items), items);
    }

    private YamlNode Map(int line, int depth)
    {
        var entries = new OrderedDictionary<string, YamlEntry>();
        var merged = new List<YamlNode>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Node(depth + 1) as YamlScalar ?? throw new ManifestException(line, "a key must be a plain word.");
            var value = Node(depth + 1);
            if (key is { Text: "<<", Quoted: false })
                merged.AddRange(value is YamlList list ? list.Items : [value]);
            else if (!entries.TryAdd(key.Text, new YamlEntry(key.Line, key.Text, value)))
                throw new ManifestException(key.Line,
                    $"`{key.Text}` is already set on line {entries[key.Text].Line}. Keep one of the two.");
        }
        Measured(new YamlList(line, merged), merged);
        foreach (var source in merged)
        {
            foreach (var entry in (source as YamlMap ?? throw new ManifestException(source.Line, "`<<` takes a map.")).Entries)
                entries.TryAdd(entry.Key, entry);
        }
        return Measured(new YamlMap(line, [.. entries.Values]), [.. entries.Values.Select(entry => entry.Value)]);
    }

    private static YamlNode Measured(YamlNode node, List<YamlNode> children)
    {
        var (size, height) = (1 + children.Sum(child => child.Size), 1 + children.Select(child => child.Height).DefaultIfEmpty().Max());
        if (size > MaxNodes)
            throw new ManifestException(node.Line, $"aliases expand to more than {MaxNodes:N0} values. Use fewer of them.");
        return height > MaxDepth ? throw TooDeep(node.Line) : node with { Size = size, Height = height };
    }

    private static ManifestException TooDeep(int line) => new(line, $"values are nested more than {MaxDepth} deep; no key needs that.");
}
