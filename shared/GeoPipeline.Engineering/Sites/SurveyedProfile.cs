using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Sites;

internal static class SurveyedProfile
{
    /// <summary>
    /// The open profile of a location: its logged layers that have a velocity, else its velocity readings; null with neither.
    /// Each stands for the ground from the one above down to its own base, so a gap takes the velocity below it.
    /// </summary>
    public static SoilProfile? Of(GroundData ground, double? unitWeightKnM3)
    {
        var logged = ground.Layers.Where(layer => layer.VsMS > 0).Select(layer => (layer.BottomM, layer.VsMS!.Value)).ToList();
        var steps = logged.Count > 0 ? logged : ground.Vs?.DepthM.Zip(ground.Vs.VsMS).Where(reading => reading.Second > 0) ?? [];

        var layers = new List<SoilLayer>();
        var topM = 0.0;
        foreach (var (bottomM, vsMS) in steps.Order())
        {
            if (bottomM <= topM)
                continue;
            layers.Add(new SoilLayer(bottomM - topM, vsMS, SoilProfile.DefaultUnitWeightKnM3(vsMS, unitWeightKnM3)));
            topM = bottomM;
        }
        return layers.Count > 0 ? SoilProfile.Open(layers) : null;
    }
}
