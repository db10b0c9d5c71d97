using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Buildings.Pushover;

/// <summary>A point of a capacity curve.</summary>
/// <param name="RoofMm">The displacement of the roof.</param>
/// <param name="BaseShearKn">The base shear.</param>
public readonly record struct CapacityPoint(double RoofMm, double BaseShearKn);

/// <summary>A target displacement, and the elastic–perfectly plastic system of one degree of freedom that it comes from.</summary>
/// <param name="Gamma">The transformation factor Γ.</param>
/// <param name="MassT">m*.</param>
/// <param name="YieldForceKn">F*y.</param>
/// <param name="YieldDisplacementMm">d*y.</param>
/// <param name="PeriodS">T*.</param>
/// <param name="StrengthRatio">q_u: the elastic force over the yield force.</param>
/// <param name="TargetMm">The roof's target displacement. It lies beyond the curve's end if the curve is too short.</param>
public sealed record N2Target(
    double Gamma, double MassT, double YieldForceKn, double YieldDisplacementMm, double PeriodS, double StrengthRatio, double TargetMm);

/// <summary>The N2 method (Fajfar 2000) as in EN 1998-1:2004, Annex B, with the optional iteration of B.5 carried to its end.</summary>
public static class N2Method
{
    private const int Halvings = 60;

    /// <summary>The displacement that an earthquake asks of a building's roof.</summary>
    /// <param name="curve">From (0, 0), with rising displacements and forces above 0.</param>
    /// <param name="massesT">Of the floors, from the ground up.</param>
    /// <param name="shape">The floors' displacements Φ, to any scale.</param>
    /// <param name="spectrum">Used at 5 % damping.</param>
    /// <exception cref="ArgumentException">The curve or the shape is not as described.</exception>
    public static N2Target Target(
        IReadOnlyList<CapacityPoint> curve, IReadOnlyList<double> massesT, IReadOnlyList<double> shape, Ec8Spectrum spectrum)
    {
        if (CurveFault(curve) is { } curveFault)
            throw new ArgumentException(curveFault, nameof(curve));
        if (ShapeFault(massesT, shape) is { } shapeFault)
            throw new ArgumentException(shapeFault, nameof(shape));

        var floors = massesT.Zip(shape, (mass, ordinate) => (Mass: mass, Phi: ordinate / shape[^1])).ToList();
        var massT = floors.Sum(floor => floor.Mass * floor.Phi); // Eq. B.2.
        var gamma = massT / floors.Sum(floor => floor.Mass * floor.Phi * floor.Phi); // Eq. B.3.

        var (areaKnMm, peakKn) = (0.0, 0.0);
        for (var i = 1; ; i++)
        {
            var (start, end) = (curve[i - 1], curve[i]);
            if (Trial(end.RoofMm).TargetMm <= end.RoofMm)
                return Trial(Root(start.RoofMm, end.RoofMm));
            if (i == curve.Count - 1)
                return Trial(end.RoofMm);
            areaKnMm += (start.BaseShearKn + end.BaseShearKn) / 2 * (end.RoofMm - start.RoofMm);
            peakKn = Math.Max(peakKn, end.BaseShearKn);

            N2Target Trial(double roofMm)
            {
                var shearKn = double.Lerp(start.BaseShearKn, end.BaseShearKn, (roofMm - start.RoofMm) / (end.RoofMm - start.RoofMm));
                var (yieldKn, energyKnMm) =
                    (Math.Max(peakKn, shearKn), areaKnMm + (start.BaseShearKn + shearKn) / 2 * (roofMm - start.RoofMm));
                var yieldMm = Math.Min(roofMm, 2 * (roofMm - energyKnMm / yieldKn)); // Eq. B.6.
                return Demand(gamma, massT, yieldKn / gamma, yieldMm / gamma, spectrum);
            }

            // Repeating d_m = d_t can diverge at short periods. Bisection cannot, and never tries d_m = 0.
            double Root(double belowMm, double aboveMm)
            {
                for (var halving = 0; halving < Halvings; halving++)
                {
                    var middleMm = (belowMm + aboveMm) / 2;
                    (belowMm, aboveMm) = Trial(middleMm).TargetMm > middleMm ? (middleMm, aboveMm) : (belowMm, middleMm);
                }
                return aboveMm;
            }
        }
    }

    internal static string? CurveFault(IReadOnlyList<CapacityPoint> curve)
    {
        if (curve.Count < 2 || curve[0] != default)
            return "The curve must start at (0, 0) and have at least one more point.";
        for (var i = 1; i < curve.Count; i++)
        {
            if (!(curve[i].RoofMm > curve[i - 1].RoofMm && double.IsFinite(curve[i].RoofMm)))
                return FormattableString.Invariant($"Displacements must increase, but point {i + 1} has only {curve[i].RoofMm} mm.");
            if (!(curve[i].BaseShearKn > 0 && double.IsFinite(curve[i].BaseShearKn)))
                return FormattableString.Invariant($"Forces must be above 0, but point {i + 1} has {curve[i].BaseShearKn} kN.");
        }
        return null;
    }

    internal static string? ShapeFault(IReadOnlyList<double> massesT, IReadOnlyList<double> shape)
    {
        if (shape.Count != massesT.Count || shape.Count == 0)
            return FormattableString.Invariant($"The shape needs one value for each of the {massesT.Count} floors, but has {shape.Count}.");
        return massesT.All(mass => mass > 0) && massesT.Zip(shape, (mass, ordinate) => mass * ordinate).Sum() * shape[^1] > 0
            ? null
            : "The shape must move the roof, and the building's mass as a whole the same way. Give a shape that does.";
    }

    /// <summary>Eqs. B.7 to B.13.</summary>
    private static N2Target Demand(double gamma, double massT, double yieldKn, double yieldMm, Ec8Spectrum spectrum)
    {
        var periodS = 2 * Math.PI * Math.Sqrt(massT * yieldMm / 1000 / yieldKn);
        var strengthRatio = spectrum.ElasticHorizontalG(periodS) * Constants.GravityMS2 * massT / yieldKn;
        var elasticMm = strengthRatio * yieldMm; // The same as S_e·(T*/2π)².
        var targetMm = periodS >= spectrum.Shape.TcS || strengthRatio <= 1
            ? elasticMm
            : Math.Min(3 * elasticMm, yieldMm * (1 + (strengthRatio - 1) * spectrum.Shape.TcS / periodS));
        return new(gamma, massT, yieldKn, yieldMm, periodS, strengthRatio, gamma * targetMm);
    }
}
