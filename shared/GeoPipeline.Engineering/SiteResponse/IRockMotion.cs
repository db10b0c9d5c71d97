using GeoPipeline.Engineering.Motions;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>
/// The input of a site response, in the frequency domain. A record and a random vibration differ only in how a response's spectrum
/// becomes a peak. An instance keeps work space, and serves one thread.
/// </summary>
internal interface IRockMotion
{
    FrequencyGrid Grid { get; }

    ComplexSeries AccelerationG { get; }

    double Peak(ComplexSeries response);

    double[] PsaG(ComplexSeries accelerationG, IReadOnlyList<double> periodsS, double dampingPct, CancellationToken cancellation);

    /// <summary>Null for a motion that has no phases.</summary>
    Accelerogram? TimeHistory(ComplexSeries accelerationG);
}
