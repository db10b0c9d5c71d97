using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.SiteResponse;

namespace GeoPipeline.Workers.SiteResponse;

internal sealed class SummaryHandler() : TaskHandler<SummaryInput, SummaryOutput>(SiteResponseTasks.Summarise)
{
    protected override SummaryOutput Run(SummaryInput input, TaskContext context)
    {
        var (site, scenario, profile, settings) = input.Case;
        var runs = input.Scatters.Select(context.ReadJson<ResponseScatter>).Aggregate((all, batch) => all.And(batch));

        context.Write(SiteResponseTables.Summary, new SummaryRow(input.Case, runs));
        ResponseRows.Write(context, new(input.Case, ResponseView.Mean, values => values.Mean()), runs);
        ResponseRows.Write(context, new(input.Case, ResponseView.Median, values => values.Median()), runs);
        if (runs.Pga.SurfaceG.Count > 1)
            ResponseRows.Write(context, new(input.Case, ResponseView.P84, values => values.P84()), runs);
        ResponseRows.Write(context, new(input.Case, ResponseView.Max, values => values.Greatest()), runs);

        var few = input.Records is { } records ? ResponseFindings.FewMotions(records) : null;
        var soft = ResponseFindings.SoftHalfSpace(profile.HalfSpace, settings.Input);
        Finding?[] outOfRange =
        [
            ResponseFindings.LargeStrain(runs),
            ResponseFindings.NotConverged(runs, settings),
            ResponseFindings.UndampedColumn(runs, settings.Input),
        ];
        context.Report(site, scenario, new[] { few, soft }.Concat(outOfRange).OfType<Finding>());

        var meanPgaG = runs.Pga.SurfaceG.Mean()!.Value;
        return outOfRange.All(finding => finding is null)
            ? new SummaryOutput(meanPgaG, Doubtful: soft is not null,
                [.. runs.Sublayers.Select(sublayer => sublayer.DepthM)], [.. runs.Sublayers.Select(sublayer => sublayer.Rd.Mean()!.Value)])
            : new SummaryOutput(meanPgaG, Doubtful: true, RdDepthM: null, Rd: null);
    }
}
