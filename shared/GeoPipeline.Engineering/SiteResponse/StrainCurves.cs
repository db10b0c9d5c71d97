using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.SiteResponse;

/// <summary>A point on a soil's curves.</summary>
internal readonly record struct SoilState(double ModulusRatio, double DampingPct);

internal interface IStrainCurves
{
    SoilState At(double strainPct);
}

internal static class StrainCurves
{
    public static IStrainCurves Of(SoilLayer layer, double meanStressKpa) => layer switch
    {
        { MeasuredCurves: { } table } => new TabulatedCurves(table),
        { Curves: SoilCurves.Darendeli } => new Darendeli2001(layer.PlasticityIndexPct, layer.Ocr, meanStressKpa),
        { Curves: SoilCurves.VuceticDobry } => new TabulatedCurves(PublishedCurves.VuceticDobry1991(layer.PlasticityIndexPct)),
        { Curves: SoilCurves.SeedIdrissSand } => new TabulatedCurves(PublishedCurves.SeedIdriss1970Sand),
        _ => new TabulatedCurves(new CurveTable([1], [1], [layer.DampingPct])),
    };
}

internal sealed class TabulatedCurves : IStrainCurves
{
    private readonly double[] _lnStrain;
    private readonly double[] _modulusRatio;
    private readonly double[] _dampingPct;

    public TabulatedCurves(CurveTable table)
    {
        _lnStrain = [.. table.StrainPct.Select(pct => Math.Log(pct))];
        (_modulusRatio, _dampingPct) = ([.. table.ModulusRatio], [.. table.DampingPct]);
        var complete = _lnStrain.Length > 0 && _modulusRatio.Length == _lnStrain.Length && _dampingPct.Length == _lnStrain.Length;
        var rising = _lnStrain.All(double.IsFinite) && _lnStrain.Zip(_lnStrain.Skip(1)).All(pair => pair.First < pair.Second);
        if (!complete || !rising || !_modulusRatio.All(ratio => ratio is > 0 and <= 1) || !_dampingPct.All(pct => pct is >= 0 and < 50))
            throw new ArgumentException("Curves need lists of equal length: rising strains above 0, G/Gmax in (0, 1], damping in [0, 50).");
    }

    public SoilState At(double strainPct)
    {
        var lnStrain = Math.Log(strainPct);
        return new(Interpolation.Linear(_lnStrain, _modulusRatio, lnStrain), Interpolation.Linear(_lnStrain, _dampingPct, lnStrain));
    }
}
