using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Members;
using Column = GeoPipeline.Engineering.Buildings.Members.Column;

namespace GeoPipeline.Contracts.Buildings;

internal enum MemberType { Beam, Column, Wall }

internal sealed record MemberEntry : IIdentified, IChecked
{
    private static readonly Dictionary<MemberType, (string[] Required, string[] Optional)> KeysOfType = new()
    {
        [MemberType.Beam] =
            ([nameof(Direction), nameof(TopBars), nameof(BottomBars), nameof(GravityKnM), nameof(HoggingKnm), nameof(SaggingKnm)], []),
        [MemberType.Column] = ([nameof(Bars), nameof(AxialKn)], [nameof(Base), nameof(MomentXKnm), nameof(MomentYKnm)]),
        [MemberType.Wall] = (
            [
                nameof(Direction), nameof(Bars), nameof(AxialKn), nameof(BoundaryMm), nameof(WebVertical), nameof(WebHorizontal),
                nameof(MomentKnm), nameof(ShearKn),
            ],
            []),
    };

    [Key("Its name in the tables and in `joints`.")]
    public required string Id { get; init; }

    [Key("What it is. A wall is checked at its base section.")]
    public required MemberType Type { get; init; }

    [Key("Beam, wall: the direction in which it runs.")]
    public Direction? Direction { get; init; }

    [Key("A beam's width and depth, a column's sides along x and y, a wall's length and thickness.",
        MinItems = 2, MaxItems = 2, Min = 10, Max = 1e5)]
    public required IReadOnlyList<double> SizeMm { get; init; }

    [Key("A beam's clear span; the clear height of a column, or of a wall's storey.", Min = 0.01, Max = 100)]
    public required double ClearLengthM { get; init; }

    [Key("The cover to the hoops.", Min = 0, Max = 200)]
    public double CoverMm { get; init; } = 30;

    [Key("The hoops of the critical region; in a wall, those of each boundary element.")]
    public required HoopsEntry Hoops { get; init; }

    [Key("Beam: the top bars at both ends.")]
    public BarRowEntry? TopBars { get; init; }

    [Key("Beam: the bottom bars at both ends.")]
    public BarRowEntry? BottomBars { get; init; }

    [Key("Beam: its gravity load in the seismic situation.", Min = 0, Max = 1e5)]
    public double? GravityKnM { get; init; }

    [Key("Beam: the size of the greatest hogging moment at an end.", Min = 0, Max = 1e9)]
    public double? HoggingKnm { get; init; }

    [Key("Beam: the greatest sagging moment at an end.", Min = 0, Max = 1e9)]
    public double? SaggingKnm { get; init; }

    [Key("Column, wall: the longitudinal bars; in a wall, those of each boundary element.")]
    public BarCageEntry? Bars { get; init; }

    [Key("Column, wall: the axial force, or [least, greatest]. Compression is positive.",
        MinItems = 2, MaxItems = 2, Min = -1e9, Max = 1e9)]
    public Either<double, IReadOnlyList<double>>? AxialKn { get; init; }

    [Key("Column: whether it stands on the foundation, where it will hinge.")]
    public bool Base { get; init; }

    [Key("Column: the size of the moment from sway in x.", Min = 0, Max = 1e9)]
    public double MomentXKnm { get; init; }

    [Key("Column: the size of the moment from sway in y.", Min = 0, Max = 1e9)]
    public double MomentYKnm { get; init; }

    [Key("Wall: the length of each boundary element, from the wall's end.", Min = 10, Max = 1e5)]
    public double? BoundaryMm { get; init; }

    [Key("Wall: the vertical bars on each face of the web.")]
    public WebEntry? WebVertical { get; init; }

    [Key("Wall: the horizontal bars on each face of the web.")]
    public WebEntry? WebHorizontal { get; init; }

    [Key("Wall: the size of the moment at its base.", Min = 0, Max = 1e9)]
    public double? MomentKnm { get; init; }

    [Key("Wall: the size of the shear at its base from the analysis, before magnification.", Min = 0, Max = 1e9)]
    public double? ShearKn { get; init; }

    public void Check(ManifestCheck check)
    {
        var (required, optional) = KeysOfType[Type];
        var lacking = required.Where(property => !check.IsGiven(property)).ToList();
        foreach (var property in lacking)
            check.Fault(property, $"is required for a {Names.Of(Type)}.");
        var foreign = KeysOfType.Values.SelectMany(keys => keys.Required.Concat(keys.Optional)).Except([.. required, .. optional]);
        foreach (var property in foreign.Where(check.IsGiven))
            check.Fault(property, $"does not apply to a {Names.Of(Type)}. Remove it.");
        if (lacking.Count == 0)
            CheckValues(check);
    }

    public Member ToMember()
    {
        var (first, second, hoops) = (SizeMm[0], SizeMm[1], Hoops.ToHoops());
        if (Type == MemberType.Beam)
        {
            return new Beam(Direction!.Value, first, second, TopBars!.ToRow(), BottomBars!.ToRow())
            {
                Id = Id,
                ClearLengthM = ClearLengthM,
                CoverMm = CoverMm,
                Hoops = hoops,
                GravityKnM = GravityKnM!.Value,
                HoggingKnm = HoggingKnm!.Value,
                SaggingKnm = SaggingKnm!.Value,
            };
        }
        var (least, greatest) = AxialKn!.AsPair();
        return Type == MemberType.Column
            ? new Column(new(first, second), Bars!.ToCage(), new(least, greatest))
            {
                Id = Id,
                ClearLengthM = ClearLengthM,
                CoverMm = CoverMm,
                Hoops = hoops,
                MomentKnm = new(MomentXKnm, MomentYKnm),
                AtBase = Base,
            }
            : new Wall(Direction!.Value, first, second, BoundaryMm!.Value, Bars!.ToCage(), new(least, greatest))
            {
                Id = Id,
                ClearLengthM = ClearLengthM,
                CoverMm = CoverMm,
                Hoops = hoops,
                WebVertical = new(WebVertical!.DiameterMm, WebVertical.SpacingMm),
                WebHorizontal = new(WebHorizontal!.DiameterMm, WebHorizontal.SpacingMm),
                MomentKnm = MomentKnm!.Value,
                ShearKn = ShearKn!.Value,
            };
    }

    private void CheckValues(ManifestCheck check)
    {
        if (AxialKn?.AsPair() is var (least, greatest) && least > greatest)
            check.Fault(nameof(AxialKn), $"the least force comes first: write [{greatest}, {least}].");
        if (Type == MemberType.Beam && Hoops.Legs.Value is not int)
            check.Fault(Hoops, nameof(Hoops.Legs), "a beam takes one number: its vertical legs.");
        if (2 * BoundaryMm > SizeMm[0])
            check.Fault(nameof(BoundaryMm), $"two boundary elements of {BoundaryMm} mm do not fit into a wall {SizeMm[0]} mm long.");

        // Corner bars need room inside the hoops, side by side.
        var barMm = Type == MemberType.Beam ? Math.Max(TopBars!.DiameterMm, BottomBars!.DiameterMm) : Bars!.DiameterMm;
        var (sideMm, neededMm) = (Math.Min(BoundaryMm ?? SizeMm[0], SizeMm[1]), 2 * (CoverMm + Hoops.DiameterMm + barMm));
        if (sideMm < neededMm)
            check.Fault(nameof(SizeMm), $"a side of {sideMm} mm cannot hold the cover, the hoops and two bars, which take {neededMm} mm.");
    }
}
