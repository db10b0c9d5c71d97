using System.Globalization;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Members;
using GeoPipeline.Engineering.Concrete;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Buildings;

internal sealed record BuildingEntry : IIdentified, IChecked
{
    public const int MaxStoreys = 200;

    [Key("Its name in the tables.")]
    public required string Id { get; init; }

    [Key("The site that it stands on, which gives the ground type. Give this or `ground_type`.")]
    public string? Site { get; init; }

    [Key("The ground type, for a building without a site.")]
    public GroundType? GroundType { get; init; }

    [Key("The one scenario to verify it for. Without it, every scenario.")]
    public string? Scenario { get; init; }

    [Key("I to IV give γI = 0.8, 1.0, 1.2 and 1.4, and ν = 0.5, 0.5, 0.4 and 0.4.")]
    public ImportanceClass ImportanceClass { get; init; } = ImportanceClass.II;

    [Key("Low, medium or high ductility.")]
    public DuctilityClass DuctilityClass { get; init; } = DuctilityClass.DCM;

    [Key("The structural system, or one for each direction. A frame model finds its own from the walls' share of the base shear.")]
    public Either<StructuralSystem, SystemPair>? System { get; init; }

    [Key("The concrete's strength class.", Choices = typeof(ConcreteChoices))]
    public string Concrete { get; init; } = "C30/37";

    [Key("The reinforcement: B, a yield strength from 400 to 600 MPa, and the ductility class B or C.")]
    public string Steel { get; init; } = "B500B";

    [Key("Sets the drift limit: 0.005, 0.0075 or 0.010 of the storey's height.")]
    public Partitions Partitions { get; init; } = Partitions.Brittle;

    [Key("Modal response spectrum analysis, or the lateral force method.")]
    public AnalysisMethod Method { get; init; } = AnalysisMethod.Modal;

    [Key("Declares regularity in plan. Without it a 3D frame is screened, and any other building is taken as regular.")]
    public bool? RegularInPlan { get; init; }

    [Key("Declares regularity in elevation. Without it the storeys' masses and stiffnesses are screened.")]
    public bool? RegularInElevation { get; init; }

    [Key("The q of the analysis, which is checked against the greatest allowed. Without it, that greatest.", Min = 1, Max = 10)]
    public Either<double, NumberPair>? BehaviourFactor { get; init; }

    [Key("αu/α1, as from a pushover. Without it, the default of the system.", Min = 1, Max = 1.5)]
    public Either<double, NumberPair>? OverstrengthRatio { get; init; }

    [Key("α0 = Σh/Σl of the walls, for kw. Without it, that of the frame's walls.", Above = 0, Max = 100)]
    public Either<double, NumberPair>? WallAspectRatio { get; init; }

    [Key("The fundamental period T1. Without it, that of the mode with the largest effective mass.", Min = 0.001, Max = 20)]
    public Either<double, NumberPair>? PeriodS { get; init; }

    [Key("From the ground up, numbered from 1.", MinItems = 1, MaxItems = MaxStoreys)]
    public required IReadOnlyList<StoreyEntry> Storeys { get; init; }

    [Key("The modes of your own analysis, at the results level.", MaxItems = 2000)]
    public IReadOnlyList<ModeEntry> Modes { get; init; } = [];

    [Key("Exports of ETABS or SAP2000 to take the storey results and modes from. Typed values win.")]
    public ResultsEntry? Results { get; init; }

    [Key("A grid of columns, beams and walls to analyse.")]
    public FrameEntry? Frame { get; init; }

    [Key("The seismic joints to check.", MaxItems = 100)]
    public IReadOnlyList<NeighbourEntry> Neighbours { get; init; } = [];

    [Key("The beams, columns and walls to check, with the forces of the seismic design situation, gravity included.", MaxItems = 5000)]
    public IReadOnlyList<MemberEntry> Members { get; init; } = [];

    [Key("Where the members meet, for capacity design.", MaxItems = 5000)]
    public IReadOnlyList<JointEntry> Joints { get; init; } = [];

    [Key("Capacity curves, given or to be computed, for the N2 target displacement.", MaxItems = 20)]
    public IReadOnlyList<PushoverEntry> Pushover { get; init; } = [];

    private int StoreyCount => Storeys.Sum(storey => storey.Repeat);

    public bool IsVerifiedFor(string scenarioId) => (Scenario ?? scenarioId) == scenarioId;

