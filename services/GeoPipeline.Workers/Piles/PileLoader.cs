using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Workers.Piles;

internal static class PileLoader
{
    /// <summary>
    /// The pile with its soil, or null after reporting why it cannot be analysed. All of a pile's tasks report that in the same
    /// words.
    /// </summary>
    public static (Pile? Pile, IReadOnlyList<Finding> LocationFindings) Load(PileEntry entry, SoilSource? source, TaskContext context)
    {
        var pile = entry.ToPile();
        var (soil, findings) = source is null
            ? (pile.Soil, [])
            : SoilFromReadings.Of(
                source.Location.Load(context), source.Location.Conditions, source.Nkt, SettingsOf(source), entry.Ground()?.Py);
        if (soil is null)
        {
            context.Report(entry.Id, null, Finding.Error("pile_location_missing",
                $"The location {source?.Location.Id} has no valid cone or SPT reading. Check its file for gaps and wrong units."));
            return (null, findings);
        }
        pile = pile with { Soil = soil };
        if (PileBuckling.Obstacle(pile) is not { } error)
            return (pile, findings);
        context.Report(entry.Id, null, error);
        return (null, findings);
    }

    private static LiquefactionSettings SettingsOf(SoilSource source) => new()
    {
        EnergyRatioPct = source.EnergyRatioPct,
        BoreholeDiameterMm = source.BoreholeDiameterMm,
        RodStickupM = source.RodStickupM,
        SamplerFactor = source.SamplerFactor,
    };
}
