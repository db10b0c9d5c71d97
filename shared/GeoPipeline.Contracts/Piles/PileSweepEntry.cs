using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Piles;
using Values = GeoPipeline.Contracts.Manifests.Either<double[], GeoPipeline.Contracts.Piles.SweepRange>;

namespace GeoPipeline.Contracts.Piles;

internal sealed record PileSweepEntry : IChecked
{
    private const int MostListed = 2000;

    [Key("Lengths: a list, or a range.", Min = PileEntry.LeastLengthM, Max = PileEntry.MostLengthM, MinItems = 1, MaxItems = MostListed)]
    public Values? LengthM { get; init; }

    [Key("Diameters: a list, or a range. A wall, a shaft diameter or a typed stiffness stays as it is.",
        Min = PileSectionEntry.LeastDiameterM, Max = PileSectionEntry.MostDiameterM, MinItems = 1, MaxItems = MostListed)]
    public Values? DiameterM { get; init; }

    [Key("Values of the soil's k0: a list, or a range.", Min = 0, Max = PileSoilEntry.MostKKpa, MinItems = 1, MaxItems = MostListed)]
    public Values? K0Kpa { get; init; }

    [Key("Values of the soil's nh: a list, or a range.", Min = 0, Max = PileSoilEntry.MostKKpa, MinItems = 1, MaxItems = MostListed)]
    public Values? NhKnM3 { get; init; }

    public PileSweep ToSweep() => new(Expand(LengthM), Expand(DiameterM), Expand(K0Kpa), Expand(NhKnM3));

    public void Check(ManifestCheck check)
    {
        var given = ManifestKey.Of(GetType()).Select(key => (Key: key, Values: (key.Property.GetValue(this) as Values)?.Value))
            .Where(each => each.Values is not null).ToList();
        if (given.Count == 0)
            check.Fault(null, "varies nothing. Give `length_m`, `diameter_m`, `k0_kpa` or `nh_kn_m3`.");
        foreach (var (key, values) in given)
        {
            if (values is SweepRange range && !(key.Allows(range.From) && key.Allows(range.To)))
                check.Fault(key.Property.Name, $"{range.From} to {range.To} is out of range: each value must be {key.Range}.");
        }
        var count = given.Aggregate(1.0,
            (product, each) => product * (each.Values is SweepRange range ? range.Count() : ((double[])each.Values!).Length));
        if (count > PileSweep.MostCombinations)
            check.Fault(null, $"has {count:N0} combinations, and at most {PileSweep.MostCombinations:N0} are run. Take larger steps.");
    }

    /// <summary>Faults a sweep that would make an impossible pile of a sound one.</summary>
    public void CheckAgainst(Pile pile, ManifestCheck check)
    {
        if ((K0Kpa ?? NhKnM3) is not null && !pile.Soil.HasGradient)
        {
            check.Fault(this, K0Kpa is null ? nameof(NhKnM3) : nameof(K0Kpa),
                "can be swept only for a soil that is given by `k0_kpa` or `nh_kn_m3`.");
            return;
        }
        // Every rule is at its worst in the shortest pile, with the least or the greatest diameter. The bars play no part in a sweep.
        double[] lengthsM = Expand(LengthM), diametersM = Expand(DiameterM);
        var extremes =
            new PileSweep([.. lengthsM.Order().Take(1)], diametersM.Length > 0 ? [diametersM.Min(), diametersM.Max()] : [], [], []);
        var plain = pile.Section is ConcretePileSection concrete ? pile with { Section = concrete with { Bars = null } } : pile;
        var faults = Enumerable.Range(0, extremes.Count).SelectMany(index => PileFaults.Of(extremes.Variant(plain, index)));
        if (faults.FirstOrDefault() is { } fault)
            check.Fault(this, null, $"one of its piles has a faulty `{fault.Key}`: {fault.Message}");
    }

    private static double[] Expand(Values? values) => [.. values?.Match(list => list, range => range.Values()).Distinct() ?? []];
}

internal sealed record SweepRange : IChecked
{
    [Key("The first value.")]
    public required double From { get; init; }

    [Key("The last value, if a step lands on it.")]
    public required double To { get; init; }

    [Key("From one value to the next.", Min = 1e-6)]
    public required double Step { get; init; }

    public double Count() => Math.Floor((To - From) / Step + 1e-6) + 1;

    public IEnumerable<double> Values() => Enumerable.Range(0, (int)Count()).Select(index => Math.Round(From + index * Step, 9));

    public void Check(ManifestCheck check)
    {
        if (To < From)
            check.Fault(nameof(To), $"{To} is below `from`, which is {From}. Swap them.");
    }
}
