using static GeoPipeline.Engineering.Reliability.SoundingLayers;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>When a stretch of a sounding is one layer.</summary>
/// <param name="MinThicknessM">No cut leaves a thinner part.</param>
/// <param name="MaxThicknessM">A thicker stretch is cut however uniform it is.</param>
/// <param name="MaxScatter">The most that ln qc and ln(fs/qc) may scatter together, as a root mean square.</param>
internal sealed record LayeringRule(double MinThicknessM = 0.5, double MaxThicknessM = 3, double MaxScatter = 0.3);

/// <summary>The readings from <paramref name="Start"/> up to, and without, <paramref name="End"/>.</summary>
internal readonly record struct Segment(int Start, int End, double TopM, double BottomM);

/// <summary>Cuts a sounding as a regression tree does: each time where the parts are left most uniform in ln qc and ln(fs/qc).</summary>
internal sealed class LayerCutter(double[] depthM, double[] qcMpa, double[] fsKpa)
{
    private const double TieSlack = 1e-9;

    private readonly double[] lnResistance = Array.ConvertAll(qcMpa, Math.Log);
    private readonly double[] lnFriction = [.. fsKpa.Zip(qcMpa, (fs, qc) => Math.Log(fs / qc))];

    public IEnumerable<Segment> Cut(LayeringRule rule, CancellationToken cancellation)
    {
        var pending = new Stack<Segment>();
        if (depthM.Length > 0)
            pending.Push(new(0, depthM.Length, depthM[0], depthM[^1]));
        while (pending.TryPop(out var segment))
        {
            cancellation.ThrowIfCancellationRequested();
            if (BestCut(segment, rule) is not { } cut)
            {
                yield return segment;
                continue;
            }
            pending.Push(segment with { Start = cut, TopM = depthM[cut] });
            pending.Push(segment with { End = cut, BottomM = depthM[cut] });
        }
    }

    /// <summary>The first reading of the lower part, or null to keep the segment whole.</summary>
    private int? BestCut(Segment segment, LayeringRule rule)
    {
        var count = segment.End - segment.Start;
        var fromTop = RunningScatter(segment.Start, count, step: 1);
        if (Math.Sqrt(fromTop[count] / count) <= rule.MaxScatter && segment.BottomM - segment.TopM <= rule.MaxThicknessM + DepthSlackM)
            return null;

        var cuts = Enumerable.Range(segment.Start, count).Where(cut => IsAllowed(segment, cut, rule.MinThicknessM)).ToList();
        if (cuts.Count == 0)
            return null;

        var fromBottom = RunningScatter(segment.End - 1, count, step: -1);
        double Remaining(int cut) => fromTop[cut - segment.Start] + fromBottom[segment.End - cut];
        double OffCentreM(int cut) => Math.Abs(depthM[cut] - (segment.TopM + segment.BottomM) / 2);

        var least = cuts.Min(Remaining);
        var best = cuts.FindAll(cut => Remaining(cut) <= least + TieSlack);
        var nearestM = best.Min(OffCentreM);
        return best.First(cut => OffCentreM(cut) <= nearestM + DepthSlackM);
    }

    private bool IsAllowed(Segment segment, int cut, double minThicknessM) =>
        cut - segment.Start >= MinReadings && segment.End - cut >= MinReadings
        && depthM[cut] - segment.TopM >= minThicknessM - DepthSlackM && segment.BottomM - depthM[cut] >= minThicknessM - DepthSlackM
        && depthM[cut] - depthM[cut - 1] > DepthSlackM; // Readings at one depth stay together.

    /// <summary>The sum of squares S of the first 0, 1, … <paramref name="count"/> readings, by Welford's update.</summary>
    private double[] RunningScatter(int first, int count, int step)
    {
        var sums = new double[count + 1];
        double meanP = 0, meanR = 0;
        for (int n = 1, i = first; n <= count; n++, i += step)
        {
            var (p, r) = (lnResistance[i] - meanP, lnFriction[i] - meanR);
            (meanP, meanR) = (meanP + p / n, meanR + r / n);
            sums[n] = sums[n - 1] + (p * p + r * r) * (n - 1) / n;
        }
        return sums;
    }
}
