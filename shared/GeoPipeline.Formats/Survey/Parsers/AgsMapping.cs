using static GeoPipeline.Formats.Survey.Quantity;

namespace GeoPipeline.Formats.Survey;

/// <summary>Which headings of an AGS edition hold which quantities.</summary>
internal sealed class AgsMapping(string idHeading, AgsMapping.Source[] sources)
{
    private static readonly Source[] Shared =
    [
        new("GEOL", TableKind.Layers, (Top, "GEOL_TOP"), (Bottom, "GEOL_BASE"), (Description, "GEOL_DESC")),
        new("ISPT", TableKind.Spt, (Depth, "ISPT_TOP"), (EnergyRatio, "ISPT_ERAT")),
        new("GRAG", TableKind.Lab, (Fines, "GRAG_FINE")),
    ];

    public static readonly AgsMapping Ags4 = new("LOCA_ID",
    [
        new("LOCA", TableKind.Facts, (X, "LOCA_NATE"), (Y, "LOCA_NATN"), (Elevation, "LOCA_GL"), (Crs, "LOCA_GREF"),
            (Latitude, "LOCA_LAT"), (Longitude, "LOCA_LON")),
        new("SCPT", TableKind.Cone, (Depth, "SCPT_DPTH"), (Qc, "SCPT_RES"), (Fs, "SCPT_FRES"), (U2, "SCPT_PWP2")),
        new("CPTT", TableKind.Cone, (Depth, "CPTT_DPTH"), (Qc, "CPTT_QC"), (Fs, "CPTT_FS"), (U2, "CPTT_U2")),
        new("SCPG", TableKind.Facts, (AreaRatio, "SCPG_CAR"), (WaterDepth, "SCPG_WAT")),
        new("CPTG", TableKind.Facts, (AreaRatio, "CPTG_CAR"), (WaterDepth, "CPTG_WAT")),
        new("WSTG", TableKind.Facts, (WaterStrike, "WSTG_DPTH")),
        new("WSTD", TableKind.Facts, (WaterStrike, "WSTD_POST")),
        .. Shared,
        new("LNMC", TableKind.Lab, (WaterContent, "LNMC_MC")),
        new("LLPL", TableKind.Lab, (LiquidLimit, "LLPL_LL"), (PlasticLimit, "LLPL_PL"), (PlasticityIndex, "LLPL_PI")),
        new("LDEN", TableKind.Lab, (Weight, "LDEN_BDEN")),
        new("TRIT", TableKind.Lab, (Weight, "TRIT_BDEN"), (Su, "TRIT_CU")),
    ]);

    public static readonly AgsMapping Ags3 = new("HOLE_ID",
    [
        new("HOLE", TableKind.Facts, (X, "HOLE_NATE"), (Y, "HOLE_NATN"), (Elevation, "HOLE_GL")),
        new("STCN", TableKind.Cone, (Depth, "STCN_DPTH"), (Qc, "STCN_RES"), (Fs, "STCN_FRES"), (U2, "STCN_PWP2")),
        new("WSTK", TableKind.Facts, (WaterStrike, "WSTK_DEP")),
        new("WSTK", TableKind.Facts, (WaterStrike, "WSTK_POST")),
        .. Shared,
        new("CLSS", TableKind.Lab, (WaterContent, "CLSS_NMC"), (LiquidLimit, "CLSS_LL"), (PlasticLimit, "CLSS_PL"), (Weight, "CLSS_BDEN")),
        new("GRAD", TableKind.Lab, (Fines, "GRAD_PERP")) { RowCounts = IsFinesSieve },
        new("TRIX", TableKind.Lab, (Su, "TRIX_CU")),
        new("TRIG", TableKind.Lab, (Su, "TRIG_CU")) { Unless = "TRIX_CU" },
    ]);

    private static readonly Dictionary<string, string> Grids =
        new(StringComparer.OrdinalIgnoreCase) { ["OSGB"] = "27700", ["OSI"] = "29903" };

    private static readonly HashSet<string> GroupsRead = [.. Ags4.Sources.Concat(Ags3.Sources).Select(source => source.Group)];

    private static readonly HashSet<string> HeadingsRead =
    [
        "LOCA_ID", "HOLE_ID", "SAMP_TOP", "SPEC_DPTH", "GRAD_SIZE", .. AgsSpt.Headings,
        .. Ags4.Sources.Concat(Ags3.Sources).SelectMany(source => source.Columns, (_, column) => column.Heading),
    ];

    private Source[] Sources => sources;

