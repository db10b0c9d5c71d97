using System.Xml;

namespace GeoPipeline.Formats.Survey;

/// <summary>
/// An XML element under its local name. Its text lies in the caller's buffer, so a long list of readings makes no string.
/// </summary>
internal sealed class XmlTree(string name, int line)
{
    private const int DeepestNesting = 64;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreWhitespace = true,
        IgnoreComments = true,
    };

    private readonly List<(string Name, string Value)> _attributes = [];

    public string Name => name;

    public int Line => line;

    public List<XmlTree> Children { get; } = [];

    public ReadOnlyMemory<char> Text { get; private set; }

    /// <summary>Resolves no DTD and no entity. <paramref name="buffer"/> must be longer than the document.</summary>
    /// <exception cref="XmlException">The document is not well-formed.</exception>
    public static XmlTree Parse(ReadOnlyMemory<char> document, char[] buffer)
    {
        var (open, used) = (new Stack<XmlTree>([new XmlTree("", 0)]), 0);
        using var reader = XmlReader.Create(new MemoryReader(document.TrimStart()), Settings);
        var skippedLines = document.Span[..^document.TrimStart().Length].Count('\n');
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                if (open.Count > DeepestNesting)
                    throw new XmlException("Elements are nested more than 64 deep.");
                var element = new XmlTree(reader.LocalName, ((IXmlLineInfo)reader).LineNumber + skippedLines);
                open.Peek().Children.Add(element);
                if (!reader.IsEmptyElement)
                    open.Push(element);
                while (reader.MoveToNextAttribute())
                    element._attributes.Add((reader.LocalName, reader.Value));
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                open.Pop();
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                // Text that a comment interrupts goes on right behind its first part.
                var start = open.Peek().Children.Count == 0 ? used - open.Peek().Text.Length : used;
                while (reader.ReadValueChunk(buffer, used, buffer.Length - used) is > 0 and var read)
                    used += read;
                open.Peek().Text = buffer.AsMemory(start..used);
            }
        }
        return open.Peek();
    }

    public string? Attribute(string localName) => _attributes.Find(attribute => attribute.Name == localName).Value;

    /// <summary>The first element, from this one down, that passes the test.</summary>
    public XmlTree? Find(Predicate<XmlTree> test)
    {
        if (test(this))
            return this;
        foreach (var child in Children)
        {
            if (child.Find(test) is { } found)
                return found;
        }
        return null;
    }

    public XmlTree? Find(string localName) => Find(element => element.Name == localName);

    /// <summary>The outermost elements that have a child of this name.</summary>
    public IEnumerable<XmlTree> ParentsOf(string localName) =>
        Children.Exists(child => child.Name == localName) ? [this] : Children.SelectMany(child => child.ParentsOf(localName));

    private sealed class MemoryReader(ReadOnlyMemory<char> text) : TextReader
    {
        private ReadOnlyMemory<char> _rest = text;

        public override int Read(char[] buffer, int index, int count)
        {
            count = Math.Min(count, _rest.Length);
            _rest[..count].CopyTo(buffer.AsMemory(index));
            _rest = _rest[count..];
            return count;
        }
    }
}
