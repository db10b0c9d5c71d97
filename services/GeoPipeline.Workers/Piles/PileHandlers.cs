using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Workers.Piles;

internal sealed class AnalysePileHandler() : TaskHandler<AnalysePileInput, PileOutput>(PileTasks.Analyse)
{
    private const int InteractionSteps = 50;

    protected override PileOutput Run(AnalysePileInput input, TaskContext context)
    {
        var id = input.Pile.Id;
        var (pile, locationFindings) = PileLoader.Load(input.Pile, input.Source, context);
        if (pile is null)
            return new([], locationFindings);

        List<PileResult> states = [PileStates.Analyse(id, pile, null, null, context)];
        if (input.Pile.Liquefied.Typed() is { } liquefied)
            states.Add(PileStates.Analyse(id, pile, null, liquefied, context));
        context.Report(id, null, OncePerCode(states.SelectMany(state => state.Findings)));

        context.Write(PileTables.Subgrade,
            Subgrade.Compare(pile)
                .Select(each => new SubgradeRow(id, each.Layer, pile.Soil.RangeOf(each.Layer - 1), each.Method, each.KKpa)));
        if (pile.Section is ConcretePileSection { Bars: { } bars } concrete)
            context.Write(PileTables.Interaction, Interaction(id, ReinforcedCircle.Of(concrete, bars)));
        if (input.Pile.Axial is { } settings)
        {
            var axial = AxialResistance.Of(pile, settings.ToSettings());
            context.Write(PileTables.Axial, new AxialRow(id, axial));
            context.Report(id, null, axial.Partial is { } partial ? [partial] : []);
        }
        return new([.. states.Select(PileStates.CapacityOf)], locationFindings);
    }

    private static IEnumerable<Finding> OncePerCode(IEnumerable<Finding> findings) => findings.Distinct().GroupBy(finding => finding.Code)
        .Select(same => same.First() with { Message = string.Join(' ', same.Select(finding => finding.Message)) });

    private static IEnumerable<InteractionRow> Interaction(string id, ReinforcedCircle circle) => Enumerable.Range(0, InteractionSteps + 1)
        .Select(step => circle.SquashLoadKn * step / InteractionSteps)
        .Select(axialKn => new InteractionRow(id, axialKn, circle.ResistanceKnm(axialKn)));
}

internal sealed class LiquefyPileHandler() : TaskHandler<LiquefyPileInput, PileOutput>(PileTasks.Liquefy)
{
    protected override PileOutput Run(LiquefyPileInput input, TaskContext context)
    {
        if (PileLoader.Load(input.Pile, input.Source, context).Pile is not { } pile)
            return new([], []);
        var result = PileStates.Analyse(input.Pile.Id, pile, input.Scenario, input.Liquefied, context);
        context.Report(input.Pile.Id, input.Scenario, result.Findings);
        return new([PileStates.CapacityOf(result)], []);
    }
}

internal sealed class SweepPileHandler() : TaskHandler<SweepPileInput, NoOutput>(PileTasks.Sweep)
{
    protected override NoOutput Run(SweepPileInput input, TaskContext context)
    {
        if (PileLoader.Load(input.Pile, input.Source, context).Pile is not { } pile || input.Pile.Sweep?.ToSweep() is not { } sweep)
            return NoOutput.Value;
        var rows = Enumerable.Range(input.First, input.Count).Select(index => sweep.Variant(pile, index))
            .Select(variant => new SweepRow(input.Pile.Id, variant, PileSweep.CriticalLoadKn(variant, context.Cancellation))).ToList();
        context.Write(PileTables.Sweep, rows);
        if (rows.Exists(row => row.CriticalLoadKn is null))
            context.Report(input.Pile.Id, null, PileFindings.SweepIncomplete);
        return NoOutput.Value;
    }
}
