using System.Runtime.InteropServices;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>The cells under one heading, end to end in one buffer: a string for each would keep the garbage collector busy.</summary>
internal sealed class AgsCells
{
    private readonly List<char> _text = [];
    private readonly List<int> _starts = [0];

    public int Count => _starts.Count - 1;

    public bool HasValues => Enumerable.Range(0, Count).Any(row => !NumberText.IsMissing(this[row]));

    public ReadOnlySpan<char> this[int row] => CollectionsMarshal.AsSpan(_text)[_starts[row].._starts[row + 1]];

    public void Add(ReadOnlySpan<char> cell)
    {
        _text.AddRange(cell);
        _starts.Add(_text.Count);
    }

    public void ContinueLast(ReadOnlySpan<char> more)
    {
        _text.AddRange(more);
        _starts[^1] = _text.Count;
    }
}
