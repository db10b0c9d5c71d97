using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Workers.Sites;

internal sealed class SurveyedProfileHandler() : TaskHandler<SurveyedProfileInput, SurveyedProfileOutput>(SiteTasks.Profile)
{
    protected override SurveyedProfileOutput Run(SurveyedProfileInput input, TaskContext context) =>
        new(SurveyedProfile.Of(input.Location.Load(context), input.UnitWeightKnM3));
}

internal sealed class ClassifyHandler() : TaskHandler<ClassifyInput, NoOutput>(SiteTasks.Classify)
{
    protected override NoOutput Run(ClassifyInput input, TaskContext context)
    {
        var (profile, found) = (input.Description.Profile, SiteClass.Of(input.Description));
        context.Report(input.Site, scenario: null, SiteFindings.Of(input.Description, found));
        context.Write(SiteTables.Sites,
            new SiteRow(input.Site, profile, input.LineExtrapolated ? found with { Vs30Extrapolated = true } : found));
        if (profile is not null)
            context.Attach(SiteTasks.ProfileAttachment, Json.Bytes(profile));
        return NoOutput.Value;
    }
}

internal sealed class Ec8SpectraHandler() : TaskHandler<Ec8SpectraInput, NoOutput>(SiteTasks.Ec8Spectra)
{
    private const double LastElasticPeriodS = 4;

    protected override NoOutput Run(Ec8SpectraInput input, TaskContext context)
    {
        var (spectrum, dampingPct) = (input.Spectrum, input.DampingPct);
        Write(SpectrumKind.ElasticHorizontal,
            periodS => periodS <= LastElasticPeriodS ? spectrum.ElasticHorizontalG(periodS, dampingPct) : null);
        Write(SpectrumKind.ElasticVertical,
            periodS => periodS <= LastElasticPeriodS ? spectrum.ElasticVerticalG(periodS, dampingPct) : null);
        if (input.Q is { } q)
        {
            Write(SpectrumKind.DesignHorizontal, periodS => spectrum.DesignHorizontalG(periodS, q, input.Beta));
            Write(SpectrumKind.DesignVertical, periodS => spectrum.DesignVerticalG(periodS, q, input.Beta));
        }
        return NoOutput.Value;

        void Write(SpectrumKind kind, Func<double, double?> saG) => context.Write(SiteTables.CodeSpectra,
            input.PeriodsS.Select(
                periodS => new CodeSpectrumRow(input.Site, input.Scenario, SeismicCode.Ec8, kind, periodS, saG(periodS))));
    }
}

internal sealed class KtpSpectraHandler() : TaskHandler<KtpSpectraInput, NoOutput>(SiteTasks.KtpSpectra)
{
    protected override NoOutput Run(KtpSpectraInput input, TaskContext context)
    {
        Write(SpectrumKind.ElasticHorizontal, input.Spectrum.ElasticG);
        Write(SpectrumKind.DesignHorizontal, periodS => input.Spectrum.DesignG(periodS, input.Kr, input.Psi));
        return NoOutput.Value;

        void Write(SpectrumKind kind, Func<double, double> saG) => context.Write(SiteTables.CodeSpectra,
            input.PeriodsS.Select(periodS => new CodeSpectrumRow(input.Site, null, SeismicCode.Ktp, kind, periodS, saG(periodS))));
    }
}
