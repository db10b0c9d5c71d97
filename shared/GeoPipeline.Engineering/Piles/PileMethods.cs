namespace GeoPipeline.Engineering.Piles;

/// <summary>The sources and limits of the pile analyses.</summary>
internal static class PileMethods
{
    public static readonly MethodSource Linear = new("Pile buckling, linear",
        "Euler-Bernoulli beam on independent springs, by cubic elements; cross-checks as in Shatri (2022)",
        "An upper bound. The axial force is the same along the pile; no group effects.");

    public static readonly MethodSource Nonlinear = new("Pile buckling, nonlinear",
        "The same beam with an initial bow in one linear mode, under displacement control",
        "Small rotations; an elastic, uncracked pile; springs without memory; no partial factor on the soil.");

    public static readonly MethodSource Springs = new("p-y curves",
        "Matlock (1970); API RP 2GEO, static; Vogt and Vogt (2013); k as collected by Shatri (2022), Klöppel and Glock's†",
        "Static loading. Depths are not shifted in layered soil. The correlations differ by a factor of 3 or more.");

    public static readonly MethodSource FromReadings = new("Pile springs from readings",
        "Cone: su from Nkt, φ of Kulhawy and Mayne (1990). SPT: cu of Stroud†, φ of Hatanaka and Uchida",
        "Each reading is either clay or sand; φ is held to 25 to 40°.");

    public static readonly MethodSource Liquefied = new("Piles in liquefied ground",
        "The unsupported column of Bhattacharya et al. (2004), with its slenderness limit of 50†, or a p-multiplier",
        "Lateral spreading and inertia are not included.");

    public static readonly MethodSource Vogt = new("Micropile buckling in closed form",
        "Vogt and Vogt (2013), equations 7 to 10, with the column curves of EN 1993-1-1",
        "An endless uniform layer: it knows nothing of free ends or free lengths.");

    public static readonly MethodSource Axial = new("Axial resistance of piles",
        "α method of O'Neill and Reese, as used by Shatri (2022), with Nc†; EN 1997-1, design approach 2",
        "Bored piles in clay, static ground. Layers without cu add nothing.");

    public static readonly MethodSource Concrete = new("Concrete design of piles",
        "EN 1992-1-1:2004: 5.8.8 (nominal curvature), 6.1, 9.8.5; for uncased piles 2.3.4.2† and 2.4.2.5†",
        "Recommended values, no national annex. Shear and crack widths are not checked.");
}
