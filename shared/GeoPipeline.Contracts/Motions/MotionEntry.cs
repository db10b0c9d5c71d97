using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Contracts.Motions;

internal sealed record MotionEntry
{
    [Key("A path or a glob. A glob skips vertical records.", Path = FileClaim.Motions)]
    public required string File { get; init; }

    [Key("The unit of a plain text record, in place of its header's.", Choices = typeof(MotionUnits))]
    public string? Units { get; init; }

    [Key("The time step of a plain text record that has no column of times.", Min = 1e-6, Max = 10)]
    public double? DtS { get; init; }

    [Key("The record's factor in every scenario, in place of the one that brings its peak to `rock_pga_g`.", Min = 1e-6, Max = 1e6)]
    public double? Scale { get; init; }
}

internal sealed class MotionUnits : IChoices
{
    public IEnumerable<string> Choices => ["g", "m/s2", "cm/s2", "gal"];
}
