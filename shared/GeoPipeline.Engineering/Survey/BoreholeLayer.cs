using System.Collections.ObjectModel;

namespace GeoPipeline.Engineering.Survey;

/// <summary>The principal soil of a logged layer.</summary>
public enum SoilKind
{
    /// <summary>Gravel.</summary>
    Gravel = 0,

    /// <summary>Sand.</summary>
    Sand = 1,

    /// <summary>Silt.</summary>
    Silt = 2,

    /// <summary>Clay.</summary>
    Clay = 3,

    /// <summary>Peat.</summary>
    Peat = 4,

    /// <summary>Made ground.</summary>
    Fill = 5,

    /// <summary>Topsoil.</summary>
    Topsoil = 6,

    /// <summary>Any rock.</summary>
    Rock = 7,
}

/// <summary>One layer of a borehole log.</summary>
/// <param name="TopM">Depth of its top.</param>
/// <param name="BottomM">Depth of its base.</param>
public sealed record BoreholeLayer(double TopM, double BottomM)
{
    /// <summary>The principal soil, where the log makes it plain.</summary>
    public SoilKind? Soil { get; init; }

    /// <summary>The logger's words.</summary>
    public string Description { get; init; } = "";

    /// <summary>Shear-wave velocity.</summary>
    public double? VsMS { get; init; }

    /// <summary>The properties given for the layer as a whole.</summary>
    public IReadOnlyDictionary<SoilProperty, double> Properties { get; init; } = ReadOnlyDictionary<SoilProperty, double>.Empty;
}

/// <summary>One laboratory value.</summary>
/// <param name="DepthM">Depth of the specimen.</param>
/// <param name="Property">What was measured.</param>
/// <param name="Value">The value, in the property's unit.</param>
public readonly record struct LabResult(double DepthM, SoilProperty Property, double Value);
