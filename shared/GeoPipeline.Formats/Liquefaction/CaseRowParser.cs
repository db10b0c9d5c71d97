using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Formats.Text;
using static System.FormattableString;

namespace GeoPipeline.Formats.Liquefaction;

/// <summary>Turns the rows of a case table into points. A faulty cell counts as empty, and the first of each kind is reported.</summary>
internal sealed class CaseRowParser
{
    private const double VoidAtOrBelow = -777;

    private static readonly string[] Resistances = ["qc_mpa", "n60", "vs_m_s", "vs1_m_s", "qc1ncs"];

    private readonly Dictionary<string, int> _columns = [];
    private readonly Dictionary<string, int> _idCounts = [];
    private readonly List<Finding> _findings = [];
    private readonly int _width;
    private (char Mark, int Line, string Text) _firstDecimal;

    public CaseRowParser(Cell[] header, int line)
    {
        _width = header.Length;
        for (var i = 0; i < header.Length; i++)
            _columns.TryAdd(Key(header[i].Text), i);
        if (!Resistances.Any(name => _columns.ContainsKey(Key(name))))
        {
            throw new FileRejectedException("missing_column",
                $"The header on line {line} names no resistance. Add qc_mpa with fs_kpa, n60, vs_m_s, vs1_m_s, or qc1ncs with csr_star.");
        }
    }

    public IReadOnlyList<Finding> Findings => _findings;

    public static bool IsHeader(Cell[] row) => row.Count(cell => cell.Text != "") > 1 && row.Any(cell => Key(cell.Text) == "case");

    /// <summary>Null for an empty row, a note, a row of units or the header again.</summary>
    public CaseHistory? Parse(Cell[] row, int line)
    {
        var idColumn = _columns["case"];
        if (!row.Where((cell, column) => column != idColumn && NumberText.TryParseEither(cell.Text, out _, out _)).Any())
            return null;
        if (row.Skip(_width).Any(cell => cell.Text != ""))
        {
            throw new FileRejectedException("malformed",
                $"Line {line} has more cells than the header. If a comma is the decimal mark, separate the columns with semicolons.");
        }
        double? Number(string name, double least, double greatest) => this.Number(row, line, name, least, greatest);
        var point = new CaseHistory(UniqueId(CellOf(row, "case").Text, line))
        {
            Magnitude = Number("magnitude", 3, 10),
            PgaG = Number("pga_g", 0, 5),
            DepthM = Number("depth_m", 0, 500),
            SigmaVKpa = Number("sigma_v_kpa", 0, 15_000),
            SigmaVEffKpa = Number("sigma_v_eff_kpa", 0, 15_000),
            Liquefied = Observation(CellOf(row, "liquefied").Text, line),
            FinesPct = Number("fines_pct", 0, 100),
            U0Kpa = Number("u0_kpa", -1500, 9000),
            Rd = Number("rd", 0, 2),
            QcMpa = Number("qc_mpa", -1, 150),
            FsKpa = Number("fs_kpa", -100, 5000),
            U2Kpa = Number("u2_kpa", -1500, 9000),
            N60 = Number("n60", 0, 1000),
            VsMS = Number("vs_m_s", 10, 5000),
            Vs1MS = Number("vs1_m_s", 10, 5000),
            Qc1ncs = Number("qc1ncs", 0, 3000),
            CsrStar = Number("csr_star", 0, 10),
        };
        if (point.SigmaVEffKpa > point.SigmaVKpa)
        {
            Warn("implausible_value",
                $"Line {line}: sigma_v_eff_kpa is {point.SigmaVEffKpa}, above the total stress, and is used so. Are the two exchanged?");
        }
        return point;
    }

    // "Sigma v eff (kPa)" and "sigma_v_eff_kpa" are one name.
    private static string Key(string name) =>
        string.Concat(name.Replace("%", "pct", StringComparison.Ordinal).Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    private Cell CellOf(Cell[] row, string name) =>
        _columns.TryGetValue(Key(name), out var column) && column < row.Length ? row[column] : new Cell("");

    private double? Number(Cell[] row, int line, string name, double least, double greatest)
    {
        var cell = CellOf(row, name);
        if (NumberText.IsMissing(cell.Text))
            return null;
        if (!NumberText.TryParseEither(cell.Text, out var value, out var mark))
        {
            Warn("bad_value", $"Line {line}: {name} is '{cell.Text}', which is not a number, so it counts as empty. Correct it.");
            return null;
        }
        if (cell.Number is null && mark != default)
            RequireOneDecimalMark(mark, line, cell.Text);
        if (cell.IsPercentage && name == "fines_pct")
            value *= 100;
        if (value >= least && value <= greatest)
            return value;
        if (value > VoidAtOrBelow)
            Warn("implausible_value",
                $"Line {line}: {name} is {value}, outside {least} to {greatest}, so it counts as empty. Check its unit.");
        return null;
    }

    private void RequireOneDecimalMark(char mark, int line, string text)
    {
        if (_firstDecimal.Mark == default)
            _firstDecimal = (mark, line, text);
        if (_firstDecimal.Mark != mark)
        {
            throw new FileRejectedException("ambiguous_decimal",
                $"Line {_firstDecimal.Line} has {_firstDecimal.Text} and line {line} has {text}. Use one decimal mark throughout.");
        }
    }

    private bool? Observation(string text, int line)
    {
        bool? liquefied =
            text.ToUpperInvariant() switch { "TRUE" or "YES" or "Y" or "1" => true, "FALSE" or "NO" or "N" or "0" => false, _ => null };
        if (liquefied is null && !NumberText.IsMissing(text))
            Warn("bad_value", $"Line {line}: liquefied is '{text}', so the case is not scored. Write true or false.");
        return liquefied;
    }

    private string UniqueId(string id, int line)
    {
        if (id == "")
        {
            id = Invariant($"line {line}");
            Warn("bad_value", $"Line {line}: case is empty, so the row is called '{id}'. Give it a name.");
        }
        var unique = id;
        while (!_idCounts.TryAdd(unique, 1))
            unique = Invariant($"{id} ({++_idCounts[id]})");
        if (unique != id)
            Warn("duplicate_id", $"Line {line}: the case '{id}' is there already, so this one is called '{unique}'. Rename it.");
        return unique;
    }

    private void Warn(string code, FormattableString message)
    {
        if (_findings.All(finding => finding.Code != code))
            _findings.Add(Finding.Warning(code, message));
    }
}
