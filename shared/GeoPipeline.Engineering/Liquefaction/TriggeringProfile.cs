namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>An earthquake at a location, with the stress reduction of a site response analysis if that replaces the methods' own.</summary>
internal sealed record Demand(Earthquake Quake, Func<double, double>? RdAtDepth = null);

/// <summary>One test, checked by one method in one earthquake, from the readings to the consequences.</summary>
internal sealed class TriggeringProfile
{
    public TriggeringProfile(TestProfile test, TriggeringMethod method, Demand demand, LiquefactionSettings settings)
    {
        (Test, Demand, Settings) = (test, demand, settings);
        WaterDepthM = settings.DesignWaterDepthM ?? test.Stresses.WaterDepthM;
        Rows = new TriggeringColumns(method, test.Count);
        (VolumetricStrainPct, ShearStrainPct) = (TriggeringColumns.Empty(test.Count), TriggeringColumns.Empty(test.Count));
        for (var i = 0; i < test.Count; i++)
            Check(i);
        Summary = ProfileSums.Summarise(this);
        Intervals = ProfileSums.Intervals(this);
    }

    public TestProfile Test { get; }

    public TriggeringMethod Method => Rows.Method;

    public Demand Demand { get; }

    public LiquefactionSettings Settings { get; }

    /// <summary>During the earthquake.</summary>
    public double WaterDepthM { get; }

    public TriggeringColumns Rows { get; }

    public double[] VolumetricStrainPct { get; }

    public double[] ShearStrainPct { get; }

    public LiquefactionSummary Summary { get; }

    public IReadOnlyList<LiquefiedInterval> Intervals { get; }

    /// <summary>During the earthquake.</summary>
    public double SigmaVEffKpa(int i) => Test.Stresses.SigmaVEffKpa(i, WaterDepthM);

    /// <summary>The part of a reading's slice that counts: under water and above the greatest depth.</summary>
    public Slice SliceOf(int i) => Slice.Around(Test.DepthM, i).Within(WaterDepthM, Settings.MaxDepthM);

    /// <summary>NaN for a blow count, and for a reading without a demand.</summary>
    public double ThresholdPgaG(int i) => Rows.IsSandLike(i)
        ? ThresholdStrain.PgaG(Test.Stresses.UnitWeightKnM3[i], Test.VsMS(i), Test.Stresses.SigmaVKpa[i], Rows.Rd[i])
        : double.NaN;

    private void Check(int i)
    {
        var depthM = Test.DepthM[i];
        var dry = depthM == 0 || depthM < WaterDepthM;
        if (dry || !Test.IsValid(i))
        {
            Rows.State[i] = dry ? ReadingState.Dry : ReadingState.Invalid;
            return;
        }
        var soil = Test.Point(i, WaterDepthM);
        Triggering.Check(Rows, i, soil, depthM, Demand.Quake, Demand.RdAtDepth?.Invoke(depthM) ?? double.NaN, Settings);
        var factorOfSafety = Rows.FactorOfSafety[i];
        if (double.IsNaN(factorOfSafety) || SliceOf(i).ThicknessM == 0)
            return;
        if (Test.Kind == TestKind.Spt)
        {
            (VolumetricStrainPct[i], ShearStrainPct[i]) = SptStrains.Pct(factorOfSafety, Rows.CleanSand[i]);
        }
        else if (Test.Kind == TestKind.Cone && Rows.Ic[i] < ConeStrains.MaxIc)
        {
            var qc1ncs = Method.StrainResistance(soil, Rows.CleanSand[i]);
            VolumetricStrainPct[i] = ConeStrains.VolumetricPct(factorOfSafety, qc1ncs);
            ShearStrainPct[i] = ConeStrains.ShearPct(factorOfSafety, qc1ncs);
        }
    }
}
