using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Contracts.Liquefaction;

internal sealed record InterpretedCone(string Location, ConeProfile Profile, double Nkt, double CFc);

internal readonly record struct ConeRow(InterpretedCone Cone, int Index)
{
    public ConeProfile Profile => Cone.Profile;
}

/// <summary>One method at one location in one scenario: a row of the summary, and what the other tables' rows point into.</summary>
internal sealed record AssessedLocation(string Location, string Scenario, double ImportanceFactor, TriggeringProfile Profile);

internal readonly record struct ReadingRow(AssessedLocation Result, int Index) : ITriggeringRow
{
    public TriggeringProfile Profile => Result.Profile;

    public TriggeringColumns Columns => Profile.Rows;
}

internal readonly record struct IntervalRow(AssessedLocation Result, int Index)
{
    public LiquefiedInterval Interval => Result.Profile.Intervals[Index];
}

internal readonly record struct CaseRow(string File, CaseAssessment Result, int Index) : ITriggeringRow
{
    public TriggeringColumns Columns => Result.Rows;
}

internal sealed record SkillRow(string File, string Method, Skill Skill);

internal sealed record DepositRow(string Id, Deposit Deposit);
