using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Motions;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Formats;
using GeoPipeline.Formats.Motions;

namespace GeoPipeline.Workers.Motions;

internal sealed class ReadMotionHandler() : TaskHandler<ReadMotionInput, ReadMotionOutput>(MotionTasks.Read)
{
    protected override ReadMotionOutput Run(ReadMotionInput input, TaskContext context)
    {
        var content = context.Read(input.Content);
        try
        {
            var (format, record, isVertical) = AccelerogramReader.Read(content, input.Units, input.DtS);
            return new(format,
                new MeasuredMotion(RecordRef.Store(record, context), isVertical, IntensityMeasures.Of(record)), Refusal: null);
        }
        catch (FileRejectedException refusal)
        {
            return new(AccelerogramReader.FormatOf(MotionText.Opening(content)), Motion: null, refusal.Finding);
        }
    }
}

internal sealed class MotionSpectrumHandler() : TaskHandler<MotionSpectrumInput, NoOutput>(MotionTasks.Spectrum)
{
    protected override NoOutput Run(MotionSpectrumInput input, TaskContext context)
    {
        var psaG = ResponseSpectrum.PsaG(input.Record.Load(context), input.PeriodsS, input.DampingPct, context.Cancellation);
        context.Write(MotionTables.Spectra, input.PeriodsS.Select((periodS, i) => new MotionSpectrumRow(input.Motion, periodS, psaG[i])));
        return NoOutput.Value;
    }
}

internal sealed class SuiteHandler() : TaskHandler<SuiteInput, NoOutput>(MotionTasks.Suite)
{
    protected override NoOutput Run(SuiteInput input, TaskContext context)
    {
        var periodsS = SuiteCheck.PeriodsS(input.StructurePeriodS);
        var suite = input.Records.Select(scaled => scaled.Load(context))
            .Select(record => new SuiteMember(
                record.PgaG, ResponseSpectrum.PsaG(record, periodsS, SuiteCheck.DampingPct, context.Cancellation)))
            .ToList();
        var check = SuiteCheck.Of(suite, input.AgG, input.Type, input.StructurePeriodS);

        context.Write(MotionTables.Suite, new SuiteRow(input.Scenario, check));
        context.Attach(MotionTasks.SuiteAttachment, Json.Bytes(suite));
        if (MotionFindings.NotCompliant(check, input.AgG) is { } finding)
            context.Report(subject: "", input.Scenario, finding);
        return NoOutput.Value;
    }
}
