using System.Numerics.Tensors;

namespace GeoPipeline.Engineering.Motions;

/// <summary>One component of ground acceleration, sampled at even steps.</summary>
/// <param name="AccelerationG">The samples.</param>
/// <param name="TimeStepS">The time between two samples.</param>
public sealed record Accelerogram(double[] AccelerationG, double TimeStepS)
{
    /// <summary>The largest absolute sample.</summary>
    public double PgaG => Math.Abs(TensorPrimitives.MaxMagnitude<double>(AccelerationG));

    /// <summary>The record with every sample multiplied by <paramref name="factor"/>.</summary>
    public Accelerogram Scaled(double factor) => this with { AccelerationG = Array.ConvertAll(AccelerationG, value => value * factor) };

    internal void ThrowIfUnusable()
    {
        if (AccelerationG.Length < 2 || !double.IsFinite(PgaG) || !double.IsFinite(TimeStepS) || TimeStepS <= 0)
            throw new ArgumentException("An accelerogram needs two finite samples or more, and a time step above 0.");
    }
}
