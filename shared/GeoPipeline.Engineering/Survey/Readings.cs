using System.Collections.ObjectModel;

namespace GeoPipeline.Engineering.Survey;

/// <summary>Readings down one hole, as columns of equal length in order of depth. NaN means not measured.</summary>
public abstract record Readings
{
    /// <summary>Depth below the ground surface.</summary>
    public required double[] DepthM { get; init; }

    /// <summary>The further columns that the file had.</summary>
    public IReadOnlyDictionary<SoilProperty, double[]> Properties { get; init; } = ReadOnlyDictionary<SoilProperty, double[]>.Empty;

    /// <summary>The number of readings.</summary>
    public int Count => DepthM.Length;

    /// <summary>One reading's own value of a property, or null.</summary>
    public double? Property(SoilProperty property, int index) =>
        Properties.TryGetValue(property, out var column) && !double.IsNaN(column[index]) ? column[index] : null;
}

/// <summary>A cone penetration test.</summary>
public sealed record ConeReadings : Readings
{
    /// <summary>Measured cone resistance.</summary>
    public required double[] QcMpa { get; init; }

    /// <summary>Sleeve friction.</summary>
    public required double[] FsKpa { get; init; }

    /// <summary>Pore pressure behind the cone.</summary>
    public required double[] U2Kpa { get; init; }
}

/// <summary>The standard penetration tests of one borehole.</summary>
public sealed record SptReadings : Readings
{
    /// <summary>Blows as counted, never extrapolated.</summary>
    public required double[] NSpt { get; init; }

    /// <summary>Whether the drive stopped short of 300 mm.</summary>
    public required bool[] Refusal { get; init; }

    /// <summary>The hammer's energy ratio.</summary>
    public required double[] EnergyRatioPct { get; init; }

    /// <summary>The USCS group symbol in capitals, or null.</summary>
    public required string?[] Uscs { get; init; }
}

/// <summary>Shear-wave velocities measured at points down one hole.</summary>
public sealed record VsReadings : Readings
{
    /// <summary>Shear-wave velocity.</summary>
    public required double[] VsMS { get; init; }

    /// <summary>The USCS group symbol in capitals, or null.</summary>
    public required string?[] Uscs { get; init; }
}
