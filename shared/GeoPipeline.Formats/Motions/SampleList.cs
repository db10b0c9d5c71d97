using System.Buffers;
using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Formats.Motions;

/// <summary>Gathers a record's values, and makes the checks that hold in every format.</summary>
internal sealed class SampleList(MotionText text)
{
    public const int MaxPoints = 500_000;

    // Far beyond any unit's range either way. Within these, no square or ratio of a result can leave the range of a double.
    private const double GreatestValue = 1e12;
    private const double LeastPeakG = 1e-15;

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789+-.,eE");

    private readonly List<double> _values = [];
    private (int Least, int Greatest) _earlierTail = (int.MaxValue, 0);
    private (int Line, int Tail, bool EndsLine) _last;
    private bool _hasExponents;

    public int Count => _values.Count;

    public void Add(double value, ReadOnlySpan<char> written, int line)
    {
        if (Math.Abs(value) > GreatestValue)
            throw MotionFault.BadValue(line, written, "an acceleration");
        if (Count == MaxPoints)
            throw MotionFault.TooLong();
        if (Count > 0)
            _earlierTail = (Math.Min(_earlierTail.Least, _last.Tail), Math.Max(_earlierTail.Greatest, _last.Tail));
        var mark = written.IndexOfAny('.', ',');
        _last = (line, mark < 0 ? 0 : written.Length - mark, text.Lines[line - 1].AsSpan().EndsWith(written));
        _hasExponents |= written.ContainsAny('e', 'E');
        _values.Add(value);
    }

    /// <summary>What is not a number is a cut, not a fault, if the file ends with it.</summary>
    public FileRejectedException NotANumber(ReadOnlySpan<char> written, int line) =>
        IsOpen(line) && text.Lines[line - 1].AsSpan().EndsWith(written) && !written.ContainsAnyExcept(NumberCharacters)
            ? CutInside(line)
            : MotionFault.BadValue(line, written, "a number");

    public Accelerogram ToRecord(int declaredCount, double timeStepS, double gPerUnit)
    {
        if (Count < declaredCount)
            throw new FileRejectedException(MotionFault.Truncated,
                $"The header declares {declaredCount} values, but the file ends after {Count}, at line {text.Lines.Count}. Copy or download it again.");
        if (Count < 2)
            throw new FileRejectedException(MotionFault.Truncated,
                $"A record needs 2 values or more, but this has {Count}. Export it again.");
        if (LastValueLooksCut())
            throw CutInside(_last.Line);
        if (timeStepS is not (>= 1e-6 and <= 10))
            throw new FileRejectedException(MotionFault.Bad,
                $"The time step is {timeStepS} s, but 0.000001 to 10 s is expected. Give it in seconds.");

        var record = new Accelerogram([.. _values.Select(value => value * gPerUnit)], timeStepS);
        return record.PgaG >= LeastPeakG
            ? record
            : throw new FileRejectedException("motion_empty", $"All {Count} values are zero. Export the record again, or leave it out.");
    }

    private static FileRejectedException CutInside(int line) => new(MotionFault.Truncated,
        $"The file seems to end in the middle of a number, at line {line}. Copy it again or, if it is whole, end it with a line break.");

    private bool IsOpen(int line) => text.LastLineIsOpen && line == text.Lines.Count;

    /// <summary>1.3E-04 cut to 1.3 is still a number, and would become the peak of the record.</summary>
    private bool LastValueLooksCut()
    {
        if (!IsOpen(_last.Line) || !_last.EndsLine)
            return false;
        var shorterThanAll = _earlierTail.Least == _earlierTail.Greatest && _last.Tail < _earlierTail.Least;
        return shorterThanAll || (_hasExponents && Math.Abs(_values[^1]) > _values.SkipLast(1).Max(Math.Abs));
    }
}
