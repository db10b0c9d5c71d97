using System.Numerics;
using System.Runtime.CompilerServices;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>The frequencies at which waves are sent through a column.</summary>
internal abstract class FrequencyGrid
{
    protected FrequencyGrid(int count, Func<int, double> frequencyHz)
    {
        Count = count;
        Omega = new double[ComplexSeries.Padded(count)];
        for (var i = 0; i < count; i++)
            Omega[i] = 2 * Math.PI * frequencyHz(i);
    }

    public int Count { get; }

    /// <summary>In rad/s, padded as a <see cref="ComplexSeries"/> is.</summary>
    public double[] Omega { get; }

    /// <summary>Writes factor·e^(−iωτ). In damped ground the travel time τ is complex, and the delay also attenuates.</summary>
    public abstract void Delay(Complex travelTimeS, Complex factor, ComplexSeries result);
}

/// <summary>The bins of a Fourier transform. Their delays are powers of one number, which spares an exponential at each.</summary>
internal sealed class EvenGrid(int count, double stepHz) : FrequencyGrid(count, i => i * stepHz)
{
    private readonly ComplexSeries _firstBlock = new(ComplexSeries.BlockLength);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Delay(Complex travelTimeS, Complex factor, ComplexSeries result)
    {
        var exponent = -Complex.ImaginaryOne * Omega[1] * travelTimeS;
        var (binStep, blockStep) = (Complex.Exp(exponent), Complex.Exp(exponent * ComplexSeries.BlockLength));
        var power = Complex.One;
        for (var i = 0; i < ComplexSeries.BlockLength; i++, power *= binStep)
            _firstBlock[i] = power;

        var first = _firstBlock.Lanes;
        var all = result.Lanes;
        for (var start = 0; start < all.Length; start += first.Length, factor *= blockStep)
        {
            var atStart = ComplexLanes.All(factor);
            for (var i = 0; i < first.Length; i++)
                all[start + i] = atStart * first[i];
        }
    }
}

/// <summary>Any frequencies.</summary>
internal sealed class FreeGrid(IReadOnlyList<double> frequenciesHz) : FrequencyGrid(frequenciesHz.Count, i => frequenciesHz[i])
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Delay(Complex travelTimeS, Complex factor, ComplexSeries result)
    {
        var omega = ComplexSeries.AsVectors(Omega);
        var all = result.Lanes;
        for (var i = 0; i < all.Length; i++)
        {
            var turns = omega[i] * (-travelTimeS.Real / (2 * Math.PI));
            var (sin, cos) = PortableMath.SinCosOfTurns(turns - Vector.Round(turns));
            all[i] = ComplexLanes.All(factor) * new ComplexLanes(cos, sin) * PortableMath.Exp(omega[i] * travelTimeS.Imaginary);
        }
    }
}
