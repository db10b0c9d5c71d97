namespace GeoPipeline.Engineering.Piles.Checks;

/// <summary>Whether EN 1997-1 (7.8) and DIN 1054 ask for a buckling check; null where no strength is known. They decide nothing.</summary>
internal readonly record struct CodeScreens(bool? En1997, bool? Din1054)
{
    /// <summary>Less soft ground than this is taken for noise in a sounding.</summary>
    private const double LeastSoftM = 0.5;

    public static CodeScreens Of(Pile pile, double liquefiedThicknessM)
    {
        if (pile.FreeLengthM > 0 || pile.Soil.IsNone || liquefiedThicknessM > 0)
            return new(true, true);
        var crossed = pile.Soil.Along(pile.Embedded).ToList();
        if (crossed.All(each => each.Layer is { CuKpa: null, PhiDeg: null }))
            return new(null, null);
        bool Passes(Func<double?, bool> isSoft) =>
            crossed.Where(each => isSoft(each.Layer.CuKpa)).Sum(each => each.Part.ThicknessM) >= LeastSoftM - DepthRange.SlackM;
        return new(Passes(cuKpa => cuKpa <= 10), Passes(cuKpa => cuKpa < 15));
    }
}
