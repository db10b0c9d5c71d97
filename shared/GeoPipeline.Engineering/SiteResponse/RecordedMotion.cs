using System.Numerics;
using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>An accelerogram as input. A peak is the largest absolute sample of the response, the padding included.</summary>
internal sealed class RecordedMotion : IRockMotion
{
    private readonly double _timeStepS;
    private readonly PeakTransform _transform;

    public RecordedMotion(Accelerogram record)
    {
        var spectrum = FourierSpectrum.OfPadded(record);
        _timeStepS = record.TimeStepS;
        _transform = new PeakTransform(spectrum.Length);
        Grid = new EvenGrid(spectrum.Bins.Length, 1 / (spectrum.Length * record.TimeStepS));
        AccelerationG = new ComplexSeries(Grid.Count);
        for (var i = 0; i < Grid.Count; i++)
            AccelerationG[i] = spectrum.Bins[i];
    }

    public FrequencyGrid Grid { get; }

    public ComplexSeries AccelerationG { get; }

    public double Peak(ComplexSeries response) => _transform.Peak(response);

    public double[] PsaG(ComplexSeries accelerationG, IReadOnlyList<double> periodsS, double dampingPct, CancellationToken cancellation) =>
        ResponseSpectrum.PsaG(Spectrum(accelerationG), periodsS, dampingPct, cancellation);

    public Accelerogram TimeHistory(ComplexSeries accelerationG) =>
        new(Spectrum(accelerationG).Samples(refinement: 1).ToArray(), _timeStepS);

    private FourierSpectrum Spectrum(ComplexSeries series)
    {
        var bins = new Complex[Grid.Count];
        for (var i = 0; i < bins.Length; i++)
            bins[i] = series[i];
        return new FourierSpectrum(bins, _timeStepS);
    }
}
