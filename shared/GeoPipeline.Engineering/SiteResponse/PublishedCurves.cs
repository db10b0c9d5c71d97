using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>Curves that were published as figures. The values are pystrata's reading of them.</summary>
internal static class PublishedCurves
{
    private static readonly double[] StrainPct = [0.0001, 0.000316, 0.001, 0.00316, 0.01, 0.0316, 0.1, 0.316, 1];

    private static readonly double[] PlasticityIndexPct = [0, 15, 30, 50, 100, 200];

    private static readonly double[][] ModulusRatioByPlasticity =
    [
        [1, 1, 0.96, 0.88, 0.70, 0.47, 0.26, 0.11, 0.03],
        [1, 1, 0.99, 0.94, 0.81, 0.64, 0.41, 0.22, 0.10],
        [1, 1, 1.00, 0.98, 0.90, 0.75, 0.53, 0.35, 0.17],
        [1, 1, 1.00, 1.00, 0.95, 0.84, 0.67, 0.47, 0.25],
        [1, 1, 1.00, 1.00, 0.98, 0.92, 0.81, 0.63, 0.37],
        [1, 1, 1.00, 1.00, 1.00, 0.96, 0.89, 0.75, 0.53],
    ];

    private static readonly double[][] DampingPctByPlasticity =
    [
        [1, 1, 1, 3.0, 5.4, 9.8, 15.0, 20.3, 24.0],
        [1, 1, 1, 2.6, 4.5, 7.5, 11.6, 16.0, 20.0],
        [1, 1, 1, 2.1, 3.8, 5.9, 8.8, 12.5, 16.9],
        [1, 1, 1, 1.8, 2.9, 4.3, 6.2, 9.5, 13.5],
        [1, 1, 1, 1.5, 2.0, 2.9, 4.1, 6.5, 9.8],
        [1, 1, 1, 1.3, 1.6, 2.1, 3.0, 4.8, 8.1],
    ];

    public static CurveTable SeedIdriss1970Sand { get; } = new(
        StrainPct,
        [1, 0.99, 0.96, 0.88, 0.74, 0.52, 0.29, 0.15, 0.06],
        [0.57, 0.86, 1.7, 3.1, 5.5, 9.5, 15.5, 21.1, 24.6]);

    public static CurveTable VuceticDobry1991(double plasticityIndexPct) => new(
        StrainPct, Between(ModulusRatioByPlasticity, plasticityIndexPct), Between(DampingPctByPlasticity, plasticityIndexPct));

    private static double[] Between(double[][] curves, double plasticityIndexPct) =>
    [
        .. StrainPct.Select((_, point) => curves.Select(curve => curve[point]).ToArray())
            .Select(byPlasticity => Interpolation.Linear(PlasticityIndexPct, byPlasticity, plasticityIndexPct)),
    ];
}
