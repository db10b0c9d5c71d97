using GeoPipeline.Contracts;
using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.SiteResponse;

namespace GeoPipeline.Workers.SiteResponse;

internal sealed class RunHandler() : TaskHandler<RunInput, RunOutput>(SiteResponseTasks.Run)
{
    // Seven digits would not keep the steps of a long record even.
    private static readonly Table<(double TimeS, double AccG)> SurfaceRecord =
        new Table<(double TimeS, double AccG)>("motion", "A surface record.")
            .Exact("time_s", "From the first sample.", row => row.TimeS, "0.#########")
            .Number("acc_g", "Acceleration.", row => row.AccG);

    protected override RunOutput Run(RunInput input, TaskContext context)
    {
        try
        {
            return new RunOutput(context.StoreJson(Runs(input, context).Aggregate((all, run) => all.And(run))));
        }
        catch (ArithmeticException)
        {
            context.Report(input.Case.Site, input.Case.Scenario, Finding.Error(SiteResponseTasks.FailedCode,
                $"The response to {input.Motion.Id} is unbounded. Check that every layer has some damping, and less than 50 %."));
            return new RunOutput(Scatter: null);
        }
    }

    private static IEnumerable<ResponseScatter> Runs(RunInput input, TaskContext context)
    {
        var settings = input.Case.Settings;
        IRockMotion motion = input.Motion.Record is { } record
            ? new RecordedMotion(record.Load(context))
            : RandomVibration.Matching(input.Motion.Vibration!.Target, input.Motion.Vibration.DurationS, context.Cancellation);
        var inputPgaG = motion.Peak(motion.AccelerationG);
        var inputPsaG = motion.PsaG(motion.AccelerationG, settings.PeriodsS, settings.DampingPct, context.Cancellation);

        foreach (var (realisation, column) in Columns(input))
        {
            var response = SiteResponseAnalysis.Run(column, motion, settings, context.Cancellation);
            var run = new RunId(input.Motion.Id, realisation);
            var result = ResponseScatter.Of(run, inputPgaG, inputPsaG, response);
            context.Write(SiteResponseTables.Runs, new RunRow(input.Case, run, input.Motion.Record?.Scale, response.Convergence, result));
            if (input.Realisations is null)
            {
                ResponseRows.Write(context, new ResponseView(input.Case, run.Motion, only => only.Mean()), result);
                if (response.SurfaceRecord is { } surface)
                    Export(input, surface, context);
            }
            yield return result;
        }
    }

    private static IEnumerable<(int Realisation, SoilColumn Column)> Columns(RunInput input)
    {
        var profile = input.Case.Profile;
        var given = SoilColumn.Of(profile, input.Case.Settings.MaxFrequencyHz);
        return input.Realisations is var (model, seed, first, count)
            ? Enumerable.Range(first, count)
                .Select(number => (number, given.WithVelocities(model.VelocitiesMS(profile.Layers, seed, number))))
            : [(0, given)];
    }

    private static void Export(RunInput input, Accelerogram surface, TaskContext context)
    {
        using var csv = new CsvBuffer();
        csv.Header(SurfaceRecord);
        SurfaceRecord.Write(csv, surface.AccelerationG.Select((accelerationG, step) => (step * surface.TimeStepS, accelerationG)));
        string[] ids = [input.Case.Site, input.Case.Scenario, input.Motion.Id];
        var name = string.Join('_', ids.Select(id => CampaignPath.SafeName(id, keptMarks: "-_ ()+,")));
        context.Export($"motions/{name}.csv", csv.Written);
    }
}
