using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>Finds the blow count and the refusals of the ISPT group, which contractors fill in in several ways.</summary>
internal static partial class AgsSpt
{
    private const double FullDriveMm = 300;
    private const double BlowsAtRefusal = 50;

    private static readonly string[] Increments = ["ISPT_INC3", "ISPT_INC4", "ISPT_INC5", "ISPT_INC6"];
    private static readonly string[] Penetrations = ["ISPT_PEN3", "ISPT_PEN4", "ISPT_PEN5", "ISPT_PEN6"];

    public static IEnumerable<string> Headings => ["ISPT_NVAL", "ISPT_MAIN", "ISPT_REP", .. Increments, .. Penetrations];

    public static void AddBlows(AgsGroup group, List<int> rows, RawTable table, RawSurvey survey)
    {
        var (blows, refusals) = (table.AddColumn(Quantity.NSpt, "ISPT_NVAL"), table.AddColumn(Quantity.Refusal, "ISPT_NVAL"));
        foreach (var row in rows)
        {
            var drivenMm = Penetrations.Sum(heading => Number(heading, row) * (1000 * Quantity.Depth.FactorOf(group.UnitOf(heading)) ?? 1));
            var increments = Increments.Select(heading => Number(heading, row)).Where(count => count is not null).ToList();
            var n = FirstNumber("ISPT_NVAL", row) ?? FirstNumber("ISPT_MAIN", row) ?? (increments.Count > 0 ? increments.Sum() : null);
            blows.Add(n ?? double.NaN);
            var refused = drivenMm > 0 ? drivenMm < FullDriveMm - 1e-6 : LastMillimetres(row) < FullDriveMm || ValueSaysRefusal(row, n);
            refusals.Add(refused ? 1 : 0);
        }

        // Contractors leave ISPT_NVAL blank for a refusal. But a refusal is never checked for liquefaction, so a blank alone
        // must not make one of a loose sand; taken as a full drive, a true refusal errs on the safe side.
        bool ValueSaysRefusal(int row, double? n)
        {
            if (group["ISPT_NVAL"] is not { } stated || RawColumn.TryParse(stated[row], survey.StandardDecimals, out _))
                return false;
            if (n is not < BlowsAtRefusal || !(NumberText.IsMissing(stated[row]) || LabelledCount().IsMatch(stated[row])))
                return true;
            survey.Warnings.Add("refusal_unclear", Place.Line(group.Lines[row]),
                $"ISPT_NVAL is no plain number, but {n} blows are few for a refusal, and count as a full drive. Give ISPT_PEN3 to 6.");
            return false;
        }

        double? Number(string heading, int row) => AgsMapping.NumberAt(group, heading, row, survey.StandardDecimals) is >= 0 and var value
            && !ColumnCleaning.IsFillerDigits(value) && !survey.Options.Missing.Contains(value) ? value : null;

        double? FirstNumber(string heading, int row) =>
            AgsMapping.NumberAt(group, heading, row, survey.StandardDecimals)
            ?? CellWords.FirstNumber(AgsMapping.TextAt(group, heading, row));

        double? LastMillimetres(int row) => CellWords.FirstNumber(Millimetres().Match(AgsMapping.TextAt(group, "ISPT_REP", row)).Value);
    }

    [GeneratedRegex(@"[0-9]+(?:\.[0-9]+)? *mm", RegexOptions.RightToLeft | RegexOptions.IgnoreCase)]
    private static partial Regex Millimetres();

    [GeneratedRegex("^ *N *=? *[0-9]+ *$", RegexOptions.IgnoreCase)]
    private static partial Regex LabelledCount();
}
