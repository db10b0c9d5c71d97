using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>A cone sounding with its stresses and soil behaviour. Every value from Fr on is NaN at an invalid reading.</summary>
internal sealed class ConeProfile : TestProfile
{
    private readonly double[] _logNet;
    private readonly double[] _logStress;
    private readonly double[] _logFr;

    private ConeProfile(ConeReadings readings, double[] qtKpa, StressProfile stresses) : base(stresses)
    {
        (Readings, QtKpa) = (readings, qtKpa);
        (_logNet, _logStress, _logFr) = (new double[Count], new double[Count], new double[Count]);
        (N, Ic) = (new double[Count], new double[Count]);
        for (var i = 0; i < Count; i++)
        {
            var (sigmaV, sigmaVEff) = (stresses.SigmaVKpa[i], stresses.SigmaVEffKpa(i));
            if (!SoilBehaviour.IsDefined(qtKpa[i], readings.FsKpa[i], sigmaV, sigmaVEff))
            {
                N[i] = Ic[i] = double.NaN;
                continue;
            }
            var behaviour = new SoilBehaviour(qtKpa[i], readings.FsKpa[i], sigmaV, sigmaVEff);
            (_logNet[i], _logStress[i], _logFr[i]) = (behaviour.LogNet, behaviour.LogStress, behaviour.LogFr);
            N[i] = behaviour.IteratedExponent();
            Ic[i] = behaviour.Ic(N[i]);
        }
    }

    public override TestKind Kind => TestKind.Cone;

    public ConeReadings Readings { get; }

    public double[] QtKpa { get; }

    /// <summary>The stress exponent of Robertson (2009).</summary>
    public double[] N { get; }

    /// <summary>The soil behaviour index with that exponent.</summary>
    public double[] Ic { get; }

    /// <summary>Null without a sounding. An unknown water table is put at the surface: the caller warns of that.</summary>
    public static ConeProfile? Of(GroundData ground, GroundConditions conditions)
    {
        if (ground.Cone is not { Count: > 0 } cone)
            return null;
        var areaRatio = conditions.AreaRatio ?? ConeCorrelations.DefaultAreaRatio;
        var qtKpa = new double[cone.Count];
        for (var i = 0; i < qtKpa.Length; i++)
            qtKpa[i] = ConeCorrelations.QtKpa(cone.QcMpa[i], cone.U2Kpa[i], areaRatio);
        var weights = UnitWeights.Stated(cone, ground, conditions);
        UnitWeights.FillFromCone(weights, qtKpa, cone.FsKpa);
        return new ConeProfile(cone, qtKpa, new StressProfile(cone.DepthM, weights, conditions.WaterDepthM ?? 0));
    }

    public override bool IsValid(int i) => !double.IsNaN(Ic[i]);

    public double FrPct(int i) => IsValid(i) ? SoilBehaviour.FrictionRatioPct(Readings.FsKpa[i], NetKpa(i)) : double.NaN;

    public double Bq(int i) => IsValid(i) ? ConeCorrelations.Bq(Readings.U2Kpa[i], Stresses.U0Kpa(i), NetKpa(i)) : double.NaN;

    public double Qtn(int i) => Behaviour(i).Q(N[i]);

    public int? Zone(int i) => IsValid(i) ? SoilBehaviour.Zone(Ic[i]) : null;

    public double FinesPct(int i, double cFc) => ConeCorrelations.FinesPct(Ic[i], cFc);

    public override double VsMS(int i) => ConeCorrelations.VsMS(Ic[i], NetKpa(i));

    /// <summary>NaN in sand-like soil.</summary>
    public double SuKpa(int i, double nkt) => Ic[i] > SoilBehaviour.ClayIc ? NetKpa(i) / nkt : double.NaN;

    /// <summary>NaN in clay-like soil.</summary>
    public double DrPct(int i) =>
        Ic[i] <= SoilBehaviour.ClayIc ? ConeCorrelations.RelativeDensityPct(QtKpa[i], Stresses.SigmaVEffKpa(i)) : double.NaN;

    /// <summary>NaN in clay-like soil.</summary>
    public double PhiDeg(int i) =>
        Ic[i] <= SoilBehaviour.ClayIc ? ConeCorrelations.FrictionAngleDeg(QtKpa[i], Stresses.SigmaVEffKpa(i)) : double.NaN;

    public override SoilPoint Point(int i, double waterDepthM) => new()
    {
        SigmaVKpa = Stresses.SigmaVKpa[i],
        TestSigmaVEffKpa = Stresses.SigmaVEffKpa(i),
        SigmaVEffKpa = Stresses.SigmaVEffKpa(i, waterDepthM),
        QtKpa = QtKpa[i],
        FsKpa = Readings.FsKpa[i],
        Bq = Bq(i),
        Behaviour = Behaviour(i),
    };

    private SoilBehaviour Behaviour(int i) => new((_logNet[i], _logStress[i], _logFr[i]), Stresses.SigmaVEffKpa(i));

    private double NetKpa(int i) => QtKpa[i] - Stresses.SigmaVKpa[i];
}
