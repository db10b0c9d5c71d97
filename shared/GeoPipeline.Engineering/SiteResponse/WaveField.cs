using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>
/// Vertical shear waves in a layered column, at all frequencies at once (Kramer 1996, 7.2.1), with the time factor e^(+iωt).
/// The amplitudes A (up) and B (down) grow with depth as e^(iωτ), τ being the complex travel time from the surface, and would
/// overflow in a deep damped column. They are kept without that factor, so only decaying exponentials are ever formed.
/// A first descent finds the surface motion. Later ones start from it, so memory does not grow with the number of sublayers.
/// </summary>
internal sealed class WaveField(SoilColumn column, FrequencyGrid grid, ComplexSeries inputG, SiteResponseSettings settings)
{
    private readonly Complex[] _velocityMS = new Complex[column.Sublayers.Length];
    private readonly Complex[] _impedanceRatio = new Complex[column.Sublayers.Length];
    private readonly Complex[] _timeFromBaseS = new Complex[column.Sublayers.Length + 1];
    private readonly double[] _inverseOmega = Array.ConvertAll(grid.Omega, omega => omega > 0 ? 1 / omega : 0);
    private readonly ComplexSeries _surfaceAmplitude = new(grid.Count);
    private readonly ComplexSeries _up = new(grid.Count);
    private readonly ComplexSeries _down = new(grid.Count);
    private readonly ComplexSeries _delay = new(grid.Count);
    private readonly ComplexSeries _response = new(grid.Count);

    private int Count => column.Sublayers.Length;

    /// <summary>Finds the waves that the input sets up in soil of these properties.</summary>
    public void Solve(SoilState[] soil)
    {
        SetProperties(soil);
        _up.Fill(1);
        _down.Fill(1);
        for (var m = 0; m < Count; m++)
            Descend(m);
        ScaleToInput();
    }

    /// <summary>The acceleration at the surface, in g. It is valid until the next call of any method.</summary>
    public ComplexSeries SurfaceAcceleration()
    {
        StartAtSurface();
        return SumAtTop(0);
    }

    /// <summary>The peak acceleration at the top of each sublayer, and last at the top of the half-space.</summary>
    public void PeakAccelerations(IRockMotion motion, Span<double> peaksG, CancellationToken cancellation)
    {
        peaksG[0] = motion.Peak(SurfaceAcceleration());
        for (var m = 0; m < Count; m++)
        {
            cancellation.ThrowIfCancellationRequested();
            Descend(m);
            peaksG[m + 1] = motion.Peak(SumAtTop(m + 1));
        }
    }

    /// <summary>The peak strain at the middle of each sublayer: ik(A − B)/(−ω²) = −i(A − B)/(ωV*).</summary>
    public void PeakStrains(IRockMotion motion, Span<double> peaksPct, CancellationToken cancellation)
    {
        StartAtSurface();
        DivideByOmega();
        for (var m = 0; m < Count; m++)
        {
            cancellation.ThrowIfCancellationRequested();
            var toStrainPct = -Complex.ImaginaryOne * 100 * Constants.GravityMS2 / _velocityMS[m];
            peaksPct[m] = motion.Peak(DifferenceAtMiddle(m, toStrainPct));
            Descend(m);
        }
    }

    /// <summary>G*/G.</summary>
    internal static Complex ModulusFactor(ComplexModulus form, double d) => form switch
    {
        ComplexModulus.Dormieux => new(Math.Sqrt(1 - 4 * d * d), 2 * d),
        ComplexModulus.Shake91 => new(1 - 2 * d * d, 2 * d * Math.Sqrt(1 - d * d)),
        ComplexModulus.Kramer => new(1 - d * d, 2 * d),
        _ => new(1, 2 * d),
    };

    private Complex TravelTimeS(int m) => column.Sublayers[m].ThicknessM / _velocityMS[m];

    private Complex ComplexVelocityMS(double vsMS, SoilState state) =>
        vsMS * Complex.Sqrt(state.ModulusRatio * ModulusFactor(settings.ComplexModulus, state.DampingPct / 100));

    private void SetProperties(SoilState[] soil)
    {
        var rock = column.HalfSpace;
        var impedanceBelow = rock.UnitWeightKnM3 / Constants.GravityMS2 * ComplexVelocityMS(rock.VsMS, new SoilState(1, rock.DampingPct));
        for (var m = Count - 1; m >= 0; m--)
        {
            _velocityMS[m] = ComplexVelocityMS(column.Sublayers[m].VsMS, soil[m]);
            var impedance = column.Sublayers[m].DensityTM3 * _velocityMS[m];
            _impedanceRatio[m] = impedance / impedanceBelow;
            _timeFromBaseS[m] = _timeFromBaseS[m + 1] + TravelTimeS(m);
            impedanceBelow = impedance;
        }
    }

    /// <summary>From the top of sublayer m to the top of the next: displacement (A + B) and stress (A − B) carry across.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend(int m)
    {
        grid.Delay(2 * TravelTimeS(m), 1, _delay);
        var up = _up.Lanes;
        var down = _down.Lanes;
        var delay = _delay.Lanes;
        var (half, halfRatio) = (new Vector<double>(0.5), ComplexLanes.All(_impedanceRatio[m] / 2));
        for (var i = 0; i < up.Length; i++)
        {
            var (a, b) = (up[i], down[i] * delay[i]);
            var (displacement, stress) = ((a + b) * half, (a - b) * halfRatio);
            up[i] = displacement + stress;
            down[i] = displacement - stress;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScaleToInput()
    {
        var up = _up.Lanes;
        var other = settings.Input == InputLocation.Outcrop ? _up.Lanes : _down.Lanes;
        var input = inputG.Lanes;
        var surface = _surfaceAmplitude.Lanes;
        for (var i = 0; i < up.Length; i++)
            surface[i] = input[i] / (up[i] + other[i]);
    }

    private void StartAtSurface()
    {
        _surfaceAmplitude.CopyTo(_up);
        _surfaceAmplitude.CopyTo(_down);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DivideByOmega()
    {
        var up = _up.Lanes;
        var down = _down.Lanes;
        var inverseOmega = ComplexSeries.AsVectors(_inverseOmega);
        for (var i = 0; i < up.Length; i++)
            down[i] = up[i] *= inverseOmega[i];
    }

    /// <summary>A + B where the descent stands, at the top of sublayer m.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ComplexSeries SumAtTop(int m)
    {
        grid.Delay(_timeFromBaseS[m], 1, _response);
        var up = _up.Lanes;
        var down = _down.Lanes;
        var response = _response.Lanes;
        for (var i = 0; i < up.Length; i++)
            response[i] *= up[i] + down[i];
        return _response;
    }

    /// <summary>factor·(A − B) half a sublayer below where the descent stands.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ComplexSeries DifferenceAtMiddle(int m, Complex factor)
    {
        grid.Delay(TravelTimeS(m), 1, _delay);
        grid.Delay(_timeFromBaseS[m] - TravelTimeS(m) / 2, factor, _response);
        var up = _up.Lanes;
        var down = _down.Lanes;
        var delay = _delay.Lanes;
        var response = _response.Lanes;
        for (var i = 0; i < up.Length; i++)
            response[i] *= up[i] - down[i] * delay[i];
        return _response;
    }
}
