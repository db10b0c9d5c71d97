using System.Text.Json.Serialization;

namespace GeoPipeline.Engineering.Sites;

/// <summary>The ground types of EN 1998-1, table 3.1.</summary>
public enum GroundType
{
    /// <summary>Rock.</summary>
    [JsonStringEnumMemberName("A")]
    A = 0,

    /// <summary>Very dense or very stiff deposits.</summary>
    [JsonStringEnumMemberName("B")]
    B = 1,

    /// <summary>Deep deposits, dense to medium dense or stiff.</summary>
    [JsonStringEnumMemberName("C")]
    C = 2,

    /// <summary>Loose or soft deposits.</summary>
    [JsonStringEnumMemberName("D")]
    D = 3,

    /// <summary>A thin soft layer on rock.</summary>
    [JsonStringEnumMemberName("E")]
    E = 4,
}
