namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>How often a method's prediction agrees with what was observed.</summary>
internal readonly record struct Skill(int TruePositive, int FalseNegative, int FalsePositive, int TrueNegative)
{
    public int Cases => TruePositive + FalseNegative + FalsePositive + TrueNegative;

    public double? Accuracy => Cases == 0 ? null : (double)(TruePositive + TrueNegative) / Cases;

    /// <summary>The share of the liquefied cases that the method finds.</summary>
    public double? Recall => TruePositive + FalseNegative == 0 ? null : (double)TruePositive / (TruePositive + FalseNegative);
}

/// <summary>One method on those rows of a case table that hold its kind of test.</summary>
internal sealed class CaseAssessment
{
    public CaseAssessment(IReadOnlyList<CaseHistory> table, TriggeringMethod method, double areaRatio, LiquefactionSettings settings)
    {
        // A row without any resistance goes with the rest of its table, to be shown as invalid rather than lost.
        var tableFits = table.Any(row => Fits(row, method));
        Cases = [.. table.Where(row => Fits(row, method) || (tableFits && !TriggeringMethods.All.Any(other => Fits(row, other))))];
        Rows = new TriggeringColumns(method, Cases.Count);
        for (var i = 0; i < Cases.Count; i++)
        {
            var row = Cases[i];
            Rows.State[i] = ReadingState.Invalid;
            if (method is BoulangerIdriss2014 && !HasCone(row))
                CheckNormalised(i, row, settings);
            else if (row is { Magnitude: > 0 and { } magnitude, PgaG: > 0 and { } pgaG } and ({ Rd: > 0 } or { Rd: null, DepthM: >= 0 })
                && Point(row, method.Test, areaRatio, settings) is { } soil)
                Triggering.Check(Rows, i, soil, row.DepthM ?? double.NaN, new Earthquake(magnitude, pgaG), row.Rd ?? double.NaN, settings);
        }
    }

    public IReadOnlyList<CaseHistory> Cases { get; }

    public TriggeringColumns Rows { get; }

    /// <summary>Over the valid rows that have an observation.</summary>
    public Skill Skill => new(Count(observed: true, predicted: true), Count(true, false), Count(false, true), Count(false, false));

    private int Count(bool observed, bool predicted) => Enumerable.Range(0, Cases.Count).Count(i =>
        Rows.State[i] != ReadingState.Invalid && Cases[i].Liquefied == observed && Rows.State[i] == ReadingState.Liquefied == predicted);

    private static bool HasCone(CaseHistory row) => (row.QcMpa ?? row.FsKpa) is not null;

    private static bool Fits(CaseHistory row, TriggeringMethod method) => method.Test switch
    {
        TestKind.Cone => HasCone(row) || (method is BoulangerIdriss2014 && row.Qc1ncs is not null),
        TestKind.Spt => row.N60 is not null,
        _ => (row.VsMS ?? row.Vs1MS) is not null,
    };

    private void CheckNormalised(int i, CaseHistory row, LiquefactionSettings settings)
    {
        if (row is { Qc1ncs: >= 0 and { } q, CsrStar: { } csrStar }
            && Triggering.Decide(Rows, i, Math.Exp(BoulangerIdriss2014.LnCrr(q)), csrStar, q > BoulangerIdriss2014.MaxQc1ncs, settings))
        {
            Rows.CleanSand[i] = q;
        }
    }

    private static SoilPoint? Point(CaseHistory row, TestKind test, double areaRatio, LiquefactionSettings settings)
    {
        if (row is not { SigmaVKpa: > 0 and { } sigmaV, SigmaVEffKpa: > 0 and { } sigmaVEff })
            return null;
        var stresses = new SoilPoint { SigmaVKpa = sigmaV, TestSigmaVEffKpa = sigmaVEff, SigmaVEffKpa = sigmaVEff };
        var sample = stresses with { FinesPct = row.FinesPct ?? settings.FinesPct };
        var (u2Kpa, fsKpa) = (row.U2Kpa ?? double.NaN, row.FsKpa ?? double.NaN);
        var qtKpa = ConeCorrelations.QtKpa(row.QcMpa ?? double.NaN, u2Kpa, areaRatio);
        return test switch
        {
            TestKind.Spt when row.N60 is >= 0 and { } n60 => sample with { N60 = n60 },
            TestKind.Vs when row.VsMS is > 0 and { } vs => sample with { VsMS = vs },
            TestKind.Vs when row.Vs1MS is > 0 and { } vs1 => sample with { Vs1MS = vs1 },
            TestKind.Cone when SoilBehaviour.IsDefined(qtKpa, fsKpa, sigmaV, sigmaVEff) => stresses with
            {
                QtKpa = qtKpa,
                FsKpa = fsKpa,
                Bq = ConeCorrelations.Bq(u2Kpa, row.U0Kpa ?? sigmaV - sigmaVEff, qtKpa - sigmaV),
                Behaviour = new SoilBehaviour(qtKpa, fsKpa, sigmaV, sigmaVEff),
                FinesPct = row.FinesPct ?? double.NaN,
            },
            _ => null,
        };
    }
}