    public void Check(ManifestCheck check)
    {
        if (Site is null == GroundType is null)
            check.Fault(null, $"the building `{Id}` needs exactly one of `site` and `ground_type`.");
        check.RequireKnown(nameof(Site), Site, check.Manifest.Sites.Select(site => site.Id), "site");
        check.RequireKnown(nameof(Scenario), Scenario, check.Manifest.Scenarios.Select(scenario => scenario.Id), "scenario");
        if (Scenario is null && check.Manifest.Scenarios.Count == 0)
            check.Fault(null, $"the building `{Id}` has no earthquake to be verified for. Add a scenario under `scenarios`.");
        if (SteelOf(Steel) is null)
            check.Fault(nameof(Steel), $"`{Steel}` is not known. Write B, a strength from 400 to 600 and the class B or C, as in B500B.");
        if (StoreyCount > MaxStoreys)
            check.Fault(nameof(Storeys), $"with their repeats there are {StoreyCount} storeys; the limit is {MaxStoreys}.");

        CheckPair(check, nameof(BehaviourFactor), BehaviourFactor);
        CheckPair(check, nameof(OverstrengthRatio), OverstrengthRatio);
        CheckPair(check, nameof(WallAspectRatio), WallAspectRatio);
        CheckPair(check, nameof(PeriodS), PeriodS);

        var names = new HashSet<string>();
        foreach (var storey in Storeys.Where(storey => Results is not null && storey.Name is { } name
            && (storey.Repeat > 1 || !names.Add(ExportedResults.Simplify(name)))))
            check.Fault(storey, nameof(storey.Name), $"`{storey.Name}` would name several storeys. List each storey with its own name.");
        Frame?.CheckStoreys(check, StoreyCount);
        JointEntry.CheckAll(check, Joints, Members);
    }

    /// <exception cref="BuildingRejectedException">The frame is too large.</exception>
    public Building ToBuilding()
    {
        var (fykMpa, steelClass) = SteelOf(Steel)!.Value;
        return new(Id, [.. Storeys.SelectMany(storey => Enumerable.Repeat(storey.ToStorey(), storey.Repeat))])
        {
            Importance = ImportanceClass,
            Ductility = DuctilityClass,
            Materials = new(ConcreteClass.Find(Concrete)!.FckMpa, fykMpa, steelClass),
            Partitions = Partitions,
            Method = Method,
            RegularInPlan = RegularInPlan,
            RegularInElevation = RegularInElevation,
            System = System?.Match<PerDirection<StructuralSystem?>>(both => new(both), pair => new(pair.X, pair.Y)) ?? default,
            BehaviourFactor = Split(BehaviourFactor),
            OverstrengthRatio = Split(OverstrengthRatio),
            WallAspectRatio = Split(WallAspectRatio),
            PeriodS = Split(PeriodS),
            Modes = [.. Modes.Select(mode => new ModeSummary(mode.PeriodS, new(mode.MassXPct, mode.MassYPct)))],
            Frame = Frame?.ToFrame(StoreyCount),
            Neighbours = [.. Neighbours.Select(neighbour => neighbour.ToNeighbour())],
            Members = [.. Members.Select(member => member.ToMember())],
            Joints = [.. Joints.Select(joint => new Joint(joint.Id, joint.Direction, joint.Below, joint.Above, joint.Left, joint.Right))],
            Pushovers = [.. Pushover.Select(pushover => pushover.ToCase())],
        };
    }

    /// <summary>A key's limits hold for each direction's value too.</summary>
    private static void CheckPair(ManifestCheck check, string property, Either<double, NumberPair>? value)
    {
        var key = ManifestKey.Of(typeof(BuildingEntry)).Single(key => key.Property.Name == property);
        foreach (var direction in Directions.Both)
        {
            if (Split(value)[direction] is { } number && !key.Allows(number))
                check.Fault(property, $"{number} in {direction.Name()} is out of range: it must be {key.Range}.");
        }
    }

    private static PerDirection<double?> Split(Either<double, NumberPair>? value) =>
        value?.Match<PerDirection<double?>>(both => new(both), pair => new(pair.X, pair.Y)) ?? default;

    private static (int FykMpa, SteelClass Class)? SteelOf(string name) =>
        name.ToUpperInvariant() is ['B', .. var digits, var letter and ('B' or 'C')]
        && int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var fykMpa) && fykMpa is >= 400 and <= 600
            ? (fykMpa, letter == 'B' ? SteelClass.B : SteelClass.C)
            : null;

    private sealed class ConcreteChoices : IChoices
    {
        // EN 1998-1 admits nothing weaker in a primary member.
        public IEnumerable<string> Choices => ConcreteClass.All.Where(concrete => concrete.FckMpa >= 16).Select(concrete => concrete.Name);
    }
}

internal sealed record SystemPair
{
    [Key("The system in x.")]
    public StructuralSystem? X { get; init; }

    [Key("The system in y.")]
    public StructuralSystem? Y { get; init; }
}

internal sealed record NumberPair
{
    [Key("The value in x.")]
    public double? X { get; init; }

    [Key("The value in y.")]
    public double? Y { get; init; }
}