    public static bool ReadsGroup(string name) => GroupsRead.Contains(name);

    public static bool ReadsHeading(string heading) => HeadingsRead.Contains(heading);

    public static string TextAt(AgsGroup group, string heading, int row) => group[heading]?[row].ToString() ?? "";

    public static double? NumberAt(AgsGroup group, string heading, int row, DecimalRule decimals) =>
        group[heading] is { } cells && RawColumn.TryParse(cells[row], decimals, out var value) ? value : null;

    public void Apply(List<AgsGroup> groups, RawSurvey survey)
    {
        foreach (var source in sources)
        {
            if (source.Unless is { } better && groups.Exists(group => group[better] is { HasValues: true }))
                continue;
            foreach (var group in groups.Where(group => group.Name == source.Group && group.Lines.Count > 0))
                survey.Tables.Add(ToTable(source, group, survey));
        }
    }

    private RawTable ToTable(Source source, AgsGroup group, RawSurvey survey)
    {
        var ids = group[idHeading] ?? throw new FileRejectedException("malformed",
            $"Expected the heading {idHeading} in the group {group.Name}, at line {group.Lines[0]}. Export the file again.");
        var rows = new List<int>(ids.Count);
        for (var row = 0; row < ids.Count; row++)
        {
            if (ids[row].IsWhiteSpace())
                survey.Warnings.Add("bad_value", Place.Line(group.Lines[row]),
                    $"a row of {group.Name} has no {idHeading} and is left out.");
            else if (source.RowCounts?.Invoke(group, row) ?? true)
                rows.Add(row);
        }
        var table = new RawTable(source.Kind, survey.StandardDecimals, rows.Count);
        table.Lines.AddRange(rows.Select(row => group.Lines[row]));
        foreach (var (quantity, heading) in source.Columns.Prepend((Location, idHeading)))
        {
            if (group[heading] is not { } cells)
                continue;
            var column = table.AddColumn(quantity, heading, UnitOf(group, heading, quantity));
            // Exporters write 0 for a water level that was not observed.
            column.Void = quantity == WaterDepth ? 0 : null;
            foreach (var row in rows)
                column.Add(quantity == Crs ? Grids.GetValueOrDefault(cells[row].Trim().ToString(), "") : cells[row]);
        }
        if (source.Kind == TableKind.Lab)
            AddSpecimenDepths(group, rows, table, survey.StandardDecimals);
        else if (source.Kind == TableKind.Spt)
            AgsSpt.AddBlows(group, rows, table, survey);
        return table;
    }

    private static string UnitOf(AgsGroup group, string heading, Quantity quantity) => group.UnitOf(heading) switch
    {
        { Length: > 0 } stated => stated,
        // Real files give these in both MPa and kPa, so the dictionary's unit cannot be assumed.
        _ when quantity == Qc || quantity == Fs || quantity == U2 => "",
        _ => quantity == Weight ? "Mg/m3" : quantity.Unit,
    };

    /// <summary>SPEC_DPTH is often 0 or counted from the sample's top, so it holds only if it is at least SAMP_TOP.</summary>
    private static void AddSpecimenDepths(AgsGroup group, List<int> rows, RawTable table, DecimalRule decimals)
    {
        var unit = UnitOf(group, group["SAMP_TOP"] is null ? "SPEC_DPTH" : "SAMP_TOP", Depth);
        var toSampleUnit = Depth.FactorOf(UnitOf(group, "SPEC_DPTH", Depth)) / Depth.FactorOf(unit) ?? 1;
        var depths = table.AddColumn(Depth, "SAMP_TOP", unit);
        foreach (var row in rows)
        {
            if (NumberAt(group, "SPEC_DPTH", row, decimals) is { } specimen
                && !(specimen > Depth.Max && ColumnCleaning.IsFillerDigits(specimen))
                && !(specimen * toSampleUnit < NumberAt(group, "SAMP_TOP", row, decimals)))
                depths.Add(specimen * toSampleUnit);
            else
                depths.Add(TextAt(group, "SAMP_TOP", row));
        }
    }

    private static bool IsFinesSieve(AgsGroup group, int row) => NumberAt(group, "GRAD_SIZE", row, DecimalRule.Either) is 0.063 or 0.075;

    internal sealed record Source(string Group, TableKind Kind, params (Quantity Quantity, string Heading)[] Columns)
    {
        public Func<AgsGroup, int, bool>? RowCounts { get; init; }

        /// <summary>A heading that replaces this source in a file that has values for it.</summary>
        public string? Unless { get; init; }
    }
}
