using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Contracts.Liquefaction;

internal interface ITriggeringRow
{
    TriggeringColumns Columns { get; }

    int Index { get; }
}

/// <summary>The columns that readings and case histories share.</summary>
internal static class TriggeringTableColumns
{
    public static Table<TRow> State<TRow>(this Table<TRow> table) where TRow : struct, ITriggeringRow => table.Choice<ReadingState>(
        "state", "`dry`, `invalid`, `clay_like`, `too_dense`, `liquefied` or `not_liquefied`.", row => row.Columns.State[row.Index]);

    public static Table<TRow> TriggeringValues<TRow>(this Table<TRow> table) where TRow : struct, ITriggeringRow => table
        .Number("ic", "The soil behaviour index that the method holds against the cutoff.", row => row.Columns.Ic[row.Index])
        .Number("ic_bj", "Been and Jefferies's index, in `juang2012`.", row => row.Columns.IcBj[row.Index])
        .Number("fines_pct", "The fines content that the method used.", row => row.Columns.FinesPct[row.Index])
        .Choice<Susceptibility>("susceptibility",
            "Bray and Sancio's class of a fine-grained sample: `susceptible`, `moderate` or `not_susceptible`.",
            row => row.Columns.Susceptibility[row.Index] is not Susceptibility.None and var screened ? screened : null)
        .Number("qc1n", "Normalised cone resistance.", row => Of(row, TestKind.Cone, row.Columns.Normalised))
        .Number("qc1ncs", "Its equivalent in clean sand.", row => Of(row, TestKind.Cone, row.Columns.CleanSand))
        .Number("n1_60", "Normalised blow count.", row => Of(row, TestKind.Spt, row.Columns.Normalised))
        .Number("n1_60cs", "Its equivalent in clean sand.", row => Of(row, TestKind.Spt, row.Columns.CleanSand))
        .Number("vs1_m_s", "Normalised shear-wave velocity.", row => Of(row, TestKind.Vs, row.Columns.Normalised))
        .Number("rd", "Shear-stress reduction coefficient.", row => row.Columns.Rd[row.Index])
        .Number("csr", "Cyclic stress ratio.", row => row.Columns.Csr[row.Index])
        .Number("msf", "Magnitude scaling factor; 1 in a method without one.", row => row.Columns.Msf[row.Index])
        .Number("k_sigma", "Overburden factor; 1 in a method without one.", row => row.Columns.KSigma[row.Index])
        .Number("k_alpha", "Static shear factor; 1 in a method without one.", row => row.Columns.KAlpha[row.Index])
        .Number("csr_star", "`csr` over the three factors.", row => row.Columns.CsrStar[row.Index])
        .Number("crr", "Cyclic resistance ratio.", row => row.Columns.Crr[row.Index])
        .Number("factor_of_safety", "`crr` over `csr_star`, with no upper limit.", row => row.Columns.FactorOfSafety[row.Index])
        .Text("fs_class", "The hazard by the factor of safety: `high` below 1, `moderate` below 1.25, else `low`.",
            row => row.Columns.FactorOfSafety[row.Index] is not double.NaN and var factor ? Triggering.FsClass(factor) : null)
        .Number("probability",
            "Of liquefaction in this earthquake, from the method's uncertainty alone.", row => row.Columns.Probability[row.Index])
        .Count("probability_class", "From 1, almost certainly not, to 5, almost certain.",
            row => row.Columns.Probability[row.Index] is not double.NaN and var probability ? ProbabilityMapping.Class(probability) : null);

    private static double Of<TRow>(TRow row, TestKind test, double[] column) where TRow : struct, ITriggeringRow =>
        row.Columns.Method.Test == test ? column[row.Index] : double.NaN;
}
