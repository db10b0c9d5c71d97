using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.SiteResponse;

namespace GeoPipeline.Workers.SiteResponse;

internal static class ResponseRows
{
    /// <summary>The profile, the spectra and the transfer function of one motion or of one statistic.</summary>
    public static void Write(TaskContext context, ResponseView view, ResponseScatter runs)
    {
        var settings = view.Case.Settings;
        context.Write(SiteResponseTables.Profile,
        [
            .. runs.Sublayers.Select((sublayer, i) => new ProfileRow(view, i + 1, sublayer.TopM, sublayer.PgaG, sublayer)),
            new ProfileRow(view, runs.Sublayers.Length + 1, view.Case.Profile.DepthM, runs.BasePgaG, Sublayer: null),
        ]);
        context.Write(SiteResponseTables.Spectra, runs.Spectrum.Select((psa, i) => new SpectrumRow(view, settings.PeriodsS[i], psa)));
        context.Write(SiteResponseTables.Transfer,
            runs.Transfer.Select((ratio, i) => new TransferRow(view, settings.FrequenciesHz[i], ratio)));
    }
}
