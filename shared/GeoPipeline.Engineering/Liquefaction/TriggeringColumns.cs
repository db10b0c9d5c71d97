namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>One method's results for a run of readings or case histories. NaN means that a value does not apply.</summary>
internal sealed class TriggeringColumns(TriggeringMethod method, int count)
{
    public TriggeringMethod Method => method;

    public int Count => count;

    public ReadingState[] State { get; } = new ReadingState[count];

    public Susceptibility[] Susceptibility { get; } = new Susceptibility[count];

    public double[] Ic { get; } = Empty(count);

    public double[] IcBj { get; } = Empty(count);

    public double[] FinesPct { get; } = Empty(count);

    /// <summary>qc1N, (N1)60 or Vs1, by the method's kind of test.</summary>
    public double[] Normalised { get; } = Empty(count);

    /// <summary>qc1Ncs or (N1)60cs.</summary>
    public double[] CleanSand { get; } = Empty(count);

    public double[] Rd { get; } = Empty(count);

    public double[] Csr { get; } = Empty(count);

    public double[] Msf { get; } = Empty(count);

    public double[] KSigma { get; } = Empty(count);

    public double[] KAlpha { get; } = Empty(count);

    public double[] CsrStar { get; } = Empty(count);

    public double[] Crr { get; } = Empty(count);

    public double[] FactorOfSafety { get; } = Empty(count);

    public double[] Probability { get; } = Empty(count);

    /// <summary>Whether the reading passed the screens, and so has a demand.</summary>
    public bool IsSandLike(int i) => State[i] is ReadingState.TooDense or ReadingState.Liquefied or ReadingState.NotLiquefied;

    public static double[] Empty(int count)
    {
        var column = GC.AllocateUninitializedArray<double>(count);
        Array.Fill(column, double.NaN);
        return column;
    }
}
