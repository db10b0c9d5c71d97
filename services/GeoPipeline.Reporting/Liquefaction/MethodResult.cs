using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>The delivered rows of one method, at one location in one scenario.</summary>
internal sealed class MethodResult(TableRow summary, List<TableRow> readings, List<TableRow> intervals, LiquefactionSection section)
{
    public TableRow Summary => summary;

    public List<TableRow> Readings => readings;

    public TriggeringMethod Method { get; } = TriggeringMethods.Named(summary.Text("method"));

    public double[] DepthM { get; } = readings.Column("depth_m");

    public double WaterDepthM => summary.Number("water_depth_m") ?? 0;

    public IEnumerable<Slice> Intervals => intervals.Select(row => new Slice(row.Number("top_m") ?? 0, row.Number("bottom_m") ?? 0));

    public Slice SliceOf(int i) => Slice.Around(DepthM, i).Within(WaterDepthM, section.MaxDepthM);

    /// <summary>Whether the reading that stands for a depth liquefies; null if there is none, or it is dry or invalid.</summary>
    public bool? LiquefiesAt(double depthM)
    {
        var below = Array.BinarySearch(DepthM, depthM) is var found && found < 0 ? ~found : found;
        foreach (var i in (ReadOnlySpan<int>)[below - 1, below])
        {
            if (i >= 0 && i < DepthM.Length && SliceOf(i) is var slice && slice.TopM <= depthM && depthM < slice.BottomM)
                return readings[i].Text("state") switch { "dry" or "invalid" => null, var state => state == "liquefied" };
        }
        return null;
    }

    /// <summary>How far each depth sinks: the strains summed from the bottom up.</summary>
    public (List<double> SettlementMm, List<double> DepthM) SettlementCurve()
    {
        var (settlementMm, depthM) = (new List<double> { 0 }, new List<double> { SliceOf(DepthM.Length - 1).BottomM });
        for (var i = DepthM.Length - 1; i >= 0; i--)
        {
            if (readings[i].Number("volumetric_strain_pct") is not { } strainPct)
                continue;
            settlementMm.AddRange(settlementMm[^1], settlementMm[^1] + ProfileSums.SettlementMm(strainPct, SliceOf(i).ThicknessM));
            depthM.AddRange(SliceOf(i).BottomM, SliceOf(i).TopM);
        }
        return ([.. settlementMm, settlementMm[^1]], [.. depthM, 0]);
    }
}
