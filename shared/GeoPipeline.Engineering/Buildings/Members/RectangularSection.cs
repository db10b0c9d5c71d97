using GeoPipeline.Engineering.Concrete;
using MathNet.Numerics.RootFinding;

namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>Bars at one depth below the compressed face.</summary>
internal sealed record SteelLayer(double DepthMm, double AreaMm2);

/// <summary>The least and the greatest M_Rd over a range of axial forces, and whether the section can carry all of them.</summary>
internal sealed record MomentRange(double LeastKnm, double GreatestKnm, bool CarriesAxialForce);

/// <summary>The bending resistance of a rectangle, EN 1992-1-1, 6.1: plane sections, gross concrete, every bar counted.</summary>
internal sealed record RectangularSection(double WidthMm, double DepthMm, IReadOnlyList<SteelLayer> Layers, Materials Materials)
{
    private const int AxialSteps = 20;
    private const double AllInTension = 1e-12;
    private const double AllInCompression = 2;

    /// <summary>Steel smeared over the depth, but for a margin at each face.</summary>
    public (double MarginMm, double AreaMm2Mm) Web { get; init; }

    /// <summary>
    /// The layers of a cage of <paramref name="rows"/> rows, of which the outer ones have <paramref name="faceBars"/> bars.
    /// </summary>
    public static IEnumerable<SteelLayer> CageLayers(double firstMm, double lastMm, int rows, int faceBars, double barAreaMm2) =>
        Enumerable.Range(0, rows).Select(row => new SteelLayer(
            double.Lerp(firstMm, lastMm, row / (rows - 1.0)), (row == 0 || row == rows - 1 ? faceBars : 2) * barAreaMm2));

    /// <summary>M_Rd about mid-depth, or null if the section cannot carry the axial force.</summary>
    public double? MomentKnm(double axialKn)
    {
        double Excess(double stage) => Resultants(FailurePlane.At(stage)).AxialN / (1000 * SquashKn) - axialKn / SquashKn;
        if (Excess(AllInTension) > 0 || Excess(AllInCompression) < 0)
            return null;
        var stage = Brent.FindRoot(Excess, AllInTension, AllInCompression, accuracy: 1e-11, maxIterations: 300);
        return Math.Max(0, Resultants(FailurePlane.At(stage)).MomentNmm / 1e6);
    }

    /// <summary>M_Rd peaks at the balanced point, so the range's ends are not enough.</summary>
    public MomentRange Over(AxialRange axialKn)
    {
        var moments = Enumerable.Range(0, axialKn.Least == axialKn.Greatest ? 1 : AxialSteps + 1)
            .Select(step => MomentKnm(double.Lerp(axialKn.Least, axialKn.Greatest, (double)step / AxialSteps)))
            .ToList();
        return new(moments.Min(moment => moment ?? 0), moments.Max(moment => moment ?? 0), moments.All(moment => moment is not null));
    }

    private double SquashKn => WidthMm * DepthMm * Materials.FcdMpa / 1000;

    private (double AxialN, double MomentNmm) Resultants(FailurePlane plane)
    {
        var (fcd, fyd) = (Materials.FcdMpa, Materials.FydMpa);
        var (axial, moment) = (0.0, 0.0);
        foreach (var layer in Layers)
            Add(layer.DepthMm / DepthMm, layer.AreaMm2, Steel);
        Integrate(0, WidthMm, FailurePlane.PeakStrain, 0, strain => fcd * FailurePlane.ConcreteStressRatio(strain));
        Integrate(Web.MarginMm / DepthMm, Web.AreaMm2Mm, Materials.YieldStrain, -Materials.YieldStrain, Steel);
        return (axial, moment);

        double Steel(double strain) => Reinforcement.StressMpa(strain, fyd);

        void Add(double relativeDepth, double areaMm2, Func<double, double> stressMpa)
        {
            var force = areaMm2 * stressMpa(plane.StrainAt(relativeDepth));
            (axial, moment) = (axial + force, moment + force * (0.5 - relativeDepth) * DepthMm);
        }

        // Between the kinks of a stress law the integrands are cubic at most, so Gauss's two-point rule is exact.
        void Integrate(double margin, double widthMm, double upperKink, double lowerKink, Func<double, double> stressMpa)
        {
            double Kink(double strain) => Math.Clamp(plane.DepthOf(strain), margin, 1 - margin);
            ReadOnlySpan<double> bounds = [margin, Kink(upperKink), Kink(lowerKink), 1 - margin];
            for (var i = 1; i < bounds.Length; i++)
            {
                var (middle, half) = ((bounds[i] + bounds[i - 1]) / 2, (bounds[i] - bounds[i - 1]) / 2);
                Add(middle - half / Math.Sqrt(3), widthMm * half * DepthMm, stressMpa);
                Add(middle + half / Math.Sqrt(3), widthMm * half * DepthMm, stressMpa);
            }
        }
    }
}
