using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Contracts.Liquefaction;

internal sealed record InterpretInput(LocationRef Location, double Nkt, double CFc);

/// <summary>The mean stress reduction of a site's response, against depth.</summary>
internal sealed record RdProfile(double[] DepthM, double[] Rd);

internal sealed record AssessInput(
    LocationRef Location,
    string Scenario,
    Earthquake Earthquake,
    RdProfile? SiteRd,
    double ImportanceFactor,
    IReadOnlyList<string> Methods,
    LiquefactionSettings Settings,
    bool ReadingTables);

/// <param name="Intervals">Top and bottom of each, in m, by the first method that ran; null if none could.</param>
/// <param name="Findings">Left to the planner, which reports each code once for all of a location's scenarios.</param>
internal sealed record AssessOutput(double[][]? Intervals, IReadOnlyList<Finding> Findings);

internal sealed record ReadCasesInput(Artifact Content);

internal sealed record ReadCasesOutput(string Format, IReadOnlyList<Finding> Findings);

/// <summary>A case table's path is its id in the result tables, so here it does belong to the input.</summary>
internal sealed record ScoreCasesInput(
    string File, Artifact Content, double AreaRatio, IReadOnlyList<string> Methods, LiquefactionSettings Settings);

[Definitions]
internal static class LiquefactionTasks
{
    private const string Queue = "liquefaction";

    public static readonly TaskKind<InterpretInput, NoOutput> Interpret =
        new("liquefaction.interpret", Version: 1, Queue) { BatchSize = 64 };

    public static readonly TaskKind<AssessInput, AssessOutput> Assess =
        new("liquefaction.assess", Version: 1, Queue) { BatchSize = 32, Announced = true };

    public static readonly TaskKind<ReadCasesInput, ReadCasesOutput> ReadCases = new("liquefaction.read_cases", Version: 1, Queue);

    public static readonly TaskKind<ScoreCasesInput, NoOutput> ScoreCases =
        new("liquefaction.score_cases", Version: 1, Queue) { Announced = true };
}
