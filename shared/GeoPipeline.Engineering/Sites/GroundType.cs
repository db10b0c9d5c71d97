namespace GeoPipeline.Engineering.Sites;

/// <summary>The ground types of EN 1998-1, table 3.1.</summary>
public enum GroundType
{
    /// <summary>Rock.</summary>
    A = 0,

    /// <summary>Very dense or very stiff deposits.</summary>
    B = 1,

    /// <summary>Deep deposits, dense to medium dense or stiff.</summary>
    C = 2,

    /// <summary>Loose or soft deposits.</summary>
    D = 3,

    /// <summary>A thin soft layer on rock.</summary>
    E = 4,
}
