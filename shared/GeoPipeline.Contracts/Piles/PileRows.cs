using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Contracts.Piles;

internal enum GroundState { Static, Liquefied }

internal enum CheckMethod { FiniteDifference, Energy }

/// <summary>A row of a table that has the keys <c>pile</c>, <c>state</c> and <c>scenario</c>.</summary>
internal readonly record struct StateRow<T>(PileState Of, T Value);

internal sealed record PileState(string Pile, GroundState Ground, string? Scenario, PileResult Result)
{
    public IEnumerable<StateRow<T>> Rows<T>(params IEnumerable<T> values) => values.Select(value => new StateRow<T>(this, value));
}

internal sealed record AxialRow(string Pile, AxialResistance Axial);

internal sealed record SubgradeRow(string Pile, int Layer, DepthRange Range, SubgradeMethod Method, double KKpa);

internal sealed record InteractionRow(string Pile, double AxialKn, double MomentKnm);

internal sealed record SweepRow(string Pile, Pile Variant, double? CriticalLoadKn);
