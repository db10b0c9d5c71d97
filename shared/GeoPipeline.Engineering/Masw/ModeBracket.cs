using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Masw;

/// <summary>
/// The search for the velocity at which the mode count leaves 0. The count alone moves the bracket's ends; the secular function only
/// chooses the next trial (regula falsi with the weights of Anderson and Björck, 1973). So the search ends on the bracket's width,
/// and never on a step that has stalled beside a trapped mode.
/// </summary>
internal struct ModeBracket(double floorMS, double ceilingMS, double guessMS, double firstStep, double relativeTolerance)
{
    /// <summary>After this many trials interpolation has had its chance, and bisection finishes the search.</summary>
    private const int InterpolatedTrials = 16;

    private double _low = floorMS, _high = ceilingMS, _step = firstStep;
    private double _atLow = double.NaN, _atHigh = double.NaN, _lowWeight = 1, _highWeight = 1;
    private bool _lowTried, _highTried, _lastWasLow;
    private int _trials;

    /// <summary>The velocity to try next; once <see cref="Advance"/> has returned true, the root, or NaN if there is none.</summary>
    public double VelocityMS { get; private set; } = Math.Clamp(guessMS, floorMS, ceilingMS);

    /// <summary>Takes the outcome of trying <see cref="VelocityMS"/>. True when the search is over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Advance(double modes, double secular)
    {
        var isLow = modes == 0;
        Narrow(isLow, modes <= 1 ? secular : double.NaN);
        if (!(_lowTried && _highTried))
        {
            // Still stepping out from the guess, with no root if the limit itself has been tried.
            var exhausted = _low >= _high;
            VelocityMS = exhausted ? double.NaN : isLow ? Math.Min(_high, _low * (1 + _step)) : Math.Max(_low, _high / (1 + _step));
            _step *= 2.5;
            return exhausted;
        }

        var width = relativeTolerance * _low;
        if (_high - _low <= width)
        {
            VelocityMS = Between(_atLow, _atHigh);
            return true;
        }

        // Keeping clear of both ends makes a trial beside the root land on its far side, which closes the bracket.
        var next = ++_trials > InterpolatedTrials ? (_low + _high) / 2 : Between(_atLow * _lowWeight, _atHigh * _highWeight);
        VelocityMS = Math.Clamp(next, _low + 0.49 * width, _high - 0.49 * width);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Narrow(bool isLow, double secular)
    {
        var sameEndAgain = isLow == _lastWasLow && _lowTried && _highTried;
        var progress = 1 - secular / (isLow ? _atLow : _atHigh);
        var damping = !sameEndAgain ? 1 : progress > 0 ? progress : 0.5;
        if (isLow)
            (_low, _atLow, _lowTried, _lowWeight, _highWeight) = (VelocityMS, secular, true, 1, _highWeight * damping);
        else
            (_high, _atHigh, _highTried, _highWeight, _lowWeight) = (VelocityMS, secular, true, 1, _lowWeight * damping);
        _lastWasLow = isLow;
    }

    /// <summary>Where the chord crosses zero, or the middle while the bracket holds more than one mode.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double Between(double atLow, double atHigh)
    {
        var share = atLow / (atLow - atHigh);
        return _low + (_high - _low) * (share is >= 0 and <= 1 ? share : 0.5);
    }
}
