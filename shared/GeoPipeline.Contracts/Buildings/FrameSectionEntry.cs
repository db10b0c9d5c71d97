using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Contracts.Buildings;

/// <summary>What a frame's columns and beams have in common.</summary>
internal abstract record FrameSectionEntry
{
    [Key("The storeys that have it, each by its number. Without it, all.", MinItems = 1, MaxItems = BuildingEntry.MaxStoreys, Min = 1)]
    public IReadOnlyList<int>? Storeys { get; init; }

    [Key("A column's sides along x and y; a beam's width and depth.", MinItems = 2, MaxItems = 2, Min = 10, Max = 20_000)]
    public IReadOnlyList<double>? SizeMm { get; init; }

    [Key("With `inertia_m4`, in place of `size_mm`. Such a member has no torsional stiffness and no shear deformation.",
        Min = 1e-6, Max = 1e6)]
    public double? AreaM2 { get; init; }

    [Key("Young's modulus. Without it, Ecm of the building's concrete.", Min = 100, Max = 1e9)]
    public double? ModulusMpa { get; init; }

    protected void CheckSection(ManifestCheck check, bool hasInertia)
    {
        if (SizeMm is null ? AreaM2 is null || !hasInertia : AreaM2 is not null || hasInertia)
            check.Fault(null, "give either `size_mm`, or both `area_m2` and `inertia_m4`.");
    }
}

internal sealed record FrameColumnEntry : FrameSectionEntry, IChecked
{
    [Key("The nodes that have it, as names or globs such as B2 or C*. Without it, all.", MinItems = 1, MaxItems = FrameModel.MaxGridNodes)]
    public IReadOnlyList<string>? At { get; init; }

    [Key("The second moments of area for sway in x and in y.", MinItems = 2, MaxItems = 2, Min = 1e-12, Max = 1e6)]
    public IReadOnlyList<double>? InertiaM4 { get; init; }

    [Key("The plastic moment at both ends, for the pushover of a planar frame.", Min = 1e-3, Max = 1e9)]
    public double? YieldMomentKnm { get; init; }

    public void Check(ManifestCheck check) => CheckSection(check, InertiaM4 is not null);

    public FrameSection ToSection() =>
        (SizeMm is [var x, var y] ? FrameSection.Column(x, y) : new(AreaM2!.Value, new(InertiaM4![0], InertiaM4[1]))) with
        {
            ModulusMpa = ModulusMpa,
            YieldMomentKnm = YieldMomentKnm is { } moment ? (moment, moment) : null,
        };
}

internal sealed record FrameBeamEntry : FrameSectionEntry, IChecked
{
    [Key("The direction of the beams that have it. Without it, both.")]
    public Direction? Along { get; init; }

    [Key("The second moment of area for vertical bending.", Min = 1e-12, Max = 1e6)]
    public double? InertiaM4 { get; init; }

    [Key("The plastic moment, or [sagging, hogging], for the pushover of a planar frame.",
        MinItems = 2, MaxItems = 2, Min = 1e-3, Max = 1e9)]
    public Either<double, IReadOnlyList<double>>? YieldMomentKnm { get; init; }

    public void Check(ManifestCheck check) => CheckSection(check, InertiaM4 is not null);

    public FrameSection ToSection() =>
        (SizeMm is [var width, var depth] ? FrameSection.Beam(width, depth) : new(AreaM2!.Value, new(InertiaM4!.Value))) with
        {
            ModulusMpa = ModulusMpa,
            YieldMomentKnm = YieldMomentKnm?.AsPair(),
        };
}
