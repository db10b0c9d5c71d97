using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering.Piles;

namespace GeoPipeline.Workers.Piles;

internal static class PileStates
{
    /// <summary>Analyses one state and writes its rows. Reporting its findings is left to the caller.</summary>
    public static PileResult Analyse(string id, Pile pile, string? scenario, LiquefiedGround? liquefied, TaskContext context)
    {
        var result = PileBuckling.Analyse(pile, liquefied, context.Cancellation);
        var state = new PileState(id, liquefied is null ? GroundState.Static : GroundState.Liquefied, scenario, result);
        context.Write(PileStateTables.Summary, state.Rows(result));
        context.Write(PileStateTables.Modes, state.Rows(Enumerable.Range(0, result.CriticalLoadsKn.Count)));
        context.Write(PileStateTables.Profile, state.Rows(result.ProfileDepthsM()));
        context.Write(PileStateTables.Path, state.Rows((result.Path?.Points ?? []).Index()));
        context.Write(PileStateTables.Liquefied, state.Rows(liquefied?.Along(pile) ?? []));
        if (result.Modes.Count > 0)
            context.Write(PileStateTables.Checks, state.Rows((CheckMethod.FiniteDifference, result.FiniteDifferenceKn)));
        if (result.EnergyKn is not null)
            context.Write(PileStateTables.Checks, state.Rows((CheckMethod.Energy, result.EnergyKn)));
        if (result.Design is { } design)
            context.Write(PileStateTables.Design, state.Rows(design));
        return result;
    }

    public static PileCapacity CapacityOf(PileResult result) => new(result.Path?.LimitLoadKn, result.Utilisation);
}
