namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>From the readings of a profile to its indices and intervals. Sums run downward, so they never depend on the machine.</summary>
internal static class ProfileSums
{
    private const double BorderlineIc = 0.2;

    // Slices are differences of typed depths: 0.3 m may come out a rounding short of 0.3.
    private const double ThicknessSlackM = 1e-9;

    public static MethodSource Source { get; } = new(
        "Consequences",
        "LPI: Iwasaki et al. (1978). LSN: van Ballegooy et al. (2014). Strains: Zhang et al. (2002, 2004) for cones, "
            + "Idriss & Boulanger (2008) for blow counts. Threshold strain: Dobry et al. (1982). Margin of 1.25: EN 1998-5, 4.1.4†",
        "Free field, without dry sand. Lateral displacement holds for slopes of 0.2 to 3.5 %, or 4 to 40 heights from a free face.");

    public static LiquefactionSummary Summarise(TriggeringProfile profile)
    {
        var rows = profile.Rows;
        double lpi = 0, lsn = 0, settlementMm = 0, ldiM = 0, liquefiedM = 0, borderlineM = 0;
        var critical = -1;
        for (var i = 0; i < rows.Count; i++)
        {
            var slice = profile.SliceOf(i);
            var (h, factorOfSafety) = (slice.ThicknessM, rows.FactorOfSafety[i]);
            if (rows.State[i] == ReadingState.ClayLike && rows.Ic[i] <= profile.Settings.IcCutoff + BorderlineIc)
                borderlineM += h;
            if (h == 0 || double.IsNaN(factorOfSafety))
                continue;
            if (critical < 0 || factorOfSafety < rows.FactorOfSafety[critical])
                critical = i;
            if (rows.State[i] == ReadingState.Liquefied)
                liquefiedM += h;
            lpi += Math.Max(0, 1 - factorOfSafety) * Math.Max(0, 10 - 0.5 * slice.MiddleM) * h;
            if (double.IsNaN(profile.VolumetricStrainPct[i]))
                continue;
            settlementMm += SettlementMm(profile.VolumetricStrainPct[i], h);
            lsn += SettlementMm(profile.VolumetricStrainPct[i], h) / slice.MiddleM;
            ldiM += profile.ShearStrainPct[i] / 100 * h;
        }
        double? IfStrained(double sum) => profile.Test.Kind == TestKind.Vs ? null : sum;
        return new LiquefactionSummary
        {
            MinFactorOfSafety = critical < 0 ? null : rows.FactorOfSafety[critical],
            CriticalDepthM = critical < 0 ? null : profile.Test.DepthM[critical],
            LiquefiedThicknessM = liquefiedM,
            BorderlineThicknessM = profile.Test.Kind == TestKind.Cone ? borderlineM : null,
            Lpi = lpi,
            Lsn = IfStrained(lsn),
            SettlementMm = IfStrained(settlementMm),
            LdiM = IfStrained(ldiM),
            LateralDisplacementM = LateralSpread.DisplacementM(IfStrained(ldiM), profile.Settings),
        };
    }

    public static double SettlementMm(double volumetricStrainPct, double thicknessM) => 10 * volumetricStrainPct * thicknessM;

    public static List<LiquefiedInterval> Intervals(TriggeringProfile profile)
    {
        var (rows, intervals) = (profile.Rows, new List<LiquefiedInterval>());
        bool Counts(int i) => i < rows.Count && rows.State[i] == ReadingState.Liquefied && profile.SliceOf(i).ThicknessM > 0;
        for (var i = 0; i < rows.Count; i++)
        {
            if (!Counts(i))
                continue;
            var (topM, least) = (profile.SliceOf(i).TopM, rows.FactorOfSafety[i]);
            while (Counts(i + 1))
                least = Math.Min(least, rows.FactorOfSafety[++i]);
            var bottomM = profile.SliceOf(i).BottomM;
            if (bottomM - topM >= profile.Settings.MinIntervalM - ThicknessSlackM)
                intervals.Add(new LiquefiedInterval(topM, bottomM, least));
        }
        return intervals;
    }
}
