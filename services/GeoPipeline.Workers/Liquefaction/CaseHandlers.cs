using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Formats;
using GeoPipeline.Formats.Liquefaction;

namespace GeoPipeline.Workers.Liquefaction;

internal sealed class ReadCasesHandler() : TaskHandler<ReadCasesInput, ReadCasesOutput>(LiquefactionTasks.ReadCases)
{
    protected override ReadCasesOutput Run(ReadCasesInput input, TaskContext context)
    {
        var content = context.Read(input.Content);
        try
        {
            var table = CaseTableReader.Read(content);
            return new ReadCasesOutput(table.Format, table.Findings);
        }
        catch (FileRejectedException rejection)
        {
            return new ReadCasesOutput(CaseTableReader.FormatOf(content), [rejection.Finding]);
        }
    }
}

internal sealed class ScoreCasesHandler() : TaskHandler<ScoreCasesInput, NoOutput>(LiquefactionTasks.ScoreCases)
{
    protected override NoOutput Run(ScoreCasesInput input, TaskContext context)
    {
        var table = CaseTableReader.Read(context.Read(input.Content));
        var anyRan = false;
        foreach (var method in input.Methods.Select(TriggeringMethods.Named))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var result = new CaseAssessment(table.Cases, method, input.AreaRatio, input.Settings);
            anyRan |= result.Cases.Count > 0;
            context.Write(
                LiquefactionTables.Cases, Enumerable.Range(0, result.Cases.Count).Select(i => new CaseRow(input.File, result, i)));
            if (result.Cases.Any(point => point.Liquefied is not null))
                context.Write(LiquefactionTables.Skill, new SkillRow(input.File, method.Id, result.Skill));
        }
        if (!anyRan)
        {
            context.Report(input.File, scenario: null, Finding.Warning("no_method",
                $"None of {string.Join(", ", input.Methods)} fits this table's columns. Add one that does to `liquefaction.methods`."));
        }
        return NoOutput.Value;
    }
}
