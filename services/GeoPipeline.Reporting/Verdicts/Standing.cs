using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>From the best to the worst. A verdict stands as its worst statement does, so only a whole and sound chain is clear.</summary>
internal enum Standing { Remark, Clear, Reserved, Unassessed, Incomplete, Fails }

/// <summary>One sentence of a verdict.</summary>
internal sealed record Statement(Standing Standing, Html Text);

internal static class Standings
{
    public static Tone Tone(this Standing standing) => standing switch
    {
        Standing.Remark => Markup.Tone.Neutral,
        Standing.Clear => Markup.Tone.Good,
        Standing.Reserved or Standing.Unassessed => Markup.Tone.Caution,
        _ => Markup.Tone.Bad,
    };

    /// <summary>The worst of them in words. A failure does not hide that something else is missing.</summary>
    public static Html Badge(IReadOnlyCollection<Standing> standings)
    {
        var worst = standings.DefaultIfEmpty().Max();
        return Show.Badge(worst.Tone(), worst switch
        {
            Standing.Fails => standings.Contains(Standing.Incomplete) ? "Action needed; incomplete" : "Action needed",
            Standing.Incomplete => "Incomplete",
            Standing.Unassessed => "Not fully assessed",
            Standing.Reserved => "Passes with reservations",
            Standing.Clear => "Passes the checks run",
            _ => "Nothing was checked",
        });
    }
}
