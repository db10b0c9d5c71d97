using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Piles;

namespace GeoPipeline.Contracts.Piles;

internal sealed record PileEntry : IIdentified, IChecked
{
    public const double LeastLengthM = 0.1;
    public const double MostLengthM = 300;

    [Key("Its name in the tables.")]
    public required string Id { get; init; }

    [Key("From head to tip.", Min = LeastLengthM, Max = MostLengthM)]
    public required double LengthM { get; init; }

    [Key("The part of the length that stands above the ground.", Min = 0)]
    public double FreeLengthM { get; init; }

    [Key("The cross-section: solid concrete, a steel tube, or only a stiffness.")]
    public required PileSectionEntry Section { get; init; }

    [Key("How the head is held: `pinned`, `fixed`, `free`, `guided` or two springs. A cap that can sway is `guided`, not `pinned`.")]
    public required Either<EndKind, EndSprings> Head { get; init; }

    [Key("How the tip is held, apart from the soil. The choices are the head's.")]
    public Either<EndKind, EndSprings> Tip { get; init; } = EndKind.Free;

    [Key("The ground around the pile, or `none`.")]
    public required Either<NoSoil, PileSoilEntry> Soil { get; init; }

    [Key("The design load N_Ed, compression positive.", Above = 0, Max = 1e7)]
    public double? AxialLoadKn { get; init; }

    [Key("The force H at a head that can sway. It is applied first and then held.", Min = -1e6, Max = 1e6)]
    public double LateralLoadKn { get; init; }

    [Key("How many linear critical loads and modes to find.", Min = 1, Max = Pile.MostModes)]
    public int Modes { get; init; } = Pile.DefaultModes;

    [Key("Steps of the finite-difference cross-check.", Min = 2, Max = 2000)]
    public int FdSegments { get; init; } = Pile.DefaultFdSegments;

    [Key("The path of the bowed pile on yielding springs, which gives the limit load.")]
    public NonlinearEntry Nonlinear { get; init; } = new();

    [Key("The pile in liquefied ground.")]
    public LiquefiedEntry Liquefied { get; init; } = new();

    [Key("The one scenario whose liquefied ground is analysed. Without it, every scenario's is.")]
    public string? Scenario { get; init; }

    [Key("Axial resistance in clay by the α method. It runs only when this key is present; `{}` takes the defaults.")]
    public AxialEntry? Axial { get; init; }

    [Key("The concrete design, which runs for a pile with `bars` and an axial load.")]
    public PileDesignEntry Design { get; init; } = new();

    [Key("Repeats the static linear analysis for every combination of these values, at most 100,000.")]
    public PileSweepEntry? Sweep { get; init; }

    public PileSoilEntry? Ground() => Soil.Value as PileSoilEntry;

    /// <summary>A soil that comes <c>from</c> a location is not known here, and is left as none.</summary>
    public Pile ToPile() => new()
    {
        LengthM = LengthM,
        FreeLengthM = FreeLengthM,
        Section = Section.ToSection(),
        Head = ToEnd(Head),
        Tip = ToEnd(Tip),
        Soil = Ground()?.ToSoil() ?? PileSoil.None,
        AxialLoadKn = AxialLoadKn,
        LateralLoadKn = LateralLoadKn,
        Modes = Modes,
        FdSegments = FdSegments,
        Nonlinear = Nonlinear.ToSettings(),
        Design = new(Design.Creep, Design.Kr, Design.EffectiveDepthMm),
    };

    public void Check(ManifestCheck check)
    {
        check.RequireKnown(nameof(Scenario), Scenario, check.Manifest.Scenarios.Select(scenario => scenario.Id), "scenario");
        if (Design.EffectiveDepthMm > 1000 * Section.DiameterM)
            check.Fault(Design, nameof(Design.EffectiveDepthMm), $"{Design.EffectiveDepthMm} mm is more than the pile's diameter.");
        var pile = ToPile();
        var faults = PileFaults.Of(pile).Concat(PileFaults.Of(Liquefied.Typed())).ToList();
        foreach (var fault in faults)
        {
            var (record, property) = Find(fault.Key);
            check.Fault(record, property, fault.Message);
        }
        if (faults.Count == 0)
            Sweep?.CheckAgainst(pile, check);
    }

    private static PileEnd ToEnd(Either<EndKind, EndSprings> end) => end.Value switch
    {
        EndSprings springs => new(Stiffness(springs.LateralKnM), Stiffness(springs.RotationKnmRad)),
        EndKind.Pinned => PileEnd.Pinned,
        EndKind.Fixed => PileEnd.Fixed,
        EndKind.Guided => PileEnd.Guided,
        _ => PileEnd.Free,
    };

    private static double Stiffness(Either<double, Held> spring) => spring.Match(value => value, _ => double.PositiveInfinity);

    /// <summary>
    /// The record and property that a path such as <c>soil.layers[2].py</c> leads to, so that its fault gets the right line.
    /// </summary>
    private (object Record, string? Property) Find(string path)
    {
        object record = this;
        var steps = path.Replace("]", "").Split('.', '[');
        foreach (var (index, step) in steps.Index())
        {
            if (record is IReadOnlyList<object> list)
            {
                record = list[int.Parse(step)];
                continue;
            }
            var property = ManifestKey.Of(record.GetType()).First(key => key.Name == step).Property;
            if (index == steps.Length - 1)
                return (record, property.Name);
            var value = property.GetValue(record)!;
            record = value is IEither either ? either.Value : value;
        }
        return (record, null);
    }
}

internal enum EndKind { Pinned, Fixed, Free, Guided }

internal enum Held { Fixed }

internal enum NoSoil { None }

internal sealed record EndSprings
{
    [Key("Stiffness against deflection, or `fixed`.", Min = 0, Max = 1e15)]
    public Either<double, Held> LateralKnM { get; init; } = 0.0;

    [Key("Stiffness against rotation, or `fixed`.", Min = 0, Max = 1e15)]
    public Either<double, Held> RotationKnmRad { get; init; } = 0.0;
}
