namespace GeoPipeline.Engineering.Buildings;

/// <summary>The heights, masses and gravity loads of the storeys, from the ground up, with the defaults filled in.</summary>
internal sealed class StoreyStack
{
    public StoreyStack(Building building)
    {
        Storeys = building.Storeys;
        HeightsM = [.. Storeys.Select(storey => storey.HeightM)];
        var level = 0.0;
        LevelsM = [.. HeightsM.Select(height => level += height)];

        var givenGravityKn = AllOrNone("total_gravity_kn", storey => storey.TotalGravityKn);
        if (givenGravityKn is not null && Array.IndexOf(givenGravityKn, 0) is >= 0 and var weightless)
            throw BuildingRejectedException.MissingInput(
                $"Storey {weightless + 1} has a gravity load of 0, with which the second-order check could never fail.",
                $"Check that `results.gravity` names the gravity case.");
        MassesT = building.Level == InputLevel.Results && givenGravityKn is not null
            ? [.. Storeys.Select((storey, i) => storey.MassT ?? MassFromGravityT(givenGravityKn, i))]
            : AllOrNone("mass_t", storey => storey.MassT) ?? throw BuildingRejectedException.MissingInput(
                $"No storey has `mass_t`. Give it on every storey or, at the results level, the total gravity loads.");
        GravityKn = givenGravityKn ?? SumFromAbove([.. MassesT.Select(mass => mass * Constants.GravityMS2)]);
    }

    public IReadOnlyList<Storey> Storeys { get; }
    public int Count => Storeys.Count;
    public double[] HeightsM { get; }
    public double[] LevelsM { get; }
    public double[] MassesT { get; }
    public double[] GravityKn { get; }
    public double TotalMassT => MassesT.Sum();

    /// <summary>What each storey carries of the loads on the floors above it.</summary>
    public static double[] SumFromAbove(double[] floorLoads)
    {
        var sums = (double[])floorLoads.Clone();
        for (var i = sums.Length - 2; i >= 0; i--)
            sums[i] += sums[i + 1];
        return sums;
    }

    /// <summary>Each floor's value less that of the floor below it.</summary>
    public static double[] Differences(double[] floorValues) =>
        [.. floorValues.Select((value, i) => value - (i > 0 ? floorValues[i - 1] : 0))];

    /// <summary>Floor forces in proportion to mass × shape that add up to <paramref name="totalKn"/>, eqs. 4.10 and 4.11.</summary>
    public double[] Distribute(double totalKn, double[] shape)
    {
        double[] weights = [.. MassesT.Zip(shape, (mass, ordinate) => mass * ordinate)];
        var sum = weights.Sum();
        return [.. weights.Select(weight => totalKn * weight / sum)];
    }

    /// <summary>A value of every storey, or null if none has it. A gap is refused: any guess would change the results.</summary>
    public double[]? AllOrNone(string key, Func<Storey, double?> valueOf)
    {
        var lacking = Enumerable.Range(1, Count).Where(number => valueOf(Storeys[number - 1]) is null).ToList();
        if (lacking.Count == Count)
            return null;
        if (lacking.Count > 0)
            throw BuildingRejectedException.MissingInput(
                $"`{key}` is missing from storey {string.Join(", ", lacking)}, though other storeys have it. Give it on all or on none.");
        return [.. Storeys.Select(storey => valueOf(storey)!.Value)];
    }

    private static double MassFromGravityT(double[] gravityKn, int i)
    {
        var aboveKn = i + 1 < gravityKn.Length ? gravityKn[i + 1] : 0;
        return gravityKn[i] > aboveKn
            ? (gravityKn[i] - aboveKn) / Constants.GravityMS2
            : throw BuildingRejectedException.MissingInput(
                $"Storey {i + 1} has no `mass_t`, and its gravity load, {gravityKn[i]} kN, is not above the next one's {aboveKn} kN.",
                $"Give `mass_t`, or list the storeys from the ground up.");
    }
}
