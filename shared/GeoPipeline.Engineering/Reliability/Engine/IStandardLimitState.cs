using System.Numerics;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>A limit state G over independent standard normals u. Failure is G &lt; 0.</summary>
internal interface IStandardLimitState
{
    NatafTransform Transform { get; }

    int Dimension => Transform.Variables.Count;

    double At(ReadOnlySpan<double> u);

    /// <summary>G at one point in each lane. No lane's value may depend on another's.</summary>
    Vector<double> At(ReadOnlySpan<Vector<double>> u);
}
